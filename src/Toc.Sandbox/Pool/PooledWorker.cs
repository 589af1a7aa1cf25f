using System.Diagnostics;

namespace Toc.Sandbox.Pool;

/// <summary>A worker's place in the pool. It changes only under the scheduler's lock.</summary>
internal sealed class PooledWorker
{
    /// <summary>What a worker is taken to need until it has been measured.</summary>
    public const long TypicalBytes = 96 << 20;

    /// <summary>An idle worker gives memory back within this time, and after that there is nothing new to measure.</summary>
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(10);

    private long _idleSince;

    /// <summary>Null until it is warm.</summary>
    public WorkerProcess? Process { get; private set; }

    public bool IsShared { get; set; }

    /// <summary>The only client that it may serve, once it has served one in private.</summary>
    public Client? Owner { get; set; }

    public Lease? Lease { get; private set; }

    public long ResidentBytes { get; private set; } = TypicalBytes;

    /// <summary>It has seen nobody's program, so it may become anything.</summary>
    public bool IsSpare => !IsShared && Owner is null;

    public bool IsIdle => Process is not null && Lease is null;

    public TimeSpan IdleTime => IsIdle ? Stopwatch.GetElapsedTime(_idleSince) : TimeSpan.Zero;

    public void BecomeWarm(WorkerProcess process)
    {
        Process = process;
        BecomeIdle();
    }

    public void BecomeBusy(Lease lease) => Lease = lease;

    public void BecomeIdle()
    {
        Lease = null;
        _idleSince = Stopwatch.GetTimestamp();
    }

    public void MeasureMemory()
    {
        if (Process is not null && IdleTime < SettlingTime)
        {
            ResidentBytes = Process.MeasureResidentBytes();
        }
    }
}
