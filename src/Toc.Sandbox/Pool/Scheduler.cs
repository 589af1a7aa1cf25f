using System.Diagnostics;

namespace Toc.Sandbox.Pool;

/// <summary>
/// Matches requests with workers. Every event takes the one lock, records what happened and calls <see cref="Reschedule"/>, which
/// works out from the present state alone whom to serve, what to evict and how many workers to start.
/// </summary>
internal sealed class Scheduler : IAsyncDisposable
{
    private const int QueuedRunsPerWorker = 8;
    private const int QueuedAnalysesPerWorker = 32;

    private static readonly TimeSpan BusyPatrol = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan QuietPatrol = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ForegroundTime = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan RestAfterFailedStart = TimeSpan.FromSeconds(1);

    private readonly Lock _gate = new();
    private readonly SandboxOptions _options;
    private readonly PoolMetrics _metrics;
    private readonly Action<string> _warn;
    private readonly WorkerLauncher _launcher;
    private readonly Roster _roster;
    private readonly Lane _shared;
    private readonly Lane _private;
    private readonly Timer _patrol;
    private readonly TaskCompletionSource _drained = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private TimeSpan _patrolInterval = QuietPatrol;
    private long? _failedStartAt;
    private bool _isDraining;

    public Scheduler(SandboxOptions options, WorkerCommand command, PoolMetrics metrics, Action<string> warn)
    {
        _options = options;
        _metrics = metrics;
        _warn = warn;
        _launcher = new(options, command);
        _roster = new(options, metrics, End);
        _shared = new(_roster, metrics, isShared: true, QueuedAnalysesPerWorker * options.Workers);
        _private = new(_roster, metrics, isShared: false, QueuedRunsPerWorker * options.Workers);
        _patrol = new(_ => Update(Patrol), null, Timeout.Infinite, Timeout.Infinite);
        _patrol.Change(TimeSpan.Zero, _patrolInterval);
    }

    public PoolState State
    {
        get
        {
            lock (_gate)
            {
                return new([.. _roster.Workers.Select(WorkerState.Of)], _shared.Waiting, _private.Waiting, _isDraining);
            }
        }
    }

    /// <summary>Read without the lock, as it is asked at every keystroke and may be out of date a moment later anyway.</summary>
    public int WaitingAnalyses => _shared.Waiting;

    private bool HasRequests => _shared.Waiting + _private.Waiting > 0 || _roster.Leases.Any();

    private bool IsResting => _failedStartAt is { } failure && Stopwatch.GetElapsedTime(failure) < RestAfterFailedStart;

    /// <exception cref="SandboxBusyException">The queue is full, or the wait was too long.</exception>
    public async Task<Lease> AcquireAsync(Client client, bool shared, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var lane = shared ? _shared : _private;
        var ticket = new Ticket(client);
        Update(() => lane.Enqueue(_isDraining ? throw SandboxBusyException.ShuttingDown() : ticket));
        using var registration = cancellation.Register(() => Update(() => lane.Cancel(ticket, cancellation)));
        return await ticket.Task;
    }

    public void SetState(Lease lease, LeaseState state) => Update(() => lease.State = state);

    public void Release(Lease lease, bool reuse) => Update(() =>
    {
        if (reuse && lease.Interruption is null && _roster.Workers.Contains(lease.Worker))
        {
            lease.Worker.BecomeIdle();
            return;
        }

        _roster.Remove(lease.Worker, lease.Interruption is null ? "retired" : "killed");
        End(lease.Process);
    });

    /// <summary>Ends the workers of a client that will not be back.</summary>
    public void Forget(Client client) => Update(() =>
    {
        foreach (var worker in _roster.Workers.Where(worker => worker.Owner == client).ToList())
        {
            worker.Lease?.Interrupt(Interruptions.Stopped);
            _roster.Remove(worker, "abandoned");
        }
    });

    /// <summary>Takes no more requests. The task ends when those that it has taken are done.</summary>
    public Task DrainAsync()
    {
        Update(() => _isDraining = true);
        return _drained.Task;
    }

    public void StopEverything() => Update(() =>
    {
        _isDraining = true;
        RefuseWaiting(_ => true, SandboxBusyException.ShuttingDown);
        foreach (var worker in _roster.Workers.ToList())
        {
            worker.Lease?.Interrupt(Interruptions.ShutDown);
            _roster.Remove(worker, "shutdown");
        }
    });

    public async ValueTask DisposeAsync()
    {
        await _patrol.DisposeAsync();
        StopEverything();
        await _launcher.DisposeAsync();
    }

    private void Update(Action change)
    {
        lock (_gate)
        {
            change();
            Reschedule();
        }
    }

    private void Reschedule()
    {
        int unservedAnalyses = _shared.Serve();
        int unservedRuns = _private.Serve();
        StartWorkers(unservedAnalyses, unservedRuns);
        if (HasRequests)
        {
            PatrolEvery(BusyPatrol);
        }

        if (!_isDraining)
        {
            return;
        }

        // Someone may take minutes to type, which a shutdown cannot wait for.
        foreach (var lease in _roster.Leases.Where(lease => !lease.IsComputing))
        {
            lease.Interrupt(Interruptions.ShutDown);
        }

        if (!HasRequests)
        {
            _drained.TrySetResult();
        }
    }

    private void StartWorkers(int unservedAnalyses, int unservedRuns)
    {
        if (IsResting)
        {
            return;
        }

        var workers = _roster.Workers;
        if (_roster.ReservesSharedWorker && !_isDraining && !workers.Any(worker => worker.IsShared) && _roster.HasRoom)
        {
            Start(new PooledWorker { IsShared = true });
        }

        int needed = unservedRuns + Math.Max(0, unservedAnalyses - workers.Count(worker => worker is { IsShared: true, Process: null }));
        int wanted = needed + (_isDraining ? 0 : _options.SpareWorkers);
        for (int spares = workers.Count(worker => worker.IsSpare); spares < wanted; spares++)
        {
            // Warming up is all computing, so more at once would only make each of them late.
            if (workers.Count(worker => worker.Process is null) >= Math.Max(2, Environment.ProcessorCount) || !MakeRoom(spares < needed))
            {
                return;
            }

            Start(new PooledWorker());
        }
    }

    private bool MakeRoom(bool forRequest)
    {
        var waited = _shared.WaitOfFirst > _private.WaitOfFirst ? _shared.WaitOfFirst : _private.WaitOfFirst;
        while (!_roster.HasRoom)
        {
            if (!(forRequest ? _roster.EvictForRequest(waited) : _roster.EvictForSpare()))
            {
                return false;
            }
        }

        return true;
    }

    private void Start(PooledWorker worker)
    {
        _roster.Add(worker);
        _metrics.WorkerStarted();

        // A worker outlives the request that happened to cause it, and must not keep that request's context alive.
        ThreadPool.UnsafeQueueUserWorkItem(state => _ = SuperviseAsync(state), worker, preferLocal: false);
    }

    private async Task SuperviseAsync(PooledWorker worker)
    {
        try
        {
            var process = await _launcher.LaunchAsync();
            Update(() => OnWarm(worker, process));
            await process.Exited;
            Update(() => OnExited(worker));
        }
        catch (WorkerStartException failure)
        {
            Update(() => OnFailedStart(worker, failure.Message));
        }
    }

    private void OnWarm(PooledWorker worker, WorkerProcess process)
    {
        if (_roster.Workers.Contains(worker))
        {
            worker.BecomeWarm(process);
        }
        else
        {
            End(process);
        }
    }

    private void OnExited(PooledWorker worker)
    {
        if (worker.IsIdle && _roster.Remove(worker, "died"))
        {
            _warn("An idle worker ended unexpectedly.");
        }
    }

    private void OnFailedStart(PooledWorker worker, string reason)
    {
        if (!_roster.Remove(worker, "failed"))
        {
            return;
        }

        _failedStartAt = Stopwatch.GetTimestamp();
        _warn($"A worker could not start: {reason}");
        if (_roster.Workers.All(other => other.Process is null))
        {
            RefuseWaiting(_ => true, () => SandboxBusyException.CannotStart(reason));
        }
    }

    /// <summary>Does what depends on the passing of time.</summary>
    private void Patrol()
    {
        PatrolEvery(HasRequests ? BusyPatrol : QuietPatrol);
        foreach (var lease in _roster.Leases)
        {
            lease.EnforceDeadline();
        }

        _roster.EnforceMemoryLimits();
        _roster.RemoveStale();
        RefuseWaiting(ticket => ticket.Age.TotalSeconds > _options.QueueSeconds, SandboxBusyException.Overloaded);
        DemoteLongJobs();
    }

    /// <summary>
    /// A job that is only slow because the machine is busy must not be punished, or answered with yet another worker: both would make
    /// the overload feed on itself. So what counts is the time it has computed, except for a run's slot, since a program can sleep.
    /// </summary>
    private void DemoteLongJobs()
    {
        List<Lease> computing = [.. _roster.Leases.Where(lease => lease.IsComputing)];

        // Only when our own work competes: otherwise a job would just give way to whatever else is on the machine.
        bool isCrowded = computing.Count > Environment.ProcessorCount
            || (computing.Count == Environment.ProcessorCount && _roster.Workers.Any(worker => worker.Process is null));
        foreach (var lease in computing.Where(lease => lease.Age > ForegroundTime))
        {
            bool isHeavy = lease.MeasureProcessorTime() > ForegroundTime;
            if (isHeavy || !lease.Worker.IsShared)
            {
                lease.State = LeaseState.Background;
            }

            if (isHeavy && isCrowded)
            {
                lease.LowerPriority();
            }
        }
    }

    private void PatrolEvery(TimeSpan interval)
    {
        if (interval != _patrolInterval)
        {
            _patrolInterval = interval;
            _patrol.Change(interval, interval);
        }
    }

    private void RefuseWaiting(Func<Ticket, bool> condition, Func<SandboxBusyException> reason)
    {
        _shared.RefuseAll(condition, reason);
        _private.RefuseAll(condition, reason);
    }

    private void End(WorkerProcess process) => _ = Task.Run(() => _launcher.EndAsync(process));
}
