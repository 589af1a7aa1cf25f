using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Help;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>A type. Structs are equal only to themselves, all others when their parts are.</summary>
internal abstract record TocType
{
    /// <summary>Sizes stop growing here, far beyond any memory, so that sums and products of them cannot overflow.</summary>
    public const long LargestSize = 1L << 60;

    public static readonly PrimitiveType I8 = new("i8", Primitive.Integer, IrType.I8);
    public static readonly PrimitiveType I16 = new("i16", Primitive.Integer, IrType.I16);
    public static readonly PrimitiveType I32 = new("i32", Primitive.Integer, IrType.I32);
    public static readonly PrimitiveType Int = new("int", Primitive.Integer, IrType.I64);
    public static readonly PrimitiveType U8 = new("u8", Primitive.Integer, IrType.U8);
    public static readonly PrimitiveType U16 = new("u16", Primitive.Integer, IrType.U16);
    public static readonly PrimitiveType U32 = new("u32", Primitive.Integer, IrType.U32);
    public static readonly PrimitiveType U64 = new("u64", Primitive.Integer, IrType.U64);
    public static readonly PrimitiveType F32 = new("f32", Primitive.Float, IrType.F32);
    public static readonly PrimitiveType F64 = new("f64", Primitive.Float, IrType.F64);
    public static readonly PrimitiveType Bool = new("bool", Primitive.Bool, IrType.Bool);
    public static readonly PrimitiveType Char = new("char", Primitive.Char, IrType.I8);
    public static readonly PrimitiveType Void = new("void", Primitive.Other, IrType.Void);
    public static readonly PrimitiveType Type = new("Type", Primitive.CompileOnly, IrType.I64);
    public static readonly PrimitiveType Namespace = new("Namespace", Primitive.CompileOnly, IrType.I64);

    // Expressions can have these types, but programs cannot name them.
    public static readonly PrimitiveType Template = new("template", Primitive.CompileOnly, IrType.I64);
    public static readonly PrimitiveType Varargs = new("varargs", Primitive.Other, IrType.Void);
    public static readonly PrimitiveType Error = new("?", Primitive.Other, IrType.I64);
    public static readonly PrimitiveType FlexibleInteger = new("int", Primitive.Integer, IrType.I64, Flexible: true);
    public static readonly PrimitiveType FlexibleUnsigned = new("int", Primitive.Integer, IrType.U64, Flexible: true);
    public static readonly PrimitiveType FlexibleFloat = new("f32", Primitive.Float, IrType.F64, Flexible: true);

    public static readonly PointerType VoidPointer = new(Void);
    public static readonly SliceType String = new(Char);

    public virtual long Size => 8;

    public virtual int Alignment => 8;

    /// <summary>How the IR holds a value that is one number: an address, a handle or the number itself.</summary>
    public virtual ScalarType Ir => IrType.I64;

    /// <summary>It mentions <c>Type</c> or <c>Namespace</c>, so no variable can have it.</summary>
    public virtual bool IsCompileOnly => false;

    /// <summary>It mentions a type that could not be bound, which has been reported.</summary>
    public virtual bool HasError => false;

    public bool IsInteger => this is PrimitiveType { Kind: Primitive.Integer };

    public bool IsFloat => this is PrimitiveType { Kind: Primitive.Float };

    public bool IsNumber => IsInteger || IsFloat;

    /// <summary>A number, <c>char</c> or <c>bool</c>.</summary>
    public bool IsArithmetic => this is PrimitiveType { Kind: <= Primitive.Char };

    public bool IsFlexible => this is PrimitiveType { Flexible: true };

    /// <summary>An array or struct, whose values live in memory.</summary>
    public bool IsAggregate => this is ArrayType or TocStructType;

    /// <summary>What a flexible type becomes when it meets nothing.</summary>
    public TocType Settled => this switch
    {
        PrimitiveType { Flexible: true } => IsFloat ? F32 : Int,
        TupleType tuple => new TupleType([.. tuple.Members.Select(member => member.Settled)]),
        _ => this,
    };

    /// <summary>The values that an expression of this type gives: none, one or a tuple's.</summary>
    public IReadOnlyList<TocType> Values => this is TupleType tuple ? tuple.Members : this == Void ? [] : [this];

    public static PrimitiveType Named(string keyword) => keyword switch
    {
        "int" or "i64" => Int,
        "i8" => I8,
        "i16" => I16,
        "i32" => I32,
        "u8" => U8,
        "u16" => U16,
        "u32" => U32,
        "u64" => U64,
        "float" or "f32" => F32,
        "f64" => F64,
        "bool" => Bool,
        "char" => Char,
        "void" => Void,
        "Type" => Type,
        _ => Namespace,
    };

    /// <summary>The type that gives these values.</summary>
    public static TocType Giving(IReadOnlyList<TocType> values) => values switch
    {
        [] => Void,
        [var only] => only,
        _ => new TupleType(values),
    };

    public static long AlignUp(long offset, int alignment) => (offset + alignment - 1) & -alignment;

    public sealed override string ToString() => TypeText.Of(this);
}

internal enum Primitive
{
    Integer,
    Float,
    Bool,
    Char,
    CompileOnly,
    Other,
}

internal sealed record PrimitiveType(string Name, Primitive Kind, ScalarType Scalar, bool Flexible = false) : TocType
{
    public override long Size => Alignment;

    public override int Alignment => Math.Max(1, Scalar.Size);

    public override ScalarType Ir => Scalar;

    public override bool IsCompileOnly => Kind == Primitive.CompileOnly;

    public override bool HasError => this == Error;

    public bool Equals(PrimitiveType? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}

internal sealed record PointerType(TocType Target) : TocType
{
    public override bool IsCompileOnly { get; } = Target.IsCompileOnly;

    public override bool HasError { get; } = Target.HasError;
}

/// <summary>An array or a slice.</summary>
internal abstract record SequenceType(TocType Element) : TocType
{
    public override bool IsCompileOnly { get; } = Element.IsCompileOnly;

    public override bool HasError { get; } = Element.HasError;
}

internal sealed record SliceType(TocType Element) : SequenceType(Element)
{
    public const int LengthOffset = 8;

    public override long Size => 16;
}

internal sealed record ArrayType(TocType Element, long Length) : SequenceType(Element)
{
    public override long Size => (long)Int128.Min((Int128)Length * Element.Size, LargestSize);

    public override int Alignment => Element.Alignment;
}

/// <param name="IsVariadic">It takes C varargs after its parameters.</param>
internal sealed record FunctionType(IReadOnlyList<TocType> Parameters, TocType Result, bool IsVariadic = false) : TocType
{
    private readonly int _hash = Parameters.Aggregate(Result.GetHashCode(), (hash, parameter) => HashCode.Combine(hash, parameter));

    public override bool IsCompileOnly { get; } = Result.IsCompileOnly || Parameters.Any(parameter => parameter.IsCompileOnly);

    public override bool HasError { get; } = Result.HasError || Parameters.Any(parameter => parameter.HasError);

    public bool Equals(FunctionType? other) => ReferenceEquals(this, other) || (_hash == other?._hash
        && IsVariadic == other.IsVariadic && Result == other.Result && Parameters.SequenceEqual(other.Parameters));

    public override int GetHashCode() => _hash;
}

internal sealed record TupleType(IReadOnlyList<TocType> Members) : TocType
{
    public override bool IsCompileOnly => Members.Any(member => member.IsCompileOnly);

    public override bool HasError => Members.Any(member => member.HasError);

    public bool Equals(TupleType? other) => other is not null && Members.SequenceEqual(other.Members);

    public override int GetHashCode() => HashCode.Combine(Members.Count, Members[0]);
}
