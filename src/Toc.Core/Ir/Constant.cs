using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>A value known when compiling. With no bits and no object it is the zero of its type, whatever that is.</summary>
internal sealed class Constant : Value
{
    public static readonly Constant False = new(IrType.Bool, 0);
    public static readonly Constant True = new(IrType.Bool, 1);

    /// <summary>The <see cref="RunContext"/> that the code runs in, for a library method too hot to look it up by thread.</summary>
    public static readonly Constant CurrentRun = OfRun(typeof(RunContext), "run");

    private Constant(IrType type, long bits, object? payload = null, string? name = null)
        : base(type) => (Bits, Payload, Name) = (bits, payload, name);

    /// <summary>An integer or bool extended to 64 bits as its type says, or the bits of a float widened to a double.</summary>
    public long Bits { get; }

    /// <summary>A library object, a boxed library struct, a <see cref="Function"/> or an array of functions.</summary>
    public object? Payload { get; }

    /// <summary>How the IR's text shows it, when that says more than the value.</summary>
    public string? Name { get; }

    public double AsDouble => BitConverter.Int64BitsToDouble(Bits);

    public bool IsZero => Bits == 0 && Payload is null;

    public static Constant Zero(IrType type) => new(type, 0);

    public static Constant Bool(bool value) => value ? True : False;

    public static Constant I32(int value) => new(IrType.I32, value);

    public static Constant I64(long value) => new(IrType.I64, value);

    /// <summary>Keeps as many low bits as the type has.</summary>
    public static Constant Integer(IrType type, long value)
    {
        int unused = 64 - 8 * ((ScalarType)type).Size;
        return new(type, type.IsSigned ? value << unused >> unused : value << unused >>> unused);
    }

    /// <summary>Rounds to the type's precision.</summary>
    public static Constant Float(IrType type, double value) =>
        new(type, BitConverter.DoubleToInt64Bits(type == IrType.F32 ? (float)value : value));

    /// <summary>An address in linear memory, shown by the name of what is there.</summary>
    public static Constant Address(long address, string name) => new(IrType.I64, address, name: name);

    /// <summary>
    /// A library object, or a value of a library struct. It belongs to this compilation, whose one run may change it.
    /// Its <c>ToString</c> is what the IR's text shows.
    /// </summary>
    public static Constant Object(object value, IrType? type = null) => new(type ?? IrType.Of(value.GetType()), 0, value);

    /// <summary>Stands for an object of which each run has its own. The linker supplies it.</summary>
    public static Constant OfRun(Type type, string name) => new(IrType.Of(type), 0, new object(), name);

    /// <summary>A function's entry point, for an indirect call or for a library to call back.</summary>
    public static Constant Code(Function function) => new(IrType.Code, 0, function);

    /// <summary>An <c>nint[]</c> of entry points, with zero for each null. Every use of this constant gives the same array.</summary>
    public static Constant CodeTable(Function?[] functions, string name) => new(HostType.ArrayOf(IrType.Code), 0, functions, name);

    /// <summary>The same value, shown by what it stands for, as a tag is by its class.</summary>
    public Constant Named(string name) => new(Type, Bits, Payload, name);

    public override bool Equals(object? obj) => obj is Constant other && other.Bits == Bits && other.Type == Type
        && (ReferenceEquals(other.Payload, Payload)
            || (!Type.IsReference && Payload is not null && RuntimeHelpers.Equals(other.Payload, Payload)));

    public override int GetHashCode() =>
        HashCode.Combine(Bits, Payload is ValueType ? Payload.GetHashCode() : RuntimeHelpers.GetHashCode(Payload));
}
