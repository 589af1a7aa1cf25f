namespace Toc.Sandbox.Pool;

/// <summary>
/// Matches requests with workers. Every event takes the one lock, records what happened and calls <see cref="Reschedule"/>, which
/// works out from the present state alone whom to serve, what to evict and how many workers to start.
/// </summary>
internal sealed class Scheduler : IAsyncDisposable
{
    private const int QueuedRunsPerWorker = 8;
    private const int QueuedAnalysesPerWorker = 32;

    /// <summary>Queued requests hold memory, and more workers than this do not make a queue move faster.</summary>
    private const int MostWorkersQueuedFor = 32;

    private static readonly TimeSpan BusyPatrol = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan QuietPatrol = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ForegroundTime = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan RestAfterFailedStart = TimeSpan.FromSeconds(1);

    private readonly Lock _gate = new();
    private readonly SandboxOptions _options;
    private readonly PoolMetrics _metrics;
    private readonly Action<string> _warn;
    private readonly TimeProvider _time;
    private readonly WorkerLauncher _launcher;
    private readonly Roster _roster;
    private readonly Editors _editors;
    private readonly Lane _shared;
    private readonly Lane _private;
    private readonly Supply _supply;
    private readonly ITimer _patrol;
    private readonly TaskCompletionSource _drained = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private TimeSpan _patrolInterval = QuietPatrol;
    private Moment? _failedStart;
    private bool _isDraining;

    public Scheduler(SandboxOptions options, WorkerCommand command, PoolMetrics metrics, Action<string> warn, TimeProvider time)
    {
        _options = options;
        _metrics = metrics;
        _warn = warn;
        _time = time;
        _launcher = new(options, command);
        _roster = new(options, metrics, End);
        _editors = new(time);
        int workers = Math.Min(options.Workers, MostWorkersQueuedFor);
        _shared = new(_roster, _editors, metrics, isShared: true, QueuedAnalysesPerWorker * workers);
        _private = new(_roster, _editors, metrics, isShared: false, QueuedRunsPerWorker * workers);
        _supply = new(options, _roster, _editors, _shared, _private);
        _patrol = time.CreateTimer(_ => Update(Patrol), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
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

    /// <summary>How many requests are queued for a shared worker, and how long the next has been.</summary>
    public (int Count, TimeSpan Wait) AnalysisQueue
    {
        get
        {
            lock (_gate)
            {
                return (_shared.Waiting, _shared.WaitOfFirst);
            }
        }
    }

    private bool HasRequests => _shared.Waiting + _private.Waiting > 0 || _roster.Leases.Any();

    private bool IsResting => _failedStart?.Age < RestAfterFailedStart;

    /// <exception cref="SandboxBusyException">The queue is full, or the wait was too long.</exception>
    public async Task<Lease> AcquireAsync(Client client, string language, bool shared, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var lane = shared ? _shared : _private;
        var ticket = new Ticket(client, language, new(_time));
        Update(() =>
        {
            lane.Enqueue(_isDraining ? throw SandboxBusyException.ShuttingDown() : ticket);
            if (shared)
            {
                _editors.NoteEdit(client, language);
            }
        });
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

    /// <summary>For a worker that died idle, and was leased before its end was noticed.</summary>
    public void NoteDeath(PooledWorker worker) => Update(() => RemoveDead(worker));

    /// <summary>Ends the workers of a client that will not be back.</summary>
    public void Forget(Client client) => Update(() =>
    {
        _editors.Forget(client);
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
        _shared.Serve();
        _private.Serve();
        while (!IsResting && _supply.Next(_isDraining) is { } preparation)
        {
            Start(new(preparation, _time));
        }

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
            var process = await _launcher.LaunchAsync(worker.Preparation);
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
        if (worker.IsIdle)
        {
            RemoveDead(worker);
        }
    }

    private void RemoveDead(PooledWorker worker)
    {
        if (_roster.Remove(worker, "died"))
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

        _failedStart = new(_time);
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
        _supply.RemoveSurplus();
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
