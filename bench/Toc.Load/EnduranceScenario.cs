using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>One client, and so one worker, runs a different program again and again.</summary>
internal sealed class EnduranceScenario(int runs) : IScenario
{
    private const int Stages = 10;

    /// <summary>Memory rises and falls with each collection, so a stage is judged by the most that it saw.</summary>
    private const int LooksPerStage = 10;

    public string Title => $"{runs} runs in a row";

    public async Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop)
    {
        await using var visitor = await Visitor.ConnectAsync(server, stop);
        var samples = new Samples();
        List<ServiceMemory> looks = [];
        while (looks.Count < Stages * LooksPerStage)
        {
            while (samples.Count < (long)runs * (looks.Count + 1) / (Stages * LooksPerStage))
            {
                await samples.TakeAsync(Stopwatch.GetTimestamp(), () => visitor.RunAsync(Sample.Hello(samples.Count), stop));
            }

            looks.Add(ServiceMemory.Of(server));
        }

        List<ServiceMemory> peaks = [.. looks.Chunk(LooksPerStage).Select(stage => stage.MaxBy(look => look.Total)!)];
        foreach (var (stage, peak) in peaks.Index())
        {
            Report.Note($"up to run {(long)runs * (stage + 1) / Stages}", peak.ToString());
        }

        report.Below("growth over the second half", 100 * (peaks[^1].Total / peaks[Stages / 2 - 1].Total - 1), 5, "%");
        Report.Note("time for a run", samples.Spread);
        report.NoErrors(samples);
    }
}
