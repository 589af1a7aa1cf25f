using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>Editors join one by one and then type. All show hints, and like the page they fetch only the listing that is in view.</summary>
/// <param name="irPercent">How many have the IR in view, which costs about ten times as much. Half of the rest have the AST.</param>
internal sealed class EditorsScenario(int editors, int irPercent, TimeSpan duration) : IScenario
{
    private const int JoiningSeconds = 10;

    public string Title =>
        $"{editors} editors, each sending an edit a second to a 200-line program, for {duration.TotalSeconds} s; "
        + $"{irPercent}% watch the IR, and half of the rest the AST";

    public async Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop)
    {
        Samples joining = new(), steady = new();
        long start = Stopwatch.GetTimestamp();
        var typing = Task.WhenAll(Enumerable.Range(0, editors).Select(editor => TypeAsync(editor, start, server, joining, steady, stop)));
        var memory = await ServiceMemory.PeakDuringAsync(typing, server);

        report.Below("analysis, p95", steady.Percentile(95), 250, "ms");
        Report.Note("", steady.Spread);
        report.NoErrors(steady);
        Report.Note($"in the {JoiningSeconds} s of joining before", joining.Spread);
        report.NoErrors(joining);
        report.Below("peak memory", memory.Total, 2048, "MiB");
        Report.Note("", memory.ToString());
    }

    private static async Task<long> WaitUntilAsync(long start, double seconds, CancellationToken stop)
    {
        long due = start + (long)(seconds * Stopwatch.Frequency);
        var remaining = Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp(), due);
        if (remaining <= TimeSpan.Zero)
        {
            return due;
        }

        await Task.Delay(remaining, stop);
        return Math.Min(due, Stopwatch.GetTimestamp());
    }

    private async Task TypeAsync(int editor, long start, PlaygroundServer server, Samples joining, Samples steady, CancellationToken stop)
    {
        string language = Sample.Languages[editor % Sample.Languages.Count];
        string[] emit = editor * 100 < editors * irPercent ? ["hints", "ir"] : editor % 2 == 0 ? ["hints", "ast"] : ["hints"];
        double second = new Random(editor).NextDouble() * JoiningSeconds;
        await WaitUntilAsync(start, second, stop);
        await using var visitor = await Visitor.ConnectAsync(server, stop);
        for (int edit = 1; ++second < JoiningSeconds + duration.TotalSeconds; edit++)
        {
            var program = LongPrograms.After(editor * 1000 + edit, language);
            long due = await WaitUntilAsync(start, second, stop);
            await (second < JoiningSeconds ? joining : steady).TakeAsync(due, () => visitor.AnalyzeAsync(program, emit, stop));
        }
    }
}
