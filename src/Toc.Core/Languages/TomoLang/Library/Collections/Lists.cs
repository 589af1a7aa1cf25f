using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>What the language itself does with lists.</summary>
[BuiltinsOf(Builtins.List)]
internal static class Lists
{
    [Builtin("length:Int", "The number of items.")]
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Length(TomoList list) => new(list.Count);

    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(TomoList list) => list.Count;

    /// <summary>Says that the list is now held in a second place. Null, as in an enum's unused slot, is allowed.</summary>
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Share(TomoList? list) => list?.IsPrivate = false;

    /// <summary>The index from 0 that a program's index stands for, or -1 if there is no such item.</summary>
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Position(TomoList list, TomoInt index) =>
        (ulong)(index.Word - 1) < (uint)list.Count ? (int)index.Word - 1 : PositionFromEnd(list, index.Word);

    /// <summary>The index, from 0, is not checked.</summary>
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ItemAt<T>(TomoList list, int index) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<T[]>(list.Items)), (uint)(list.Start + index));

    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Optional<T> Item<T>(TomoList list, TomoInt index) =>
        Position(list, index) is >= 0 and var position ? Optionals.Some(ItemAt<T>(list, position)) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetItem<T>(Pointer place, TomoInt index, T item, Site site)
    {
        var list = Pointers.Target<TomoList>(place);
        if (list.IsPrivate && (ulong)(index.Word - 1) < (uint)list.Count)
        {
            list.At<T>((int)index.Word - 1) = item;
        }
        else
        {
            Slot<T>(place, index, site) = item;
        }
    }

    /// <summary>An empty list for <see cref="Add"/> to fill. It must be shared before it goes anywhere but into one place.</summary>
    [Effects(Effect.Reads)]
    public static TomoList New<T>(int capacity) => TomoList.Filling(new T[capacity]);

    /// <summary>Appends to a private list.</summary>
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add<T>(TomoList list, T item)
    {
        var index = list.Count;
        if (list.Start + index < Unsafe.As<T[]>(list.Items).Length)
        {
            list.Count = index + 1;
        }
        else
        {
            list.Open(index, 1, typeof(T[]));
        }

        list.At<T>(index) = item;
    }

    public static TomoList From<T>(IEnumerable<T> items)
    {
        var list = New<T>(4);
        foreach (var item in items)
        {
            Add(list, item);
        }

        return list.Freeze();
    }

    public static TomoList Concat(TomoList a, TomoList b)
    {
        if (a.Count == 0 || b.Count == 0)
        {
            return (a.Count == 0 ? b : a).Freeze();
        }

        var joined = a.Extended(b.Count, b.Items.GetType());
        b.CopyTo(joined, a.Count);
        return joined.Freeze();
    }

    /// <summary>The list at a place, copied first unless it is private to that place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoList Writable(Pointer place) => Pointers.Target<TomoList>(place) is { IsPrivate: true } list ? list : Unshare(place);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TomoList Unshare(Pointer place) => Pointers.Target<TomoList>(place) = Pointers.Target<TomoList>(place).Copy();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int PositionFromEnd(TomoList list, long index) => index < 0 && index >= -list.Count ? list.Count + (int)index : -1;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ref T Slot<T>(Pointer place, TomoInt index, Site site)
    {
        var list = Writable(place);
        var position = Position(list, index);
        return ref list.At<T>(position >= 0 ? position : throw Failures.BadIndex(index, list.Count, site));
    }
}
