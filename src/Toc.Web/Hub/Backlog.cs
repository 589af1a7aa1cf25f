using System.Diagnostics;
using Toc.Sandbox.Pool;

namespace Toc.Web.Hub;

/// <summary>Tells when analyses are coming in faster than the shared workers finish them.</summary>
internal sealed class Backlog(WorkerPool pool)
{
    /// <summary>An empty queue does not mean that the host has sent its replies, so being behind is believed for a while.</summary>
    private static readonly TimeSpan Recovery = TimeSpan.FromMilliseconds(150);

    private long _lastSeen;

    public bool IsBehind()
    {
        if (pool.WaitingAnalyses >= Environment.ProcessorCount)
        {
            Volatile.Write(ref _lastSeen, Stopwatch.GetTimestamp());
        }

        return Stopwatch.GetElapsedTime(Volatile.Read(ref _lastSeen)) < Recovery;
    }
}
