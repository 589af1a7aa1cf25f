using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TocLang.Library.Heap;

/// <summary>The sizes of small blocks: each multiple of 16 up to 128, then four to each doubling, so at most a fifth is wasted.</summary>
internal static class SizeClasses
{
    public const int Largest = 16 << 10;
    public const int Count = 36;

    private const int LargestLinear = 128;
    private const int LinearCount = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(long size)
    {
        int last = Math.Max((int)size - 1, 0);
        if (last < LargestLinear)
        {
            return last >> 4;
        }

        int doublings = BitOperations.Log2((uint)last / LargestLinear);
        return LinearCount + (4 * doublings) + ((last >> (doublings + 5)) & 3);
    }

    public static int BlockSize(int sizeClass)
    {
        (int doublings, int quarter) = Math.DivRem(sizeClass - LinearCount, 4);
        return sizeClass < LinearCount ? (sizeClass + 1) << 4 : (quarter + 5) << (doublings + 5);
    }
}
