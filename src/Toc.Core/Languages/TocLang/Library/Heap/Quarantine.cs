using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Heap;

/// <summary>
/// Under the debugger, keeps the blocks that were freed last from being given out again, so that a stale pointer to one is caught.
/// It holds little, and gives all back when the heap is full, so a program has as much room as without it.
/// </summary>
/// <param name="release">Frees a block in earnest.</param>
internal sealed class Quarantine(LinearMemory memory, IStepper stepper, Action<long> release)
{
    private const long MostBytes = 4 << 20;

    private readonly FreedMemory _freed = memory.Freed = new(memory.End);
    private readonly long _capacity = Math.Min(MostBytes, (memory.End - LinearMemory.StackTop) / 64);
    private readonly Queue<(long Start, long Size)> _held = [];
    private long _bytes;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void RefuseIfFreed(long address)
    {
        if (_freed.Includes(address))
        {
            _freed.Fail("invalid-free", "Double free", address, Site.LastCall);
        }
    }

    public void Hold(long start, long size)
    {
        _freed.Add(start, size, stepper.Statement);
        if (size > _capacity)
        {
            Release(start, size);
            return;
        }

        _held.Enqueue((start, size));
        _bytes += size;
        ShrinkTo(_capacity);
    }

    /// <summary>False if there was nothing to give back.</summary>
    public bool ReleaseAll()
    {
        bool holdsAny = _bytes > 0;
        ShrinkTo(0);
        return holdsAny;
    }

    private void ShrinkTo(long bytes)
    {
        while (_bytes > bytes)
        {
            var (start, size) = _held.Dequeue();
            _bytes -= size;
            Release(start, size);
        }
    }

    /// <summary>A large block has whole pages, which stay marked until they are taken again.</summary>
    private void Release(long start, long size)
    {
        if (size <= SizeClasses.Largest)
        {
            _freed.Remove(start, size);
        }

        release(start);
    }
}
