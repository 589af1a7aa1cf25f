using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Heap;

/// <summary>Hands out runs of whole pages: the smallest free run that fits, or else new memory. Free neighbours are merged.</summary>
internal sealed class PageAllocator(LinearMemory memory)
{
    public const int PageShift = 12;
    public const int PageSize = 1 << PageShift;

    private readonly SortedSet<(long Size, long Start)> _bySize = [];
    private readonly Dictionary<long, long> _endByStart = [];
    private readonly Dictionary<long, long> _startByEnd = [];

    /// <summary>The start of a run of this size, a multiple of the page size, or 0 if there is no room.</summary>
    public long Take(long size)
    {
        (long found, long start) = _bySize.GetViewBetween((size, 0), (long.MaxValue, 0)).Min;
        if (found == 0)
        {
            return Grow(size);
        }

        // The heap grows downward, so a remainder is kept at the low end, where it may yet be extended.
        long taken = start + found - size;
        Remove(start, start + found);
        Add(start, taken);
        return taken;
    }

    public void Release(long start, long size)
    {
        long end = start + size;
        if (_startByEnd.TryGetValue(start, out long lowerStart))
        {
            Remove(lowerStart, start);
            start = lowerStart;
        }

        if (_endByStart.TryGetValue(end, out long upperEnd))
        {
            Remove(end, upperEnd);
            end = upperEnd;
        }

        Add(start, end);
    }

    private long Grow(long size)
    {
        long edge = memory.HeapStart;
        long freeEnd = _endByStart.GetValueOrDefault(edge, edge);
        long start = memory.GrowHeap(size - (freeEnd - edge));
        if (start != 0)
        {
            Remove(edge, freeEnd);
        }

        return start;
    }

    private void Add(long start, long end)
    {
        if (start < end)
        {
            _bySize.Add((end - start, start));
            _endByStart.Add(start, end);
            _startByEnd.Add(end, start);
        }
    }

    private void Remove(long start, long end)
    {
        if (start < end)
        {
            _bySize.Remove((end - start, start));
            _endByStart.Remove(start);
            _startByEnd.Remove(end);
        }
    }
}
