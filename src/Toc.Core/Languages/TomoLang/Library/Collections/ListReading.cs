using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

[BuiltinsOf(Builtins.List)]
internal static class ListReading
{
    [Builtin("has(list:[T], item:T -> Bool)", "Whether any item equals this one.")]
    public static bool Has<T>(TomoList list, T item, Shape t) => IndexOf(list, ref Unsafe.As<T, byte>(ref item), t) >= 0;

    [Builtin("find(list:[T], item:T -> Int?)", "The position of the first item that equals this one, or `none`.")]
    public static Optional<TomoInt> Find<T>(TomoList list, T item, Shape t) =>
        PositionOf(IndexOf(list, ref Unsafe.As<T, byte>(ref item), t));

    [Builtin("where(list:[T], predicate:func(item:&T -> Bool) -> Int?)", "The position of the first item that passes the test, or `none`.")]
    public static unsafe Optional<TomoInt> Where<T>(TomoList list, Closure predicate)
    {
        // The predicate may write through its pointer, so it is shown a copy.
        var copy = Pointers.New<T>(default!);
        list.Freeze();
        for (var i = 0; i < list.Count; i++)
        {
            Pointers.Store(copy, list.At<T>(i));
            if (((delegate*<object?, Pointer, bool>)predicate.Code)(predicate.State, copy))
            {
                return PositionOf(i);
            }
        }

        return default;
    }

    [Builtin(
        "slice(list:[T], first,last:Int -> [T])",
        "The items between two positions, inclusive; negative ones count from the end. It is empty if there is no `first` item.")]
    public static TomoList Slice(TomoList list, TomoInt first, TomoInt last)
    {
        var start = Lists.Position(list, first);
        return start < 0 ? TomoList.Empty : list.Slice(start, Math.Max(0, Positions.End(last, list.Count) - start));
    }

    [Builtin("from(list:[T], first:Int -> [T])", "The items from a position to the end.")]
    public static TomoList From(TomoList list, TomoInt first) => Slice(list, first, -1);

    [Builtin("to(list:[T], last:Int -> [T])", "The items from the start to a position, inclusive.")]
    public static TomoList To(TomoList list, TomoInt last) => Slice(list, 1, last);

    [Builtin("by(list:[T], stride:Int -> [T])", "Every so many items from the first, or with a negative stride from the last backward.")]
    public static TomoList By<T>(TomoList list, TomoInt stride)
    {
        if (stride.Word == 0 || list.Count == 0)
        {
            return TomoList.Empty;
        }

        var step = (int)Math.Clamp(stride.Word, -list.Count, list.Count);
        var first = step > 0 ? 0 : list.Count - 1;
        var items = new T[((list.Count - 1) / Math.Abs(step)) + 1];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = list.At<T>(first + (i * step));
        }

        return TomoList.Of(items);
    }

    [Builtin("reversed(list:[T] -> [T])", "The items from last to first.")]
    public static TomoList Reversed<T>(TomoList list) => By<T>(list, -1);

    [Builtin("unique(list:[T] -> {T})", "The set of the items, in the order they first appear.")]
    public static TomoTable Unique<T>(TomoList list, Shape t)
    {
        var set = Tables.New();
        foreach (var item in list.Span<T>())
        {
            Tables.Add(set, item, default(Present), t);
        }

        return set.Freeze();
    }

    [Builtin("counts(list:[T] -> {T:Int})", "How many times each item occurs, in the order they first appear.")]
    public static TomoTable Counts<T>(TomoList list, Shape t)
    {
        var counts = Tables.New();
        foreach (var item in list.Span<T>())
        {
            Tables.Add(counts, item, new TomoInt(TableFunctions.Get<T, TomoInt>(counts, item, t).Value.Word + 1), t);
        }

        return counts.Freeze();
    }

    public static int IndexOf(TomoList list, ref byte item, Shape shape)
    {
        for (var i = 0; i < list.Count; i++)
        {
            if (shape.Equal(ref list.At(i, shape), ref item))
            {
                return i;
            }
        }

        return -1;
    }

    private static Optional<TomoInt> PositionOf(int index) => index < 0 ? default : Optionals.Some<TomoInt>(index + 1);
}
