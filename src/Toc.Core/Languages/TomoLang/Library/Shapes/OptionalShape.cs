using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

internal sealed class OptionalShape(string name, Shape inner) : Shape(name)
{
    public Shape Inner { get; } = inner;

    public override Type ClrType => field ??= typeof(Optional<>).MakeGenericType(Inner.ClrType);

    private int[] Offsets => field ??= FieldOffsets.Of(ClrType);

    public ref byte Value(ref byte optional) => ref Unsafe.Add(ref optional, Offsets[0]);

    public ref bool HasValue(ref byte optional) => ref As<bool>(ref Unsafe.Add(ref optional, Offsets[1]));

    /// <summary>Marks the value that was just written as present, unless it is NaN: the one number that is unequal to itself.</summary>
    public void MarkPresent(ref byte optional) =>
        HasValue(ref optional) = Inner is not NumberShape || Inner.Equal(ref Value(ref optional), ref Value(ref optional));

    public override bool Equal(ref byte a, ref byte b) =>
        HasValue(ref a) == HasValue(ref b) && (!HasValue(ref a) || Inner.Equal(ref Value(ref a), ref Value(ref b)));

    public override int Compare(ref byte a, ref byte b) =>
        HasValue(ref a) && HasValue(ref b) ? Inner.Compare(ref Value(ref a), ref Value(ref b)) : HasValue(ref a).CompareTo(HasValue(ref b));

    public override int Hash(ref byte value) => HasValue(ref value) ? Inner.Hash(ref Value(ref value)) : 0;
}
