using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>Sorting, searching and heaps.</summary>
[BuiltinsOf(Builtins.List)]
internal static class ListOrdering
{
    private const string By = "by:func(x,y:&T -> Int32)?=none";

    [Builtin($"sorted(list:[T], {By} -> [T])", "The items in ascending order, equal ones staying as they were.")]
    public static TomoList Sorted(TomoList list, Optional<Closure> by, Shape t)
    {
        if (!by.HasValue && list.Items is TomoInt[] && WordSort.Sorted(list.Span<TomoInt>()) is { } words)
        {
            return TomoList.Of(words);
        }

        // A comparison may write through its pointers, so it is shown a copy.
        var source = by.HasValue ? list.Copy() : list;
        return source.Pick(new Ordering(source.Items, source.Start, t, by).SortedIndexes(source.Count));
    }

    [Builtin($"sort(list:&[T], {By})", "Puts the items in ascending order, equal ones staying as they were.")]
    public static void Sort(Pointer place, Optional<Closure> by, Shape t) =>
        Pointers.Store(place, Sorted(Pointers.Load<TomoList>(place), by, t));

    [Builtin(
        $"binary_search(list:[T], target:T, {By} -> Int)",
        "In a sorted list, the position of an item that equals the target, or else where the target belongs.")]
    public static TomoInt BinarySearch<T>(TomoList list, T target, Optional<Closure> by, Shape t)
    {
        T[] pair = [target, target];
        var order = new Ordering(pair, 0, t, by);
        var (low, high) = (0, list.Count - 1);
        while (low <= high && high < list.Count)
        {
            var middle = (low + high) / 2;
            pair[0] = list.At<T>(middle);
            var comparison = order.Compare(0, 1);
            if (comparison == 0)
            {
                return middle + 1;
            }

            (low, high) = comparison < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return low + 1;
    }

    [Builtin($"heapify(list:&[T], {By})", "Arranges the items as a binary heap with the least first.")]
    public static void Heapify<T>(Pointer place, Optional<Closure> by, Shape t)
    {
        var heap = new Heap<T>(Lists.Writable(place), t, by);
        for (var i = (heap.Count / 2) - 1; i >= 0; i--)
        {
            heap.Sink(i);
        }
    }

    [Builtin($"heap_push(list:&[T], item:T, {By})", "Adds an item to a heap.")]
    public static void HeapPush<T>(Pointer place, T item, Optional<Closure> by, Shape t)
    {
        var list = Lists.Writable(place);
        Lists.Add(list, item);
        new Heap<T>(list, t, by).Rise(list.Count - 1, 0);
    }

    [Builtin($"heap_pop(list:&[T], {By} -> T?)", "Removes the least item of a heap and gives it, or gives `none` if the heap is empty.")]
    public static Optional<T> HeapPop<T>(Pointer place, Optional<Closure> by, Shape t)
    {
        var list = Lists.Writable(place);
        if (list.Count == 0)
        {
            return default;
        }

        var least = list.At<T>(0);
        list.At<T>(0) = list.At<T>(--list.Count);
        new Heap<T>(list, t, by).Sink(0);
        return Optionals.Some(least);
    }
}
