using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>The sort behind qsort. It is stable, as glibc's is, and safe with a comparison that contradicts itself.</summary>
/// <param name="compare">The entry point of a function of two addresses.</param>
internal sealed unsafe class MergeSort(LinearMemory memory, int itemSize, byte[] scratch, nint compare)
{
    public void Sort(long items, int count)
    {
        if (count < 2)
        {
            return;
        }

        RunContext.CheckStack();
        long middle = items + (count / 2 * itemSize);
        Sort(items, count / 2);
        Sort(middle, count - (count / 2));
        Merge(items, middle, items + (count * itemSize));
    }

    private void Merge(long start, long middle, long end)
    {
        (long left, long right, int merged) = (start, middle, 0);
        for (; left < middle && right < end; merged += itemSize)
        {
            ref long next = ref Compare(left, right) <= 0 ? ref left : ref right;
            memory.Bytes(next, itemSize).CopyTo(scratch.AsSpan(merged));
            next += itemSize;
        }

        // What remains on the right is in its place already.
        memory.Store(start + merged, memory.Bytes(left, middle - left));
        memory.Store(start, scratch.AsSpan(0, merged));
    }

    private long Compare(long left, long right) => ((delegate*<long, long, long>)compare)(left, right);
}
