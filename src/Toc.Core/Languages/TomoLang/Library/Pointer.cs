using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>
/// Tomo's <c>@T</c> and <c>&amp;T</c>. One may point into a struct and still be kept on the heap, which a CLR byref may not,
/// so it is the object that holds the target and the target's offset in it.
/// </summary>
internal readonly record struct Pointer
{
    public readonly object Owner;
    public readonly nint Offset;

    public Pointer(object owner, nint offset) => (Owner, Offset) = (owner, offset);
}

/// <summary>Where a heap value, or a variable whose address is taken, lives. Most <c>@</c> pointers are held as just this.</summary>
internal abstract class Cell
{
    /// <inheritdoc cref="Pointers.New"/>
    [Effects(Effect.Writes, Touches = Region.None)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cell New<T>(T value) => new Cell<T> { Value = value };

    /// <inheritdoc cref="Pointers.Target"/>
    [Effects(Effect.Checks, Means = Meaning.Location)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Target<T>(Cell cell, Site site) => ref Unsafe.As<Cell<T>>(cell).Value;
}

internal sealed class Cell<T> : Cell
{
    public T Value = default!;
}

internal static class Pointers
{
    // Not droppable: a program that only piles up cells must run out of memory whether or not it is optimised.
    [Effects(Effect.Writes, Touches = Region.None)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pointer New<T>(T value) => new(Cell.New(value), 0);

    /// <param name="site">Not used, as this cannot fail; taking it spares the program from recording its place before the call.</param>
    [Effects(Effect.Checks, Means = Meaning.Location)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Target<T>(Pointer pointer, Site site = Site.LastCall) =>
        ref Unsafe.As<byte, T>(ref Unsafe.AddByteOffset(ref Unsafe.As<Cell<byte>>(pointer.Owner).Value, pointer.Offset));

    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(Pointer pointer) => Target<T>(pointer);

    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Pointer pointer, T value) => Target<T>(pointer) = value;

    /// <summary>A pointer to a field that lies within another pointer's target.</summary>
    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pointer Within<T>(Pointer outer, ref T field) => Into(outer.Owner, ref Unsafe.As<T, byte>(ref field));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pointer Into(object owner, ref byte target) =>
        new(owner, Unsafe.ByteOffset(ref Unsafe.As<Cell<byte>>(owner).Value, ref target));

    [Effects(Effect.Pure)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(Pointer a, Pointer b) => a.Owner == b.Owner && a.Offset == b.Offset;
}
