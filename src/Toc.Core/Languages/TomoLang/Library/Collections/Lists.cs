using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>What the language itself does with lists.</summary>
[BuiltinsOf(Builtins.List)]
internal static class Lists
{
    [Builtin("length:Int", "The number of items.")]
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Length(TomoList list) => new(list.Count);

    [Effects(Effect.Reads, Touches = Region.Lengths, Means = Meaning.Length)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(TomoList list) => list.Count;

    /// <summary>For a list in a cell. Copying it there leaves this as it is.</summary>
    [Effects(Effect.Reads, Touches = Region.Lengths, Means = Meaning.Length)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long LengthAt(ref TomoList place) => (uint)place.Count;

    /// <summary>
    /// For a list outside a cell, whose length never changes. It is frozen already unless a <c>for &amp;</c> has lent it out,
    /// and this makes sure.
    /// </summary>
    [Effects(Effect.Checks, Means = Meaning.Length)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long LengthOf(TomoList list, Site site) => (uint)list.Freeze().Count;

    [Effects(Effect.Reads, Touches = Region.Headers, Means = Meaning.Items)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Items<T>(TomoList list) => ref list.At<T>(0);

    /// <summary>Says that the list is now held in a second place. Null, as in an enum's unused slot, is allowed.</summary>
    [Effects(Effect.Writes, Touches = Region.Headers)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Share(TomoList? list) => list?.IsPrivate = false;

    /// <summary>The index from 0 that a program's index stands for, or -1 if there is no such item.</summary>
    public static int Position(TomoList list, TomoInt index) =>
        Positions.FromZero(index, list.Count) is var position && (ulong)position < (ulong)list.Count ? (int)position : -1;

    /// <summary>The index, from 0, is not checked.</summary>
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ItemAt<T>(TomoList list, int index) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<T[]>(list.Items)), (uint)(list.Start + index));

    /// <inheritdoc cref="IntMath.Store"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Assign<T>(ref T place, T item)
    {
        if (typeof(T) == typeof(TomoInt))
        {
            IntMath.Store(ref Unsafe.As<T, TomoInt>(ref place), (TomoInt)(object)item!);
        }
        else
        {
            place = item;
        }
    }

    /// <summary>An empty list for <see cref="Add"/> to fill. It must be shared before it goes anywhere but into one place.</summary>
    [Effects(Effect.Reads)]
    public static TomoList New<T>(int capacity) => TomoList.Filling(new T[capacity]);

    /// <summary>Makes room in a new list. The loop that fills it may end early, so a huge count is not taken at its word.</summary>
    [Effects(Effect.Writes, Touches = Region.Headers)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Expect<T>(TomoList list, long count)
    {
        const int MostBytes = 32 << 20;
        if (list.Count == 0 && count > list.Items.Length)
        {
            list.Items = new T[Math.Min(count, MostBytes / Unsafe.SizeOf<T>())];
        }
    }

    /// <summary>Appends to a private list.</summary>
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add<T>(TomoList list, T item)
    {
        var (items, slot) = (Unsafe.As<T[]>(list.Items), list.Start + list.Count);
        if (slot < items.Length)
        {
            list.Count++;
            Assign(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (uint)slot), item);
        }
        else
        {
            GrowAndAdd(list, item);
        }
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
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoList Writable(Pointer place)
    {
        ref var list = ref Pointers.Target<TomoList>(place);
        if (!list.IsPrivate)
        {
            Unshare(ref list);
        }

        return list;
    }

    /// <summary>A pointer into the list at a place, which it makes private. The index, from 0, was in the list when a pass began.</summary>
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pointer PointerToItem<T>(Pointer place, int index, Site site = Site.LastCall)
    {
        var list = Writable(place);
        if (index >= list.Count)
        {
            Failures.ListResized(site);
        }

        return Pointers.Into(list.Items, ref Unsafe.As<T, byte>(ref list.At<T>(index)));
    }

    [Effects(Effect.Writes, Touches = Region.Variables | Region.Items | Region.Headers)]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Unshare(ref TomoList place) => place = place.Copy();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void GrowAndAdd<T>(TomoList list, T item)
    {
        list.Open(list.Count, 1, typeof(T[]));
        list.At<T>(list.Count - 1) = item;
    }
}
