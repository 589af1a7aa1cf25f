using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>A worker's place in the pool. It changes only under the scheduler's lock.</summary>
internal sealed class PooledWorker(Preparation preparation, TimeProvider time)
{
    /// <summary>What a worker is taken to need until it has been measured.</summary>
    public const long TypicalBytes = 16 << 20;

    /// <summary>An idle worker gives memory back within this time, and after that there is nothing new to measure.</summary>
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(10);

    /// <summary>A class has a hundred workers waiting for input, which are too many to measure as often as those that compute.</summary>
    private static readonly TimeSpan RestingMeasureInterval = TimeSpan.FromMilliseconds(500);

    private Moment _idleSince = new(time);
    private Moment _lastWanted = new(time);
    private Moment? _measuredAtRest;

    public Preparation Preparation { get; } = preparation;

    /// <summary>Null until it is warm.</summary>
    public WorkerProcess? Process { get; private set; }

    public bool IsShared { get; private set; } = preparation == Preparation.ForAnalyses;

    /// <summary>The only client that it may serve, once it has served one in private.</summary>
    public Client? Owner { get; private set; }

    public Lease? Lease { get; private set; }

    public long ResidentBytes { get; private set; } = TypicalBytes;

    /// <summary>It has seen nobody's program, so it may become anything.</summary>
    public bool IsSpare => !IsShared && Owner is null;

    public bool IsIdle => Process is not null && Lease is null;

    public TimeSpan IdleTime => IsIdle ? _idleSince.Age : TimeSpan.Zero;

    /// <summary>How long it has been a spare that nobody is expected to need.</summary>
    public TimeSpan UnwantedTime => _lastWanted.Age;

    public void NoteWanted() => _lastWanted = new(time);

    public void BecomeWarm(WorkerProcess process)
    {
        Process = process;
        BecomeIdle();
    }

    public Lease BecomeBusy(Client client, bool isShared)
    {
        (IsShared, Owner) = (isShared, isShared ? null : client);
        return Lease = new(client, this, Process!, new(time));
    }

    public void BecomeIdle() => (Lease, _idleSince) = (null, new(time));

    public void MeasureMemory()
    {
        bool isComputing = Lease is { IsComputing: true };
        if (Process is not null && (isComputing || (IdleTime < SettlingTime && !(_measuredAtRest?.Age < RestingMeasureInterval))))
        {
            ResidentBytes = Process.MeasureResidentBytes();
            _measuredAtRest = isComputing ? null : new(time);
        }
    }
}
