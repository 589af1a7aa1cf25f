using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

[BuiltinsOf(Builtins.List)]
internal static class ListChanging
{
    [Builtin(
        "insert(list:&[T], item:T, at=0)",
        "Puts the item at a position: 0 appends it and -1 puts it before the last. Fails beyond the end.")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Insert<T>(Pointer place, T item, TomoInt at, Site site)
    {
        if (at.Word == 0 && Pointers.Target<TomoList>(place) is { IsPrivate: true } list)
        {
            Lists.Add(list, item);
        }
        else
        {
            InsertAnywhere(place, item, at, site);
        }
    }

    [Builtin("insert_all(list:&[T], items:[T], at=0)", "Puts several items at a position, as `insert` does one.")]
    public static void InsertAll(Pointer place, TomoList items, TomoInt at, Site site)
    {
        if (items.Count > 0)
        {
            // They may be this very list.
            var index = OpenGap(place, at, items.Freeze().Count, items.Items.GetType(), site);
            items.CopyTo(Pointers.Target<TomoList>(place), index);
        }
    }

    [Builtin("pop(list:&[T], index=-1 -> T?)", "Removes the item at a position and gives it, or gives `none` if there is no such item.")]
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Optional<T> Pop<T>(Pointer place, TomoInt index)
    {
        var list = Lists.Writable(place);
        var position = Positions.FromZero(index, list.Count);
        if ((ulong)position >= (uint)list.Count)
        {
            return default;
        }

        var item = list.At<T>((int)position);
        if (index.Word == -1)
        {
            list.Count--;
        }
        else
        {
            list.Close((int)position, 1);
        }

        return Optionals.Some(item);
    }

    [Builtin("remove_at(list:&[T], index=-1, count=1)", "Removes up to `count` items, starting at a position.")]
    public static void RemoveAt(Pointer place, TomoInt index, TomoInt count)
    {
        var list = Lists.Writable(place);
        if (Lists.Position(list, index) is >= 0 and var position && count.Word > 0)
        {
            list.Close(position, (int)Math.Min(count.Word, list.Count - position));
        }
    }

    [Builtin(
        "remove_item(list:&[T], item:T, max_count=-1)",
        "Removes the first `max_count` items that equal this one, or all if that is negative.")]
    public static void RemoveItem<T>(Pointer place, T item, TomoInt maxCount, Shape t)
    {
        var list = Lists.Writable(place);
        var kept = 0;
        for (var i = 0; i < list.Count; i++)
        {
            if (i - kept == maxCount.Word || !ValueOperations.Equal(list.At<T>(i), item, t))
            {
                list.At<T>(kept++) = list.At<T>(i);
            }
        }

        list.Count = kept;
    }

    [Builtin("clear(list:&[T])", "Removes every item.")]
    public static void Clear(Pointer place) => Pointers.Store(place, TomoList.Empty);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void InsertAnywhere<T>(Pointer place, T item, TomoInt at, Site site)
    {
        var index = OpenGap(place, at, 1, typeof(T[]), site);
        Pointers.Target<TomoList>(place).At<T>(index) = item;
    }

    /// <summary>Makes room in the list at a place and returns the gap's index.</summary>
    private static int OpenGap(Pointer place, TomoInt at, int length, Type arrayType, Site site)
    {
        ref var list = ref Pointers.Target<TomoList>(place);
        var index = Math.Max(0, Positions.FromZero(at, list.Count));
        if (index > list.Count)
        {
            throw Failures.BadIndex(at, list.Count, site);
        }

        if (index == list.Count && !list.IsPrivate)
        {
            list = list.Extended(length, arrayType);
        }
        else
        {
            Lists.Writable(place).Open((int)index, length, arrayType);
        }

        return (int)index;
    }
}
