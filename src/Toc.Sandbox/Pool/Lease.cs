using System.Runtime.Versioning;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>Why the host ended a job before its worker did.</summary>
internal sealed record Interruption(Verdict Status, string Message);

internal enum LeaseState
{
    /// <summary>Just begun. Only these hold a processor slot, so a quick job never waits for a long one to end.</summary>
    Foreground,

    Background,
    WaitingForInput,
}

/// <summary>One request's use of one worker.</summary>
internal sealed class Lease(Client client, PooledWorker worker, WorkerProcess process, Moment granted)
{
    private readonly int[] _earlierThreads = OperatingSystem.IsLinux() ? LinuxProcess.Threads(process.Id) : [];
    private Interruption? _interruption;
    private volatile Deadline? _deadline;

    public Client Client { get; } = client;

    public PooledWorker Worker { get; } = worker;

    public WorkerProcess Process { get; } = process;

    public LeaseState State { get; set; }

    public bool IsComputing => State != LeaseState.WaitingForInput;

    public TimeSpan Age => granted.Age;

    /// <summary>When set, the worker has been killed.</summary>
    public Interruption? Interruption => Volatile.Read(ref _interruption);

    /// <summary>A job has threads of its own, so what is measured or done to them says nothing about the next job.</summary>
    [SupportedOSPlatform("linux")]
    private IEnumerable<int> JobThreads => LinuxProcess.Threads(Process.Id).Except(_earlierThreads);

    /// <summary>How much the job has computed, which on a busy machine is far less than its age.</summary>
    public TimeSpan MeasureProcessorTime() => OperatingSystem.IsLinux() ? LinuxProcess.ProcessorTime(Process.Id, JobThreads) : Age;

    public void LowerPriority()
    {
        if (OperatingSystem.IsLinux())
        {
            LinuxProcess.LowerPriority(JobThreads);
        }
    }

    /// <summary>Kills the worker. Of several reasons, the first stands.</summary>
    public void Interrupt(Interruption reason)
    {
        Interlocked.CompareExchange(ref _interruption, reason, null);
        Process.Kill();
    }

    /// <summary>Replaces the deadline of the phase before.</summary>
    public void SetDeadline(TimeSpan fromNow, Interruption reason) => _deadline = new(Age + fromNow, reason);

    public void EnforceDeadline()
    {
        if (_deadline is { } deadline && Age > deadline.Age)
        {
            Interrupt(deadline.Reason);
        }
    }

    private sealed record Deadline(TimeSpan Age, Interruption Reason);
}
