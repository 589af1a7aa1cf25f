namespace Toc.Sandbox.Pool;

/// <summary>The pool at one moment.</summary>
internal sealed record PoolState(IReadOnlyList<WorkerState> Workers, int WaitingForShared, int WaitingForPrivate, bool IsDraining);

/// <param name="ProcessId">Null while it is starting.</param>
/// <param name="Job">Null unless it is serving a request.</param>
/// <param name="Language">The one that it warmed up for; null for all.</param>
internal sealed record WorkerState(int? ProcessId, bool IsShared, Client? Owner, LeaseState? Job, long ResidentBytes, string? Language)
{
    public string Role => IsShared ? "shared" : Owner is null ? "spare" : "private";

    public string Activity => Job switch
    {
        null => ProcessId is null ? "starting" : "idle",
        LeaseState.WaitingForInput => "waiting",
        _ => "busy",
    };

    public static WorkerState Of(PooledWorker worker) =>
        new(worker.Process?.Id, worker.IsShared, worker.Owner, worker.Lease?.State, worker.ResidentBytes, worker.Preparation.Language);
}
