using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Http.Features;
using Toc.Core.Ir.Passes;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Pool;
using Toc.Web.Admission;

namespace Toc.Web.Hub;

/// <summary>What the hub keeps for one connection.</summary>
internal sealed class Visitor(Client client, IFeatureCollection connection) : IDisposable
{
    /// <summary>Analyses and questions, started or queued. The hub allows a few more calls at once, so Stop is never behind them.</summary>
    public const int MaxAnalyses = 32;

    /// <summary>Each may need a private worker, if the program computes a lot while it compiles.</summary>
    private const int AnalysesAtOnce = 2;

    /// <summary>More functions than a program of the largest size is likely to have.</summary>
    private const int MostPrecedents = 10_000;

    private readonly ConcurrencyLimiter _analyses = new(new() { PermitLimit = AnalysesAtOnce, QueueLimit = MaxAnalyses - AnalysesAtOnce });
    private IReadOnlyList<Precedent> _precedents = [];
    private LiveRun? _run;
    private Inspection? _inspection;

    public Client Client { get; } = client;

    public MoveQueue Moves { get; } = new();

    public LiveRun? Run => Volatile.Read(ref _run);

    /// <summary>
    /// What one listing of IR found goes with the next. It is kept here, so that it reaches any worker, and is never another client's.
    /// </summary>
    public async Task<Outcome> AnalyzeAsync(List<Question> questions, Func<Client, List<Question>, Task<Outcome>> analyze)
    {
        using var turn = await _analyses.AcquireAsync();
        var outcome = turn.IsAcquired
            ? await analyze(Client, questions.ConvertAll(one => one is IrListing ir ? ir with { Precedents = _precedents } : one))
            : throw RefusedException.TooManyAtOnce();
        if (outcome.Findings.Answered.OfType<IrListing>().FirstOrDefault()?.Precedents is { Count: <= MostPrecedents } precedents)
        {
            _precedents = precedents;
        }

        return outcome;
    }

    /// <returns>The run before.</returns>
    public LiveRun? ReplaceRun(LiveRun run) => Interlocked.Exchange(ref _run, run);

    /// <summary>Null for a run that has been replaced: a message for it is late, which is no error.</summary>
    public LiveRun? FindRun(long revision) => Run is { } run && run.Revision == revision ? run : null;

    /// <returns>The inspection before.</returns>
    public Inspection? ReplaceInspection(Inspection inspection) => Interlocked.Exchange(ref _inspection, inspection);

    public Inspection? FindInspection(long revision) => Volatile.Read(ref _inspection) is { } one && one.Revision == revision ? one : null;

    /// <summary>Ends when the client has had all that is queued for it, and has been told that it may reconnect.</summary>
    public Task CloseAsync()
    {
        var closed = new TaskCompletionSource();
        connection.GetRequiredFeature<IConnectionLifetimeFeature>().ConnectionClosed.Register(closed.SetResult);
        connection.Get<IConnectionLifetimeNotificationFeature>()?.RequestClose();
        return closed.Task;
    }

    public void Dispose()
    {
        Volatile.Read(ref _inspection)?.Abandon();
        Run?.Stop();
        Moves.Dispose();
        _analyses.Dispose();
    }
}
