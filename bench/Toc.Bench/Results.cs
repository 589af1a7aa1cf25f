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

/// <summary>Collects figures, judges them and writes them as Markdown.</summary>
/// <param name="progress">Gets each row as it comes, so that an interrupted run is not wasted.</param>
internal sealed class Results(TextWriter progress)
{
    private readonly List<string[]> _measures = [];
    private readonly List<string[]> _programs = [];

    public bool HasPassed { get; private set; } = true;

    public void Add(string measure, Comparison comparison, Target target) => Add(measure, comparison.Ratio, target, comparison.ToString());

    public void Add(string measure, double figure, Target target, string detail = "")
    {
        HasPassed &= figure <= target.Must;
        string verdict = figure <= target.Aim ? "aim met" : figure <= target.Must ? "met" : "**missed**";
        string shown = figure.ToString(target.Unit == "x" ? "0.00" : "0.0", null) + target.Unit;
        string aim = target.Aim is null ? "" : $"{target.Aim}{target.Unit}";
        Record(_measures, [measure, detail, shown, $"{target.Must}{target.Unit}", aim, verdict]);
    }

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
            HasPassed = false;
            Record(_measures, [measure, exception.Message.ReplaceLineEndings(" ").Replace("|", "\\|"), "", "", "", "**failed**"]);
        }
    }

    public void Write(TextWriter output, string machine)
    {
        output.WriteLine(machine);
        WriteTable(output, ["Measure", "Measured / baseline", "Result", "Must reach", "Aim", "Verdict"], _measures);
        WriteTable(output, ["Program", "runMs", "Baseline ms", "Baseline", "Ratio"], _programs);
    }

    private void Record(List<string[]> table, string[] row)
    {
        table.Add(row);
        progress.WriteLine("  " + string.Join("; ", row.Where(cell => cell.Length > 0)));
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
