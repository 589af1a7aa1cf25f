using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>
/// The moves of a <see cref="Heap{T}"/> whose items are nothing but Ints, as a queue's priority and number are. It moves only words, so
/// the collector need not be told. If it meets an Int that does not fit one, it leaves the item where it has got to and returns false.
/// </summary>
internal static class WordHeap<T>
{
    /// <summary>The JIT knows it, and unrolls the loops over an item.</summary>
    private static int Width => Unsafe.SizeOf<T>() / Unsafe.SizeOf<TomoInt>();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Rise(Span<T> items, ref int index, int top)
    {
        for (int parent; index > top; index = parent)
        {
            ref T item = ref items[index], above = ref items[parent = (index - 1) >> 1];
            if (!AreWords(ref item, ref above))
            {
                return false;
            }

            if (!IsLess(ref item, ref above))
            {
                break;
            }

            Swap(ref item, ref above);
        }

        return true;
    }

    /// <summary>Takes the item down to the bottom, by the lesser child each time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Fall(Span<T> items, ref int index)
    {
        ref var first = ref MemoryMarshal.GetReference(items);
        nint at = index;
        if (!AreWords(ref items[index], ref items[index]))
        {
            return false;
        }

        for (nint child; (child = (2 * at) + 1) < items.Length; at = child)
        {
            ref var left = ref Unsafe.Add(ref first, child);
            var hasRight = child + 1 < items.Length;
            if (!AreWords(ref left, ref Unsafe.Add(ref left, hasRight ? 1 : 0)))
            {
                break;
            }

            if (hasRight)
            {
                child += IsLess(ref left, ref Unsafe.Add(ref left, 1)) ? 0 : 1;
            }

            Swap(ref Unsafe.Add(ref first, at), ref Unsafe.Add(ref first, child));
        }

        index = (int)at;
        return (2 * at) + 1 >= items.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreWords(ref T a, ref T b)
    {
        var are = true;
        for (var i = 0; i < Width; i++)
        {
            are &= (Part(ref a, i).Big is null) & (Part(ref b, i).Big is null);
        }

        return are;
    }

    /// <summary>Without a branch, as which child is the lesser cannot be guessed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLess(ref T a, ref T b)
    {
        var isLess = false;
        for (var i = Width - 1; i >= 0; i--)
        {
            var (x, y) = (Part(ref a, i).Word, Part(ref b, i).Word);
            isLess = (x < y) | ((x == y) & isLess);
        }

        return isLess;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap(ref T a, ref T b)
    {
        for (var i = 0; i < Width; i++)
        {
            ref long x = ref Unsafe.AsRef(in Part(ref a, i).Word), y = ref Unsafe.AsRef(in Part(ref b, i).Word);
            (x, y) = (y, x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TomoInt Part(ref T item, int index) => ref Unsafe.Add(ref Unsafe.As<T, TomoInt>(ref item), index);
}
