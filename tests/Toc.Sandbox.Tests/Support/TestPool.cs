using System.Collections.Concurrent;
using System.Globalization;
using Toc.Core.Tooling;

namespace Toc.Sandbox.Tests.Support;

/// <summary>A pool, of real workers or of misfits, with short ways to ask things of it.</summary>
internal sealed class TestPool : IAsyncDisposable
{
    private static readonly string Misfit = Path.Combine(AppContext.BaseDirectory, "Toc.Sandbox.Misfit.dll");

    private TestPool(SandboxOptions? options, WorkerCommand command, TimeProvider? time = null) =>
        Pool = new(options ?? Patient, Warnings.Enqueue, command, time);

    /// <summary>No limit on time is near enough for a loaded machine to reach, unless a test lowers it.</summary>
    public static SandboxOptions Patient { get; } = new()
    {
        CompileSeconds = 120,
        RunSeconds = 120,
        QueueSeconds = 120,
        SharedEvaluationMs = 60_000,
        SpareWorkers = 1,
        TotalMemoryMiB = 4096,
    };

    public WorkerPool Pool { get; }

    public ConcurrentQueue<string> Warnings { get; } = [];

    public IReadOnlyList<WorkerState> Workers => Pool.State.Workers;

    public static TestPool Real(SandboxOptions? options = null) => new(options, WorkerCommand.Default);

    /// <summary>Its workers follow a script in place of a program: see <c>Toc.Sandbox.Misfit</c>.</summary>
    public static TestPool OfMisfits(SandboxOptions? options = null, params string[] mode) => new(options, new(Misfit, mode));

    /// <summary>Misfits, in a pool for which only the test makes time pass.</summary>
    public static TestPool OnClock(TimeProvider time, SandboxOptions options) => new(options, new(Misfit), time);

    /// <summary>A name such as <c>ann@school</c> is a client at that address; a plain name has an address to itself.</summary>
    public static Client Named(string name) => new(name, name.Split('@')[^1]);

    public static SourceProgram Program(string text, string language = "toc") => new(language, [new("main", text)], "", []);

    /// <summary>The process that a misfit says it is.</summary>
    public static int WorkerOf(Outcome outcome) => int.Parse(outcome.Diagnostics[0].Message, CultureInfo.InvariantCulture);

    public TestRun Run(string text, string client = "ann", bool interactive = false) => Run(Program(text), client, interactive);

    public TestRun Run(SourceProgram program, string client = "ann", bool interactive = false)
    {
        var console = new TestConsole(interactive);
        var stop = new CancellationTokenSource();
        return new(Pool.RunAsync(Named(client), program, [], console, stop.Token), console, stop);
    }

    public Task<Outcome> AnalyzeAsync(string text, string client = "ann", params Question[] listings) =>
        AnalyzeAsync(Program(text), client, listings);

    public Task<Outcome> AnalyzeAsync(SourceProgram program, string client = "ann", params Question[] listings) =>
        Pool.AnalyzeAsync(Named(client), program, listings, CancellationToken.None);

    /// <summary>Starts a misfit's run that holds its worker until it is stopped.</summary>
    public Task<TestRun> OccupyAsync(string client) => Run("run; say busy; hang", client).UntilItSaysAsync("busy");

    public async Task<WorkerState> UntilWorkerAsync(Func<WorkerState, bool> condition)
    {
        WorkerState? found = null;
        await Eventually.HoldsAsync(() => (found = Workers.FirstOrDefault(condition)) is not null, () => string.Join('\n', Workers));
        return found!;
    }

    public ValueTask DisposeAsync() => Pool.DisposeAsync();
}
