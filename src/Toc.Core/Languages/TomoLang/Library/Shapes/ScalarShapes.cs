using System.Numerics;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>The shapes of Bool and the numbers.</summary>
internal static class ScalarShapes
{
    private static readonly Dictionary<string, Shape> ByName = new Shape[]
    {
        new NumberShape<byte>("Bool", typeof(bool)),
        new NumberShape<byte>("Byte"),
        new NumberShape<sbyte>("Int8"),
        new NumberShape<short>("Int16"),
        new NumberShape<int>("Int32"),
        new NumberShape<long>("Int64"),
        new NumberShape<float>("Num32"),
        new NumberShape<double>("Num"),
        new IntShape(),
    }.ToDictionary(shape => shape.Name);

    public static Shape Named(string name) => ByName[name];
}

/// <summary>Bool, or a number of a fixed size.</summary>
internal abstract class NumberShape(string name, Type clrType) : Shape(name)
{
    public override Type ClrType { get; } = clrType;

    public TypeCode Code { get; } = Type.GetTypeCode(clrType);
}

internal sealed class NumberShape<T>(string name, Type? clrType = null) : NumberShape(name, clrType ?? typeof(T))
    where T : struct, INumber<T>
{
    public override bool Equal(ref byte a, ref byte b) => As<T>(ref a) == As<T>(ref b);

    public override int Compare(ref byte a, ref byte b) => As<T>(ref a) < As<T>(ref b) ? -1 : As<T>(ref a) > As<T>(ref b) ? 1 : 0;

    public override int Hash(ref byte value) =>
        Hashing.OfWord(typeof(T) == typeof(long) ? As<long>(ref value) : As<T>(ref value).GetHashCode());
}

internal sealed class IntShape() : Shape("Int")
{
    public override Type ClrType => typeof(TomoInt);

    public override int LeadingInt => 0;

    public override bool IsAllInts => true;

    public override bool Equal(ref byte a, ref byte b) => IntMath.Equal(As<TomoInt>(ref a), As<TomoInt>(ref b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int Compare(ref byte a, ref byte b) => IntMath.Compare(As<TomoInt>(ref a), As<TomoInt>(ref b));

    public override int Hash(ref byte value) =>
        As<TomoInt>(ref value).Big?.Value.GetHashCode() ?? Hashing.OfWord(As<TomoInt>(ref value).Word);
}

internal enum TextKind
{
    Text,
    Lang,
    CString,
}

internal sealed class TextShape(string name, TextKind kind) : Shape(name)
{
    public TextKind Kind { get; } = kind;

    public override Type ClrType => typeof(TomoText);

    public override bool Equal(ref byte a, ref byte b) => TextOperations.Equal(As<TomoText>(ref a), As<TomoText>(ref b));

    public override int Compare(ref byte a, ref byte b) => Kind == TextKind.CString
        ? Math.Sign(As<TomoText>(ref a).Bytes.SequenceCompareTo(As<TomoText>(ref b).Bytes))
        : TextOperations.Compare(As<TomoText>(ref a), As<TomoText>(ref b));

    public override int Hash(ref byte value) => As<TomoText>(ref value).Hash();
}
