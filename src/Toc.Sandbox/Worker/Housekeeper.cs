using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Decides when to collect garbage between jobs, so that a worker neither grows nor makes every job pay.</summary>
internal sealed class Housekeeper
{
    public static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(2);

    /// <summary>A program's code is unloaded only by a full collection, which its small footprint on the heap never prompts.</summary>
    private const int RunsBetweenCollections = 32;

    /// <summary>An analysis leaves little code or none.</summary>
    private const int AnalysesPerRun = 8;

    /// <summary>After a job that left the heap this large, the next would find its limit used up by free but fragmented space.</summary>
    private static readonly long LargeHeapBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4;

    private int _litter;
    private bool _isTidy = true;

    public static void GiveBackMemory()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        if (OperatingSystem.IsLinux())
        {
            Libc.TrimHeap();
        }
    }

    public void After(Job job)
    {
        // A shared worker runs no programs, and under load would spend a third of its time giving back what the next edit takes again.
        long largest = job.Limits.IsShared ? 2 * LargeHeapBytes : LargeHeapBytes;
        _isTidy = Math.Max(GC.GetTotalMemory(forceFullCollection: false), GC.GetGCMemoryInfo().TotalCommittedBytes) > largest;
        _litter += job.Mode == RunMode.CompileOnly ? 1 : AnalysesPerRun;
        if (_isTidy)
        {
            GiveBackMemory();
        }
        else if (_litter >= RunsBetweenCollections * AnalysesPerRun)
        {
            _litter = 0;
            GC.Collect();
        }
    }

    public void Idle()
    {
        if (!_isTidy)
        {
            GiveBackMemory();
            _isTidy = true;
        }
    }
}
