using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>
/// A private list as a binary heap. Programs can print one, so its moves are those that the language fixes. It holds the items as they
/// were at the start, so a comparison that changes the list cannot lead it out of bounds.
/// </summary>
internal readonly ref struct Heap<T>(TomoList list, Shape shape, Optional<Closure> by)
{
    private readonly Span<T> _items = list.Span<T>();
    private readonly Array _array = list.Items;
    private readonly bool _isAllInts = !by.HasValue && shape.IsAllInts;

    public int Count => _items.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Rise(int index, int top)
    {
        if (!_isAllInts || !WordHeap<T>.Rise(_items, ref index, top))
        {
            RiseInOrder(index, top);
        }
    }

    /// <summary>The item goes all the way down before it rises, so it need not be compared on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Sink(int top)
    {
        var index = top;
        if (top < Count)
        {
            Rise(_isAllInts && WordHeap<T>.Fall(_items, ref index) ? index : FallInOrder(index), top);
        }
    }

    private void RiseInOrder(int index, int top)
    {
        var order = new Ordering(_array, 0, shape, by);
        for (int parent; index > top && Compare(order, index, parent = (index - 1) >> 1) < 0; index = parent)
        {
            var item = _items[index];
            Lists.Assign(ref _items[index], _items[parent]);
            Lists.Assign(ref _items[parent], item);
        }
    }

    private int FallInOrder(int index)
    {
        var (order, item) = (new Ordering(_array, 0, shape, by), _items[index]);
        for (int child; (child = (2 * index) + 1) < Count; index = child)
        {
            child += child + 1 < Count ? ~Compare(order, child, child + 1) >>> 31 : 0;
            Lists.Assign(ref _items[index], _items[child]);
        }

        Lists.Assign(ref _items[index], item);
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Compare(in Ordering order, int a, int b) =>
        order.Compare(ref Unsafe.As<T, byte>(ref _items[a]), ref Unsafe.As<T, byte>(ref _items[b]));
}
