using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>Editors join one by one and then type. A third each have the output, the AST and the IR in view, and all show hints.</summary>
internal sealed class EditorsScenario(int editors, TimeSpan duration) : IScenario
{
    private const int JoiningSeconds = 10;

    private static readonly string[][] Panes = [["hints"], ["hints", "ast"], ["hints", "ir"]];

    public string Title => $"{editors} editors, each sending an edit a second to a 200-line program, for {duration.TotalSeconds} s";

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
        string[] emit = Panes[editor / Sample.Languages.Count % Panes.Length];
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
