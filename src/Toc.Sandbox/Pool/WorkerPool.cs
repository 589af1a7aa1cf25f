using Toc.Core.Debugging;
using Toc.Core.Runtime;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>
/// Compiles and runs programs in worker processes. Whatever a program or its worker does, a request ends in an <see cref="Outcome"/>;
/// it throws only <see cref="SandboxBusyException"/>, when it got no worker. Warming up begins with the constructor.
/// </summary>
internal sealed class WorkerPool : IAsyncDisposable
{
    private readonly SandboxOptions _options;
    private readonly Action<string> _warn;
    private readonly PoolMetrics _metrics;
    private readonly Scheduler _scheduler;

    /// <param name="warn">Told of workers that fail, in sentences that hold nothing of any user's program.</param>
    public WorkerPool(SandboxOptions options, Action<string>? warn = null, WorkerCommand? command = null, TimeProvider? time = null)
    {
        _options = options;
        _warn = warn ?? (_ => { });
        _metrics = new(scope: this);
        _scheduler = new(options, command ?? WorkerCommand.Default, _metrics, _warn, time ?? TimeProvider.System);
        _metrics.Observe(() => State);
    }

    /// <summary>Whether workers on this system confine themselves. Where they cannot, only the limits apply.</summary>
    public static bool IsConfined => OperatingSystem.IsLinux();

    public PoolState State => _scheduler.State;

    /// <inheritdoc cref="Scheduler.AnalysisQueue"/>
    public (int Count, TimeSpan Wait) AnalysisQueue => _scheduler.AnalysisQueue;

    public bool IsWarm => State is { IsDraining: false } state && state.Workers.Any(worker => worker.ProcessId is not null);

    /// <summary>A pool of one worker, which starts when it is needed.</summary>
    public static WorkerPool ForOneProgram(SandboxOptions options) => new(options with { Workers = 1, SpareWorkers = 0 });

    /// <summary>Compiles without running.</summary>
    public Task<Outcome> AnalyzeAsync(Client client, SourceProgram program, IReadOnlyList<Question> questions, CancellationToken stop)
    {
        var job = new Job(program with { Stdin = "", Args = [] }, PrivateLimits(), RunMode.CompileOnly, questions);
        return AnalyzeAsync(client, job with { Session = client.Session }, stop);
    }

    /// <param name="stop">Ends the run at once, with the status <see cref="Verdict.Stopped"/>.</param>
    public Task<Outcome> RunAsync(
        Client client, SourceProgram program, IReadOnlyList<Question> questions, IRunConsole console, CancellationToken stop)
    {
        var mode = console.IsInteractive ? RunMode.Interactive : RunMode.Batch;
        var job = new Job(program, PrivateLimits(), mode, questions)
        {
            OmitsReport = console.OmitsReport,
            Seed = console.Seed is { } seed ? new(seed) : null,
        };
        return DoAsync(client, job, console, stop);
    }

    /// <summary>Makes a move through a run, in a worker of the client's own.</summary>
    public async Task<Outcome> DebugAsync(
        Client client, SourceProgram program, long seed, bool isInteractive, DebugQuery query, CancellationToken stop)
    {
        var order = new DebugOrder(query, isInteractive, _options.DebugSteps, TimeSpan.FromSeconds(_options.RunSeconds));
        var job = new Job(program, PrivateLimits(), RunMode.CompileOnly, []) { Seed = new(seed), Debug = order };
        var outcome = await DoAsync(client, job, null, stop);
        return outcome.Findings.Report?.Totals is { IsTruncated: true } totals
            ? outcome with { Message = Interruptions.Truncated(_options, totals).Message }
            : outcome;
    }

    /// <summary>Ends the workers of a client that will not be back.</summary>
    public void Forget(Client client) => _scheduler.Forget(client);

    /// <summary>Refuses new requests and stops runs that wait for input. The task ends when all others are done.</summary>
    public Task DrainAsync() => _scheduler.DrainAsync();

    /// <summary>Refuses new and waiting requests, and stops whatever still runs.</summary>
    public void StopEverything() => _scheduler.StopEverything();

    /// <summary>Stops everything, and waits until every worker has ended.</summary>
    public async ValueTask DisposeAsync()
    {
        await _scheduler.DisposeAsync();
        _metrics.Dispose();
    }

    private static Job Seeded(Job job) => job is { Seed: null, Mode: not RunMode.CompileOnly } ? job with { Seed = Seed.Fresh() } : job;

    private JobLimits PrivateLimits() =>
        new(TimeSpan.FromSeconds(_options.CompileSeconds), null, _options.MemoryBytes, _options.OutputBytes, _options.VirtualFileBytes);

    private async Task<Outcome> AnalyzeAsync(Client client, Job job, CancellationToken stop)
    {
        // With one worker in all, trying a shared one first could only mean starting two.
        // Machine code takes the JIT as long as it likes, as in a run, and nobody else should wait for that.
        if (_options.Workers > 1 && !job.Questions.OfType<AsmListing>().Any())
        {
            var limits = job.Limits with { SharedEvaluation = TimeSpan.FromMilliseconds(_options.SharedEvaluationMs) };
            var outcome = await DoAsync(client, job with { Limits = limits }, null, stop);
            if (!outcome.Findings.NeedsPrivateWorker)
            {
                return outcome;
            }
        }

        return await DoAsync(client, job, null, stop);
    }

    private async Task<Outcome> DoAsync(Client client, Job job, IRunConsole? console, CancellationToken stop)
    {
        // Whatever killed one idle worker may have killed them all, and each attempt rids the pool of one.
        for (int attempt = 0; attempt <= _options.Workers; attempt++)
        {
            if (await AttemptAsync(client, job, console, stop) is { } outcome)
            {
                return outcome;
            }
        }

        throw SandboxBusyException.CannotStart("each one ends before it is given work.");
    }

    /// <returns>Null if the worker turned out to be dead.</returns>
    private async Task<Outcome?> AttemptAsync(Client client, Job job, IRunConsole? console, CancellationToken stop)
    {
        bool isShared = job.Limits.IsShared;
        Lease lease;
        try
        {
            lease = await _scheduler.AcquireAsync(client, job.Program.Language, isShared, stop);
        }
        catch (OperationCanceledException)
        {
            return new(new(Verdict.Stopped, [], TimeSpan.Zero), null, Interruptions.Stopped.Message) { Seed = Seeded(job).Seed?.Value };
        }

        // A fresh seed tells the time, so it is not made until the waiting is over.
        job = Seeded(job);
        bool reuse = false;
        try
        {
            // A client who hangs up must not be able to cost everyone else a warm shared worker.
            var conversation = new Conversation(job, lease, _scheduler, _options, console, isShared ? CancellationToken.None : stop);
            if (await conversation.HoldAsync() is not { } outcome)
            {
                _scheduler.NoteDeath(lease.Worker);
                return null;
            }

            _metrics.JobDone(job, outcome.Status, lease.Age);
            if (conversation.Fault is { } fault)
            {
                _warn($"A worker {fault}.");
            }

            // Running out of memory can leave a type half initialised for good. In private that shows up as an internal error.
            reuse = outcome.Status != (isShared ? Verdict.MemoryLimit : Verdict.InternalError);
            return outcome with { Seed = job.Seed?.Value };
        }
        finally
        {
            _scheduler.Release(lease, reuse);
        }
    }
}
