using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>Editors join one by one and then type, asking for what the page asks for.</summary>
/// <param name="irPercent">How many have the AST and IR in view, as a wide page does. The rest want diagnostics and hints.</param>
internal sealed class EditorsScenario(int editors, int irPercent, TimeSpan duration) : IScenario
{
    private const int JoiningSeconds = 10;

    public string Title =>
        $"{editors} editors, each sending an edit a second to a 200-line program, for {duration.TotalSeconds} s; "
        + $"{irPercent}% watch the AST and IR";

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
        Report.Note("AST and IR postponed", $"{(await typing).Sum()} times in {joining.Count + steady.Count} edits");
        report.Below("peak memory", memory.Total, 2048, "MiB");
        Report.Note("", memory.ToString());
    }

    /// <returns>How many of its analyses were postponed.</returns>
    private async Task<int> TypeAsync(
        int editor, long start, PlaygroundServer server, Samples joining, Samples steady, CancellationToken stop)
    {
        string language = Sample.Languages[editor % Sample.Languages.Count];
        string[] emit = editor * 100 < editors * irPercent ? ["hints", "ast", "ir"] : ["hints"];
        double second = new Random(editor).NextDouble() * JoiningSeconds;
        await Schedule.WaitUntilAsync(start, TimeSpan.FromSeconds(second), stop);
        await using var visitor = await Visitor.ConnectAsync(server, stop);
        for (int edit = 1; ++second < JoiningSeconds + duration.TotalSeconds; edit++)
        {
            var program = LongPrograms.After(editor * 1000 + edit, language);
            long due = await Schedule.WaitUntilAsync(start, TimeSpan.FromSeconds(second), stop);
            var samples = second < JoiningSeconds ? joining : steady;
            await samples.TakeAsync(due, () => visitor.InspectAsync(program, emit, stop));
        }

        return visitor.Postponed;
    }
}
