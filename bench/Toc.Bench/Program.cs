using System.CommandLine;
using System.Globalization;
using Toc.Bench;
using Toc.Bench.Shapes;
using Toc.Load;
using Toc.Testing;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

Dictionary<string, Func<Bench, Task>> measures = new()
{
    ["toc"] = bench => ProgramSpeed.MeasureAsync(bench, "toc"),
    ["tomo"] = bench => ProgramSpeed.MeasureAsync(bench, "tomo"),
    ["tom"] = bench => ProgramSpeed.MeasureAsync(bench, "tom"),
    ["hello"] = Latency.HelloAsync,
    ["first-run"] = Latency.FirstRunAsync,
    ["edit"] = Latency.EditAsync,
    ["first-edits"] = Latency.FirstEditsAsync,
    ["page-edit"] = Latency.PageEditAsync,
    ["scaling"] = CompileCost.ScalingAsync,
    ["format"] = FormatCost.ScalingAsync,
    ["shapes"] = CompileCost.ShapesAsync,
    ["compile-time"] = CompileCost.EvaluationAsync,
    ["printing"] = Printing.MeasureAsync,
    ["debug-move"] = Debugging.MovesAsync,
    ["debug-key"] = Debugging.HeldKeyAsync,
    ["debug-replay"] = Debugging.ReplayAsync,
    ["debug-memory"] = Debugging.MemoryAsync,
    ["memory"] = WorkerMemory.MeasureAsync,
};

string[] shapeNames = [.. Shape.All.Select(shape => shape.Name)];
var rows = new Argument<string[]>("rows") { Description = "What to measure. Without any, everything." };
rows.AcceptOnlyFromAmong([.. measures.Keys]);
var programs = new Option<string[]>("--program", "-p")
{
    Description = "Time only this program or shape. May be repeated.",
    HelpName = "name",
};
programs.AcceptOnlyFromAmong([.. Sample.Languages.SelectMany(BenchProgram.All).Select(program => program.Name).Distinct(), .. shapeNames]);
var rounds = new Option<int>("--rounds") { Description = "How often to time each program and baseline.", DefaultValueFactory = _ => 5 };
rounds.Validators.Add(result =>
{
    if (result.Tokens is [var token] && int.TryParse(token.Value, out int count) && count < 1)
    {
        result.AddError("--rounds must be at least 1.");
    }
});

var shapes = new Argument<string[]>("shapes") { Description = "Without any, all." }.AcceptOnlyFromAmong(shapeNames);
var repeats = new Option<int?>("--repeats") { Description = "How often the shape repeats its part. By default, as often as fits." };
var profile = new Command("profile", "Runs shapes in this process, and prints the processor time of each phase.") { shapes, repeats };
profile.SetAction(parsed => Shape.All.Where(shape => parsed.GetValue(shapes) is not [_, ..] named || named.Contains(shape.Name))
    .Select(shape => ShapeProfile.Write(shape, parsed.GetValue(repeats), Console.Out)).ToList().Contains(false) ? 1 : 0);

var root = new RootCommand(
    "Starts the playground on loopback and measures it beside its baselines. TOCPLAY_DLL names the build to start. "
    + "It exits with 1 if a reply is wrong or a figure misses what it must reach.") { rows, programs, rounds, profile };
root.SetAction(async (parsed, stop) =>
{
    string[] chosen = parsed.GetValue(rows) is [_, ..] named ? named : [.. measures.Keys];
    var results = new Results(Console.Error);
    using var gcc = new Gcc();
    foreach (var (name, measure) in measures.Where(entry => chosen.Contains(entry.Key)))
    {
        await Console.Error.WriteLineAsync($"Measuring {name}...");
        await using var server =
            await PlaygroundServer.StartAsync(("MessagesPerMinute", "0"), ("MovesPerMinute", "0"), ("Rehearsals", ""));
        var bench = new Bench(server, gcc, results, parsed.GetValue(rounds), parsed.GetValue(programs) ?? [], stop);
        await bench.SettleAsync();
        await results.GuardAsync(name, () => measure(bench));
    }

    results.Write(Console.Out, await Machine.DescribeAsync(stop));
    return results.HasPassed ? 0 : 1;
});
return await root.Parse(args).InvokeAsync();
