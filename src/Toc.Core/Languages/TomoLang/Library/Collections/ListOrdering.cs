using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>Sorting, searching and heaps. Programs can print a heap, so its moves are those that the language fixes.</summary>
[BuiltinsOf(Builtins.List)]
internal static class ListOrdering
{
    private const string By = "by:func(x,y:&T -> Int32)?=none";

    [Builtin($"sorted(list:[T], {By} -> [T])", "The items in ascending order, equal ones staying as they were.")]
    public static TomoList Sorted(TomoList list, Optional<Closure> by, Shape t)
    {
        if (!by.HasValue && SortedWords(list) is { } words)
        {
            return words;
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

    /// <summary>Ints that fit a word are sorted as words, where stability cannot be seen. Null for any other list.</summary>
    private static TomoList? SortedWords(TomoList list)
    {
        if (list.Items is not TomoInt[])
        {
            return null;
        }

        var items = list.Span<TomoInt>();
        var words = new long[items.Length];
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Big is not null)
            {
                return null;
            }

            words[i] = items[i].Word;
        }

        Array.Sort(words);
        return TomoList.Of(Array.ConvertAll(words, word => new TomoInt(word)));
    }

    /// <summary>It holds the items as they were at the start, so a comparison that changes the list cannot lead it out of bounds.</summary>
    private readonly ref struct Heap<T>(TomoList list, Shape shape, Optional<Closure> by)
    {
        private readonly Span<T> _items = list.Span<T>();
        private readonly Ordering _order = new(list.Items, list.Start, shape, by);
        private readonly bool _isAllInts = !by.HasValue && shape.IsAllInts;

        public int Count => _items.Length;

        /// <summary>As is a queue's usual entry, a priority and a number. The JIT knows the size, and drops this case for others.</summary>
        private bool IsPairOfInts
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Unsafe.SizeOf<T>() == 2 * Unsafe.SizeOf<TomoInt>() && _isAllInts;
        }

        public void Rise(int index, int top)
        {
            for (int parent; index > top && Compare(index, parent = (index - 1) >> 1) < 0; index = parent)
            {
                var item = _items[index];
                Move(ref _items[index], ref _items[parent]);
                Move(ref _items[parent], ref item);
            }
        }

        /// <summary>The item goes all the way down before it rises, so it need not be put anywhere on the way.</summary>
        public void Sink(int top)
        {
            if (top >= Count)
            {
                return;
            }

            var (index, item) = (top, _items[top]);
            for (int child; (child = (2 * index) + 1) < Count; index = child)
            {
                child += child + 1 < Count ? ~Compare(child, child + 1) >>> 31 : 0;
                Move(ref _items[index], ref _items[child]);
            }

            Move(ref _items[index], ref item);
            Rise(index, top);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int Compare(int a, int b)
        {
            if (IsPairOfInts)
            {
                ref TomoInt x = ref IntsOf(ref _items[a]), y = ref IntsOf(ref _items[b]);
                if (x.Big == y.Big && Unsafe.Add(ref x, 1).Big == Unsafe.Add(ref y, 1).Big)
                {
                    return (2 * Sign(x.Word, y.Word)) + Sign(Unsafe.Add(ref x, 1).Word, Unsafe.Add(ref y, 1).Word);
                }
            }

            return _order.Compare(ref Unsafe.As<T, byte>(ref _items[a]), ref Unsafe.As<T, byte>(ref _items[b]));
        }

        /// <summary>Ints that fit a word move without the collector's write barrier.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Move(ref T place, ref T item)
        {
            if (IsPairOfInts)
            {
                IntMath.Store(ref IntsOf(ref place), IntsOf(ref item));
                IntMath.Store(ref Unsafe.Add(ref IntsOf(ref place), 1), Unsafe.Add(ref IntsOf(ref item), 1));
            }
            else
            {
                Lists.Assign(ref place, item);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref TomoInt IntsOf(ref T item) => ref Unsafe.As<T, TomoInt>(ref item);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int Sign(long x, long y) => (x > y ? 1 : 0) - (x < y ? 1 : 0);
    }
}
