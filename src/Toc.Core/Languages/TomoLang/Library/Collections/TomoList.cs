using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>
/// Tomo's <c>[T]</c>: a view of part of a <c>T[]</c>. It is not generic, so most of the library needs no compiling for each item type.
/// <para>
/// A list is born frozen. The first write through a pointer puts a private copy in that place, and later writes change that copy;
/// a program freezes it again when it copies it out of the place. The latest list made by joining also owns the spare room at
/// the end of its array, and hands it on to the next, so <c>xs ++= [x]</c> in a loop is linear.
/// </para>
/// </summary>
internal sealed class TomoList
{
    public const int MaxCount = 1 << 30;

    public static readonly TomoList Empty = Of(Array.Empty<object>());

    /// <summary>May be of another item type if it has no room at all. A slot that once held an item is never cleared.</summary>
    public Array Items;
    public int Start;
    public int Count;
    public bool IsPrivate;

    private bool _ownsRoom;

    private TomoList(Array items, int start, int count) => (Items, Start, Count) = (items, start, count);

    /// <summary>Keeps the array.</summary>
    public static TomoList Of(Array items) => new(items, 0, items.Length);

    public static TomoList Of(Array items, int count) => new(items, 0, count);

    /// <summary>An empty private list that will fill the array.</summary>
    public static TomoList Filling(Array items) => new(items, 0, 0) { IsPrivate = true, _ownsRoom = true };

    public static Array NewArray(Type arrayType, long length) => length <= MaxCount
        ? Array.CreateInstanceFromArrayType(arrayType, (int)length)
        : throw Fault.MemoryLimit($"A list or table may have at most {MaxCount} items.");

    /// <summary>The index, from 0, is not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T At<T>(int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<T[]>(Items)), (uint)(Start + index));

    /// <summary>The index, from 0, is not checked.</summary>
    public ref byte At(int index, Shape item) => ref item.At(Items, Start + index);

    public Span<T> Span<T>() => MemoryMarshal.CreateSpan(ref At<T>(0), Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomoList Freeze()
    {
        IsPrivate = false;
        return this;
    }

    public TomoList Slice(int start, int count) => count == 0 ? Empty : new(Freeze().Items, Start + start, count);

    /// <summary>A private list of the same items, with room for more.</summary>
    public TomoList Copy(Type arrayType, long capacity)
    {
        var copy = Filling(NewArray(arrayType, capacity));
        CopyTo(copy, 0);
        copy.Count = Count;
        return copy;
    }

    public TomoList Copy() => Copy(Items.GetType(), Count);

    /// <summary>A frozen list of the items at these indexes.</summary>
    public TomoList Pick(ReadOnlySpan<int> indexes)
    {
        var picked = NewArray(Items.GetType(), indexes.Length);
        for (var i = 0; i < indexes.Length; i++)
        {
            Array.Copy(Items, Start + indexes[i], picked, i, 1);
        }

        return Of(picked);
    }

    public void CopyTo(TomoList destination, int index)
    {
        if (Count > 0)
        {
            Array.Copy(Items, Start, destination.Items, destination.Start + index, Count);
        }
    }

    /// <summary>A list with more slots after these items, for the caller to fill at once. Only a private copy is private.</summary>
    public TomoList Extended(int extra, Type arrayType)
    {
        var count = (long)Count + extra;
        TomoList longer;
        if (_ownsRoom && Start + count <= Items.Length)
        {
            longer = new(Items, Start, 0) { _ownsRoom = true };
            (_ownsRoom, IsPrivate) = (false, false);
        }
        else
        {
            longer = Copy(arrayType, _ownsRoom ? Roomy(count) : count);
        }

        longer.Count = (int)count;
        return longer;
    }

    /// <summary>Opens a gap in a private list, for the caller to fill at once.</summary>
    public void Open(int index, int length, Type arrayType)
    {
        if ((long)Start + Count + length > Items.Length)
        {
            (Items, Start) = (Copy(arrayType, Roomy((long)Count + length)).Items, 0);
        }

        if (index < Count)
        {
            Array.Copy(Items, Start + index, Items, Start + index + length, Count - index);
        }

        Count += length;
    }

    /// <summary>Removes items from a private list. At either end nothing has to move.</summary>
    public void Close(int index, int length)
    {
        Count -= length;
        if (index == 0)
        {
            Start += length;
        }
        else if (index < Count)
        {
            Array.Copy(Items, Start + index + length, Items, Start + index, Count - index);
        }
    }

    /// <summary>How the IR shows a constant.</summary>
    public override string ToString() => Count == 0 ? "[]" : "[...]";

    private static long Roomy(long count) => Math.Max(count, Math.Clamp(count * 2, 4, MaxCount));
}
