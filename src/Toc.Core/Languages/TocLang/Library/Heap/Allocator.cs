using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Heap;

/// <summary>
/// The heap behind malloc and free. All its bookkeeping is in managed objects and none in linear memory, so no write by a
/// program can mislead it, and it knows exactly which addresses are live blocks.
/// </summary>
internal sealed class Allocator
{
    /// <summary>Up to this size, a few stores clear a block sooner than a call would.</summary>
    private const int ClearedInline = 128;

    private readonly LinearMemory _memory;
    private readonly PageAllocator _pages;
    private readonly long _lastAddress;

    /// <summary>Null unless the run is being debugged.</summary>
    private readonly Quarantine? _quarantine;

    /// <summary>For each size class, the slab that is being filled.</summary>
    private readonly Slab[] _current = new Slab[SizeClasses.Count];

    /// <summary>For each size class, the other slabs that are neither full nor empty.</summary>
    private readonly LinkedList<Slab>?[] _withRoom = new LinkedList<Slab>?[SizeClasses.Count];

    /// <summary>The slab of each page on which a block can start (under the debugger, of every page), from the end of memory.</summary>
    private Slab?[] _slabByPage = [];

    public Allocator()
    {
        _memory = RunContext.Current.Memory;
        _pages = new(_memory);
        _lastAddress = _memory.End - 1;
        _quarantine = RunContext.Current.Stepper is { } stepper ? new(_memory, stepper, Release) : null;

        // A slab without blocks is full, so the first request for each size takes the usual way to a new one.
        Array.Fill(_current, new Slab(start: 0, size: 0, blockSize: 1));
    }

    /// <summary>A block aligned to 16, or 0 if there is no room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Allocate(ulong size)
    {
        if (size > SizeClasses.Largest)
        {
            return AllocateLarge(size);
        }

        int sizeClass = SizeClasses.Of((long)size);
        Slab slab = _current[sizeClass];
        return slab.IsFull ? AllocateFromNextSlab(sizeClass) : slab.Take();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe long AllocateZeroed(ulong size)
    {
        if (size > ClearedInline)
        {
            return AllocateAndClear(size);
        }

        long address = Allocate(size);
        if (address != 0)
        {
            // The address is the heap's own, and every block is a whole number of vectors.
            byte* block = (byte*)(address + _memory.Displacement);
            for (ulong offset = 0; offset < size; offset += (ulong)Vector128<byte>.Count)
            {
                Vector128<byte>.Zero.Store(block + offset);
            }
        }

        return address;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Free(long address)
    {
        if (_quarantine is null)
        {
            Release(address);
        }
        else
        {
            _quarantine.Hold(address, CapacityOf(address));
        }
    }

    /// <summary>A block in quarantine still counts.</summary>
    public bool IsInLiveBlock(long address) =>
        PageOf(address) < (ulong)_slabByPage.Length && _slabByPage[PageOf(address)] is { } slab
        && slab.FindLive(address - ((address - slab.Start) % slab.BlockSize)) >= 0;

    /// <summary>The block, moved if need be, or 0 if there is no room, which leaves it as it was.</summary>
    public long Resize(long address, ulong size)
    {
        long capacity = CapacityOf(address);
        bool fits = size <= (ulong)capacity;
        if (fits && (long)size >= capacity / 2)
        {
            return address;
        }

        // Headroom keeps a block that grows a little at a time from being copied every time.
        ulong roomy = (ulong)(capacity + (capacity / 4));
        long moved = !fits && size < roomy ? Allocate(roomy) : 0;
        moved = moved != 0 ? moved : Allocate(size);
        if (moved == 0)
        {
            return fits ? address : 0;
        }

        _memory.Store(moved, _memory.Bytes(address, fits ? (long)size : capacity));
        Free(address);
        return moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(long address)
    {
        Slab slab = FindLive(address, out int index);
        bool wasFull = slab.IsFull;
        slab.Release(index);
        if (wasFull || slab.IsEmpty)
        {
            Refile(slab);
        }
    }

    /// <summary>Of a block that is about to be freed or resized.</summary>
    private long CapacityOf(long address)
    {
        _quarantine?.RefuseIfFreed(address);
        return FindLive(address, out _).BlockSize;
    }

    /// <summary>What to do when the heap is full.</summary>
    private long AllocateFromQuarantine(ulong size) => _quarantine?.ReleaseAll() == true ? Allocate(size) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Slab FindLive(long address, out int index)
    {
        ulong page = PageOf(address);
        Slab?[] slabs = _slabByPage;
        return page < (ulong)slabs.Length && slabs[(int)page] is { } slab && (index = slab.FindLive(address)) >= 0
            ? slab
            : throw LibcFaults.NotALiveBlock(address);
    }

    private ulong PageOf(long address) => (ulong)(_lastAddress - address) >> PageAllocator.PageShift;

    private long AllocateAndClear(ulong size)
    {
        long usedBefore = _memory.HeapStart;
        long address = Allocate(size);
        if (address != 0)
        {
            // Memory new to the heap is zero already, and clearing it would make the system commit every page.
            long fresh = Math.Clamp(usedBefore - address, 0, (long)size);
            _memory.Bytes(address + fresh, (long)size - fresh).Clear();
        }

        return address;
    }

    private long AllocateLarge(ulong size)
    {
        // No memory is this large, and the rounding must not overflow.
        long rounded = ((long)Math.Min(size, 1L << 60) + PageAllocator.PageSize - 1) & -PageAllocator.PageSize;
        return NewSlab(rounded, rounded)?.Take() ?? AllocateFromQuarantine(size);
    }

    private long AllocateFromNextSlab(int sizeClass)
    {
        Slab? slab = _withRoom[sizeClass]?.First?.Value ?? NewSlab(Slab.UsualSize, SizeClasses.BlockSize(sizeClass));
        if (slab is null)
        {
            return AllocateFromQuarantine((ulong)SizeClasses.BlockSize(sizeClass));
        }

        slab.Node.List?.Remove(slab.Node);
        _current[sizeClass] = slab;
        return slab.Take();
    }

    private Slab? NewSlab(long size, long blockSize)
    {
        long start = _pages.Take(size);
        if (start == 0)
        {
            return null;
        }

        int pagesNeeded = (int)PageOf(start) + 1;
        if (pagesNeeded > _slabByPage.Length)
        {
            Array.Resize(ref _slabByPage, Math.Max(pagesNeeded, _slabByPage.Length * 2));
        }

        _memory.Freed?.Remove(start, size);
        var slab = new Slab(start, size, blockSize);
        PagesOf(slab).Fill(slab);
        return slab;
    }

    /// <summary>Deals with a slab that has just stopped being full or become empty. Empty ones go back, to serve any size.</summary>
    private void Refile(Slab slab)
    {
        int sizeClass = slab.BlockSize <= SizeClasses.Largest ? SizeClasses.Of(slab.BlockSize) : -1;
        if (sizeClass >= 0 && _current[sizeClass] == slab)
        {
            return;
        }

        if (slab.IsEmpty)
        {
            slab.Node.List?.Remove(slab.Node);
            PagesOf(slab).Clear();
            _pages.Release(slab.Start, slab.Size);
        }
        else
        {
            (_withRoom[sizeClass] ??= new()).AddLast(slab.Node);
        }
    }

    private Span<Slab?> PagesOf(Slab slab) => _slabByPage.AsSpan(
        (int)PageOf(slab.Start + slab.Size - (_quarantine is null ? slab.BlockSize : 1))..((int)PageOf(slab.Start) + 1));
}
