using System.Runtime.CompilerServices;

namespace Toc.Core.Inspection;

/// <summary>Managed storage of any type: an offset into an object's fields, or with no object an address that never moves.</summary>
internal readonly struct Place(object? owner, nint offset = 0)
{
    public object? Owner { get; } = owner;

    public nint Offset { get; } = offset;

    public unsafe ref byte Start => ref Owner is null
        ? ref *(byte*)Offset
        : ref Unsafe.AddByteOffset(ref Unsafe.As<StrongBox<byte>>(Owner).Value, Offset);

    /// <summary>Of something that lies within an object.</summary>
    public static Place Within(object owner, ref byte part) => new(owner, Unsafe.ByteOffset(ref new Place(owner).Start, ref part));

    /// <summary>A new one, outside the program.</summary>
    public static Place Holding(object? reference) => new(new StrongBox<object?>(reference));

    public ref T As<T>() => ref Unsafe.As<byte, T>(ref Start);

    public Place Plus(nint bytes) => new(Owner, Offset + bytes);
}
