using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>Compares the items of an array with a program's <c>by</c> function, or in their own order.</summary>
internal readonly unsafe struct Ordering(Array items, int start, Shape shape, Optional<Closure> by)
{
    /// <summary>Runs this short are sorted by insertion.</summary>
    private const int ShortRun = 8;

    private readonly int _leadingInt = by.HasValue ? -1 : shape.LeadingInt;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(int a, int b) => Compare(ref shape.At(items, start + a), ref shape.At(items, start + b));

    /// <summary>Both are in the array. Only the sign of the result counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(ref byte left, ref byte right)
    {
        if (_leadingInt >= 0 && WordOf(ref left) is var x && WordOf(ref right) is var y && x != y)
        {
            return (x > y ? 2 : 0) - 1;
        }

        return by.HasValue
            ? ((delegate*<object?, Pointer, Pointer, int>)by.Value.Code)(
                by.Value.State, Pointers.Into(items, ref left), Pointers.Into(items, ref right))
            : shape.Compare(ref left, ref right);
    }

    /// <summary>
    /// The indexes of the first so many items in ascending order. The sort is stable, and survives an inconsistent order.
    /// </summary>
    public int[] SortedIndexes(int count)
    {
        var indexes = new int[count];
        for (var i = 0; i < count; i++)
        {
            indexes[i] = i;
        }

        MergeSort(indexes, new int[count / 2]);
        return indexes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long WordOf(ref byte item) => Shape.As<TomoInt>(ref Unsafe.Add(ref item, _leadingInt)).Word;

    private void MergeSort(Span<int> indexes, Span<int> scratch)
    {
        if (indexes.Length <= ShortRun)
        {
            InsertionSort(indexes);
            return;
        }

        var middle = indexes.Length / 2;
        MergeSort(indexes[..middle], scratch);
        MergeSort(indexes[middle..], scratch);
        indexes[..middle].CopyTo(scratch);
        for (int left = 0, right = middle, next = 0; left < middle; next++)
        {
            indexes[next] = right < indexes.Length && Compare(scratch[left], indexes[right]) > 0 ? indexes[right++] : scratch[left++];
        }
    }

    private void InsertionSort(Span<int> indexes)
    {
        for (var i = 1; i < indexes.Length; i++)
        {
            for (var j = i; j > 0 && Compare(indexes[j - 1], indexes[j]) > 0; j--)
            {
                (indexes[j - 1], indexes[j]) = (indexes[j], indexes[j - 1]);
            }
        }
    }
}
