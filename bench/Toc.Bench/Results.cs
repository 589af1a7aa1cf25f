using Microsoft.AspNetCore.SignalR;

namespace Toc.Bench;

/// <summary>The most that a figure may be, and what we would like it to be.</summary>
internal sealed record Target(double Must, double? Aim = null, string Unit = "x");

/// <summary>A measured quantity beside its baseline, in one unit.</summary>
internal sealed record Comparison(double Measured, double Baseline, string Unit = "ms")
{
    public double Ratio => Measured / Baseline;

    public override string ToString() => $"{Measured:0.0} / {Baseline:0.0} {Unit}";
}

/// <summary>Collects figures, judges them and writes them as Markdown. The tables hold the figures alone; misses follow them.</summary>
/// <param name="progress">Gets each row as it comes, with its verdict, so that an interrupted run is not wasted.</param>
internal sealed class Results(TextWriter progress)
{
    private readonly List<string[]> _measures = [];
    private readonly List<string[]> _programs = [];
    private readonly List<string[]> _shapes = [];
    private readonly List<string[]> _misses = [];

    public bool HasPassed => _misses.Count == 0;

    public void Add(string measure, Comparison comparison, Target target) => Add(measure, comparison.Ratio, target, comparison.ToString());

    public void Add(string measure, double figure, Target target, string detail = "") =>
        Judge(_measures, [measure, detail], figure, target);

    public void AddShape(string shape, int repeats, Comparison times, Target target) =>
        Judge(_shapes, [shape, $"{repeats:N0}", times.ToString()], times.Ratio, target);

    public void AddProgram(string program, string baseline, Comparison times) =>
        Record(_programs, [program, $"{times.Measured:0}", $"{times.Baseline:0}", baseline, $"{times.Ratio:0.00}x"]);

    /// <summary>Reports a measurement that went wrong in place of its figures, so that the others are not lost.</summary>
    public async Task GuardAsync(string measure, Func<Task> measuring)
    {
        try
        {
            await measuring();
        }
        catch (Exception exception) when (exception is WrongResultException or HubException or HttpRequestException)
        {
            Record(_misses, [measure, "failed: " + exception.Message.ReplaceLineEndings(" ").Replace("|", "\\|")]);
        }
    }

    public void Write(TextWriter output, string machine)
    {
        output.WriteLine(machine);
        WriteTable(output, ["Measure", "Measured / baseline", "Result"], _measures);
        WriteTable(output, ["Program", "runMs", "Baseline ms", "Baseline", "Ratio"], _programs);
        WriteTable(output, ["Shape", "Repeats", "Time / time for a tenth", "Ratio"], _shapes);
        WriteTable(output, ["Missed", "How"], _misses);
    }

    private void Judge(List<string[]> table, string[] row, double figure, Target target)
    {
        string shown = figure.ToString(target.Unit == "x" ? "0.00" : "0.0", null) + target.Unit;
        string must = $"must reach {target.Must}{target.Unit}", aim = target.Aim is null ? "" : $"aim {target.Aim}{target.Unit}";
        bool isMet = figure <= target.Must;
        Record(table, [.. row, shown], must, aim, figure <= target.Aim ? "aim met" : isMet ? "met" : "MISSED");
        if (!isMet)
        {
            _misses.Add([row[0], $"{shown}, and {must}"]);
        }
    }

    private void Record(List<string[]> table, string[] row, params string[] remarks)
    {
        table.Add(row);
        progress.WriteLine("  " + string.Join("; ", row.Concat(remarks).Where(cell => cell.Length > 0)));
    }

    private static void WriteTable(TextWriter output, string[] heading, List<string[]> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        output.WriteLine();
        foreach (string[] row in rows.Prepend([.. heading.Select(_ => "---")]).Prepend(heading))
        {
            output.WriteLine($"| {string.Join(" | ", row)} |");
        }
    }
}
