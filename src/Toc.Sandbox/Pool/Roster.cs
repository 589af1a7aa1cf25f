using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>Which workers exist, and the rules for which must go. Used only under the scheduler's lock.</summary>
/// <param name="end">Ends the process of a worker that has left and is not in use.</param>
internal sealed class Roster(SandboxOptions options, PoolMetrics metrics, Action<WorkerProcess> end)
{
    /// <summary>The runtime, compiled code, stacks and virtual files, which come on top of a program's own memory.</summary>
    private const long OverheadBytes = 192 << 20;

    /// <summary>A worker that is still this large after a rest has leaked, and a new one is cheaper.</summary>
    private const long BloatedBytes = 256 << 20;

    /// <summary>A client who paused for less than this is probably about to run again, which beats having a spare.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250);

    private readonly List<PooledWorker> _workers = [];
    private readonly long _totalBytes = (long)options.TotalMemoryMiB << 20;

    public IReadOnlyList<PooledWorker> Workers => _workers;

    public int Capacity => (int)Math.Clamp(_totalBytes / PooledWorker.TypicalBytes, 1, options.Workers);

    public long ResidentBytes => _workers.Sum(worker => worker.ResidentBytes);

    public bool HasRoom => _workers.Count == 0 || (_workers.Count < Capacity && ResidentBytes + PooledWorker.TypicalBytes <= _totalBytes);

    /// <summary>One shared worker is held back from runs, so that typing goes on however busy they are, unless the pool is tiny.</summary>
    public bool ReservesSharedWorker => Capacity > 2;

    public IEnumerable<PooledWorker> Spares => _workers.Where(worker => worker.IsSpare);

    public IEnumerable<Lease> Leases => _workers.Select(worker => worker.Lease).OfType<Lease>();

    /// <summary>Those that can go at no cost to a request, the longest unused first.</summary>
    private IEnumerable<PooledWorker> Unused => _workers
        .Where(worker => worker.IsIdle && !worker.IsSpare && !IsReserved(worker))
        .OrderByDescending(worker => worker.IdleTime);

    public void Add(PooledWorker worker) => _workers.Add(worker);

    /// <summary>If the worker is in use, its process is left for the holder of the lease to give back.</summary>
    public bool Remove(PooledWorker worker, string reason)
    {
        if (!_workers.Remove(worker))
        {
            return false;
        }

        metrics.WorkerEnded(reason);
        if (worker is { Process: { } process, Lease: null })
        {
            end(process);
        }

        return true;
    }

    /// <summary>Failing the favourite, the same few are used each time, which keeps their code hot and lets the others expire.</summary>
    public PooledWorker? FindShared(PooledWorker? favourite) =>
        FindIdle(worker => worker == favourite) ?? FindIdle(worker => worker.IsShared);

    public PooledWorker? FindOwn(Client client) => FindIdle(worker => worker.Owner == client);

    /// <summary>One that expected another language still has most of its warming up behind it.</summary>
    public PooledWorker? FindSpare(string language) =>
        FindIdle(worker => worker.IsSpare && worker.Preparation.Language == language) ?? FindIdle(worker => worker.IsSpare);

    /// <summary>Frees a place for a request. Someone's run is ended only once it is clear that no worker is about to come free.</summary>
    public bool EvictForRequest(TimeSpan waited) => Evict(Unused.FirstOrDefault()) || (waited > Patience && EvictWaitingRun());

    public bool EvictForSpare() => Evict(Unused.FirstOrDefault(worker => worker.IdleTime > Pause));

    public void RemoveStale()
    {
        var idleTime = TimeSpan.FromSeconds(options.IdleSeconds);
        while (Unused.FirstOrDefault(worker => worker.IdleTime > idleTime) is { } expired)
        {
            Remove(expired, "expired");
        }

        while (_workers.Find(worker => !worker.IsSpare && worker.IdleTime > Pause && worker.ResidentBytes > BloatedBytes) is { } bloated)
        {
            Remove(bloated, "bloated");
        }
    }

    /// <summary>A worker limits its own heap and linear memory. This holds for the two together, and if it has been subverted.</summary>
    public void EnforceMemoryLimits()
    {
        _workers.ForEach(worker => worker.MeasureMemory());
        while (_workers.Find(worker => worker.ResidentBytes > options.MemoryBytes + OverheadBytes) is { } hog)
        {
            Evict(hog, Interruptions.Memory(options));
        }

        while (ResidentBytes > _totalBytes && _workers.Count > 1)
        {
            _ = Evict(Unused.FirstOrDefault())
                || Evict(FindIdle(worker => worker.IsSpare))
                || EvictWaitingRun()
                || Evict(_workers.MaxBy(worker => worker.ResidentBytes), Interruptions.ShortOfMemory);
        }
    }

    private PooledWorker? FindIdle(Predicate<PooledWorker> condition) => _workers.Find(worker => worker.IsIdle && condition(worker));

    private bool IsReserved(PooledWorker worker) => ReservesSharedWorker && worker == _workers.Find(other => other.IsShared);

    private bool EvictWaitingRun() =>
        Evict(Leases.Where(lease => !lease.IsComputing).MaxBy(lease => lease.Age)?.Worker, Interruptions.GaveWay);

    private bool Evict(PooledWorker? worker, Interruption? reason = null)
    {
        if (reason is not null)
        {
            worker?.Lease?.Interrupt(reason);
        }

        return worker is not null && Remove(worker, "evicted");
    }
}
