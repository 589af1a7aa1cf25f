namespace Toc.Core.Ir;

/// <summary>The type of an IR value. Structs and classes are equal only to themselves, all others by their parts.</summary>
internal abstract class IrType
{
    public static readonly ScalarType Void = new("void", typeof(void), 0);
    public static readonly ScalarType Bool = new("bool", typeof(bool), 1);
    public static readonly ScalarType I8 = new("i8", typeof(sbyte), 1, Numeric.Signed);
    public static readonly ScalarType I16 = new("i16", typeof(short), 2, Numeric.Signed);
    public static readonly ScalarType I32 = new("i32", typeof(int), 4, Numeric.Signed);
    public static readonly ScalarType I64 = new("i64", typeof(long), 8, Numeric.Signed);
    public static readonly ScalarType U8 = new("u8", typeof(byte), 1, Numeric.Unsigned);
    public static readonly ScalarType U16 = new("u16", typeof(ushort), 2, Numeric.Unsigned);
    public static readonly ScalarType U32 = new("u32", typeof(uint), 4, Numeric.Unsigned);
    public static readonly ScalarType U64 = new("u64", typeof(ulong), 8, Numeric.Unsigned);
    public static readonly ScalarType F32 = new("f32", typeof(float), 4, Numeric.Float);
    public static readonly ScalarType F64 = new("f64", typeof(double), 8, Numeric.Float);

    /// <summary>The entry point of a function, whose signature each call supplies. Libraries see it as <c>nint</c>.</summary>
    public static readonly ScalarType Code = new("code", typeof(nint), 8);

    public static readonly HostType Object = new(typeof(object), []);

    /// <summary>Whether values point to an object on the managed heap, and can be null.</summary>
    public virtual bool IsReference => false;

    /// <summary>How much room a value takes in a field or variable. For a struct it is an estimate, and errs upwards.</summary>
    public virtual long Bytes => sizeof(long);

    public bool IsInteger => this is ScalarType { Numeric: Numeric.Signed or Numeric.Unsigned };

    public bool IsSigned => this is ScalarType { Numeric: Numeric.Signed };

    public bool IsFloat => this is ScalarType { Numeric: Numeric.Float };

    public static bool operator ==(IrType? left, IrType? right) => ReferenceEquals(left, right) || (left is not null && left.Equals(right));

    public static bool operator !=(IrType? left, IrType? right) => !(left == right);

    /// <summary>
    /// The IR's view of a C# type. A generic definition takes its arguments, which may be types of the program:
    /// <c>IrType.Of(typeof(List&lt;&gt;), point)</c>.
    /// </summary>
    public static IrType Of(Type type, params IrType[] arguments) =>
        HostType.Map(type, parameter => arguments[parameter.GenericParameterPosition]);

    /// <summary>Whether a value of this type can stand where the other is wanted, without a cast.</summary>
    public virtual bool Fits(IrType wanted) => this == wanted || (IsReference && wanted == Object);

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => base.GetHashCode();

    protected static long BytesOf(IEnumerable<Field> fields) => (fields.Sum(field => field.Type.Bytes) + sizeof(long) - 1) & -sizeof(long);
}

internal enum Numeric
{
    No,
    Signed,
    Unsigned,
    Float,
}

internal sealed class ScalarType(string name, Type clrType, int size, Numeric numeric = Numeric.No) : IrType
{
    public Type ClrType { get; } = clrType;

    /// <summary>In bytes, as stored in linear memory.</summary>
    public int Size { get; } = size;

    public override long Bytes => Size;

    public Numeric Numeric { get; } = numeric;

    public override string ToString() => name;
}

/// <summary>The location of a variable, field or element: a CLR byref. It can be passed to calls, but not kept on the heap.</summary>
internal sealed class RefType(IrType target) : IrType
{
    public IrType Target { get; } = target;

    public override bool Equals(object? obj) => obj is RefType other && other.Target == Target;

    public override int GetHashCode() => ~Target.GetHashCode();

    public override string ToString() => $"ref {Target}";
}
