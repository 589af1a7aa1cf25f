using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>
/// A Tomo type as a running program needs it. The compiler makes one for each type whose values are compared, hashed, printed,
/// serialized or read from the command line, so none of that is generated or compiled for each program.
/// A value is handed over as a reference to its first byte, which the shape knows how to read.
/// </summary>
/// <param name="name">The type as Tomo prints it.</param>
internal abstract class Shape(string name)
{
    private int _size;

    public string Name { get; } = name;

    /// <summary>The type that holds the values.</summary>
    public abstract Type ClrType { get; }

    /// <summary>The bytes that a value takes in a field or an array.</summary>
    public int Size => _size > 0 ? _size : Measure();

    /// <summary>Where in a value the Int is that it is ordered by first, or -1 if there is none.</summary>
    public virtual int LeadingInt => -1;

    /// <summary>Whether a value is nothing but Ints, one after another in the order that they are compared.</summary>
    public virtual bool IsAllInts => false;

    /// <summary>A value of a reference type or of a struct, at a place that some shape described.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T As<T>(ref byte value) => ref Unsafe.As<byte, T>(ref value);

    public abstract bool Equal(ref byte a, ref byte b);

    /// <summary>-1, 0 or 1.</summary>
    public abstract int Compare(ref byte a, ref byte b);

    /// <summary>Its low bits are as well mixed as its high ones.</summary>
    public abstract int Hash(ref byte value);

    /// <summary>An item of an array of this type. The index is not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte At(Array items, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<byte[]>(items)), (nint)index * Size);

    public Array NewArray(long length) => TomoList.NewArray(ClrType.MakeArrayType(), length);

    /// <summary>A pointer to a new place that is all zero, for the caller to fill at once.</summary>
    public Pointer NewPlace()
    {
        if (RunContext.Current is not { Stepper: not null } debugged)
        {
            return new(RuntimeHelpers.GetUninitializedObject(typeof(Cell<>).MakeGenericType(ClrType)), 0);
        }

        var owner = NewArray(1);
        debugged.Numbering.Add(owner);
        return Pointers.Into(owner, ref At(owner, 0));
    }

    public override string ToString() => Name;

    private int Measure() => _size = RuntimeHelpers.SizeOf(ClrType.TypeHandle);
}
