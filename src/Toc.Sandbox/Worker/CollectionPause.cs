using System.Runtime;

namespace Toc.Sandbox.Worker;

/// <summary>
/// Holds the collector off while a large program is compiled. Nearly all that a compiler allocates is live until it is done, so
/// collections on the way free little, copy much, and would make compile time grow faster than the source.
/// </summary>
internal sealed class CollectionPause : IDisposable
{
    /// <summary>A smaller program fits in the young heap anyway.</summary>
    private const int LeastCharacters = 32 << 10;

    /// <summary>A guess from the benchmark's programs. When it is too low, collections simply resume.</summary>
    private const long BytesPerCharacter = 500;

    /// <param name="isShared">
    /// Such a worker's young heap is large enough, and is only emptied. A pause gets all of its pages anew from the system, which
    /// takes as long as compiling does.
    /// </param>
    public CollectionPause(int sourceCharacters, bool isShared = false)
    {
        if (sourceCharacters < LeastCharacters)
        {
            return;
        }

        if (isShared)
        {
            GC.Collect(1);
            return;
        }

        long bytes = Math.Min(sourceCharacters * BytesPerCharacter, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 5);
        GC.TryStartNoGCRegion(bytes, lohSize: bytes / 4, disallowFullBlockingGC: true);
    }

    public void Dispose()
    {
        if (GCSettings.LatencyMode != GCLatencyMode.NoGCRegion)
        {
            return;
        }

        try
        {
            GC.EndNoGCRegion();
        }
        catch (InvalidOperationException)
        {
            // Another thread used up the allowance just now, which also ends the pause.
        }
    }
}
