using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>Lowers indexing and slicing, with their bounds checks.</summary>
internal sealed class ElementLowerer(Lowerer lowerer, IrBuilder builder, ExpressionLowerer expressions)
{
    /// <summary>Where the elements of an array or slice start, and how many there are.</summary>
    public (Value Data, Value Length) View(SequenceType type, Value sequence) => type is ArrayType array
        ? (sequence, Constant.I64(array.Length))
        : (builder.GetField(sequence, lowerer.Convention.Data), builder.GetField(sequence, lowerer.Convention.Length));

    /// <summary>A count of elements in bytes.</summary>
    public Value Scale(Value count, TocType element) =>
        element.Size == 1 ? count : builder.Binary(Op.Multiply, count, Constant.I64(element.Size));

    public Place Element(Value data, Value index, TocType element) => index is Constant known
        ? Place.At(element, data, known.Bits * element.Size)
        : Place.At(element, builder.Binary(Op.Add, data, Scale(index, element)));

    /// <param name="allowEnd">The index may equal the length.</param>
    public Place Locate(BoundIndex access, bool allowEnd)
    {
        var (data, length) = View((SequenceType)access.Target.Type, expressions.Lower(access.Target));
        var index = expressions.Lower(access.Index);
        RejectNegative(length, nameof(BoundsFaults.BadIndex), index);
        if (!allowEnd)
        {
            builder.CheckIndex(index, length);
        }
        else if (index is not Constant { IsZero: true })
        {
            var isPastEnd = builder.Binary(Op.Greater, builder.Convert(index, IrType.U64), builder.Convert(length, IrType.U64));
            FailIf(isPastEnd, nameof(BoundsFaults.BadIndex), index, length);
        }

        return Element(data, index, access.Type);
    }

    public Value Slice(BoundSlice slice)
    {
        var type = (SequenceType)slice.Target.Type;
        var (data, length) = View(type, expressions.Lower(slice.Target));
        var from = slice.From is null ? Constant.I64(0) : expressions.Lower(slice.From);
        var to = slice.To is null ? length : expressions.Lower(slice.To);
        RejectNegative(length, nameof(BoundsFaults.BadRange), from, to);
        builder.CheckRange(from, to, length);
        var start = expressions.Storage.AddressOf(Element(data, from, type.Element));
        return builder.MakeStruct(lowerer.Convention.Slice, start, slice.From is null ? to : builder.Binary(Op.Subtract, to, from));
    }

    private void RejectNegative(Value length, string fault, params Value[] bounds)
    {
        if (lowerer.LengthsCanBeNegative && length is not Constant)
        {
            FailIf(builder.Binary(Op.Less, length, Constant.I64(0)), fault, [.. bounds, length]);
        }
    }

    private void FailIf(Value isBad, string fault, params Value[] operands) => builder.If(
        isBad,
        () =>
        {
            builder.Call(HostMethod.Of(typeof(BoundsFaults), fault), operands);
            builder.Unreachable();
        },
        label: "bad.index");
}

/// <summary>Reports the failures of the bounds checks that the IR has no instruction for.</summary>
internal static class BoundsFaults
{
    public static void BadIndex(long index, long length, Site site) => throw Fault.BadIndex(index, length, site);

    public static void BadRange(long from, long to, long length, Site site) => throw Fault.BadRange(from, to, length, site);
}
