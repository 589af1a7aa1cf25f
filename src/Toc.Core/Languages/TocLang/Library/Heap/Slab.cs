using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TocLang.Library.Heap;

/// <summary>A run of pages cut into blocks of one size. A large block is a slab of its own.</summary>
internal sealed class Slab
{
    /// <summary>The size of a slab of small blocks.</summary>
    public const int UsualSize = 64 << 10;

    private const ushort Live = ushort.MaxValue;

    /// <summary>The links of a new slab with the most blocks: each leads to the next.</summary>
    private static readonly ushort[] InOrder = [.. Enumerable.Range(1, UsualSize / SizeClasses.BlockSize(0)).Select(next => (ushort)next)];

    /// <summary>For each block, <see cref="Live"/> or the next free block. The free list ends one past the last block.</summary>
    private readonly ushort[] _links;

    /// <summary>Multiplying by this and dropping 32 bits divides any block's offset by the block size.</summary>
    private readonly long _reciprocal;

    private int _firstFree;
    private int _liveCount;

    public Slab(long start, long size, long blockSize)
    {
        (Start, Size, BlockSize) = (start, size, blockSize);
        Node = new(this);
        _reciprocal = (uint.MaxValue / blockSize) + 1;
        _links = InOrder[..(int)(size / blockSize)];
    }

    public long Start { get; }

    public long Size { get; }

    public long BlockSize { get; }

    /// <summary>Its place among the slabs of its block size that have room.</summary>
    public LinkedListNode<Slab> Node { get; }

    public bool IsFull => _firstFree == _links.Length;

    public bool IsEmpty => _liveCount == 0;

    /// <summary>The address of a block, from a slab that is not full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Take()
    {
        int index = _firstFree;
        ref ushort link = ref _links[index];
        _firstFree = link;
        link = Live;
        _liveCount++;
        return Start + (index * BlockSize);
    }

    /// <summary>The number of the live block that starts at an address in this slab's pages, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindLive(long address)
    {
        long offset = address - Start;
        int index = (int)((offset * _reciprocal) >> 32);
        ushort[] links = _links;
        return index * BlockSize == offset && (uint)index < (uint)links.Length && links[index] == Live ? index : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(int index)
    {
        _links[index] = (ushort)_firstFree;
        _firstFree = index;
        _liveCount--;
    }
}
