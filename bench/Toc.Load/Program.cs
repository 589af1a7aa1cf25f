using System.CommandLine;
using Toc.Load;
using Toc.Testing;

var seconds = new Option<int>("--seconds") { Description = "How long to measure.", DefaultValueFactory = _ => 30, Recursive = true };
var editors = new Option<int>("--editors") { Description = "How many editors type.", DefaultValueFactory = _ => 200, Recursive = true };
var ir = new Option<int>("--ir") { Description = "What percentage watch the IR.", DefaultValueFactory = _ => 100, Recursive = true };
var runs = new Option<int>("--runs") { Description = "How many runs in a row.", DefaultValueFactory = _ => 5000, Recursive = true };
var against = new Option<FileInfo>("--against") { Description = "A tocplay.dll to compare a worker's start with.", Recursive = true };

(string Name, string Description, Func<ParseResult, IScenario[]> Create)[] scenarios =
[
    ("editors", "Many editors, each sending an edit a second.",
        parsed => [new EditorsScenario(parsed.GetValue(editors), parsed.GetValue(ir), Duration(parsed))]),
    ("class", "A class at one address presses Run at once.", _ =>
    [
        new ClassScenario(40, editing: TimeSpan.FromSeconds(20), thinking: TimeSpan.Zero, timesGcc: 1),
        new ClassScenario(40, editing: TimeSpan.Zero, thinking: TimeSpan.Zero, timesGcc: 5),
        new ClassScenario(100, editing: TimeSpan.Zero, thinking: TimeSpan.FromMinutes(1), timesGcc: null),
    ]),
    ("start", "The processor time that a worker costs.", parsed => [new WorkerStartScenario(parsed.GetValue(against))]),
    ("hogs", "Hello programs beside endless loops and memory hogs.", parsed => [new HogsScenario(Duration(parsed))]),
    ("endurance", "One run after another, watching memory.", parsed => [new EnduranceScenario(parsed.GetValue(runs))]),
];

var root = new RootCommand(
    "Starts the playground on loopback and puts load on it through SignalR. Without a command it runs every scenario. "
    + "TOCPLAY_DLL names the build to start. It exits with 1 if a target is missed.") { seconds, editors, ir, runs, against };
root.SetAction((parsed, stop) => MeasureAsync(scenarios.SelectMany(scenario => scenario.Create(parsed)), stop));
foreach (var (name, description, create) in scenarios)
{
    var command = new Command(name, description);
    command.SetAction((parsed, stop) => MeasureAsync(create(parsed), stop));
    root.Add(command);
}

return await root.Parse(args).InvokeAsync();

TimeSpan Duration(ParseResult parsed) => TimeSpan.FromSeconds(parsed.GetValue(seconds));

static async Task<int> MeasureAsync(IEnumerable<IScenario> scenarios, CancellationToken stop)
{
    Console.WriteLine(
        $"{Tocplay.Assembly} on {Environment.ProcessorCount} processors, with default settings; rate limits only for a class");
    var report = new Report();
    foreach (var scenario in scenarios)
    {
        Console.WriteLine($"\n{scenario.Title}");
        await using var server = await PlaygroundServer.StartAsync([("Rehearsals", ""), .. scenario.Settings]);
        await scenario.MeasureAsync(server, report, stop);
    }

    return report.HasMissed ? 1 : 0;
}
