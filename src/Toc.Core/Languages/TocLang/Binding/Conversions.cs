using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Implicit conversions, casts and truth values.</summary>
internal sealed class Conversions(Binder binder) : BinderPart(binder)
{
    /// <summary>There are two: <c>&amp;void</c> to and from any pointer, and a flexible number to the type that it meets.</summary>
    public static bool IsImplicit(TocType from, TocType to) => from == to || (from, to) switch
    {
        (PointerType, PointerType) => from == TocType.VoidPointer || to == TocType.VoidPointer,
        (TupleType source, TupleType target) =>
            source.Members.Count == target.Members.Count && source.Members.Zip(target.Members, IsImplicit).All(fits => fits),
        _ => from.IsFlexible && !to.IsFlexible && (to.IsFloat || (to.IsInteger && from.IsInteger)),
    };

    /// <summary>Changes a value's type with no questions asked, at once if it is constant.</summary>
    public static BoundExpression Change(BoundExpression value, TocType type)
    {
        if (value.Type == type)
        {
            return value;
        }

        if (value is BoundTuple tuple)
        {
            var wanted = new Queue<TocType>(type.Values);
            return new BoundTuple(
                value.Span,
                [.. tuple.Members.Select(member => Change(member, TocType.Giving([.. member.Type.Values.Select(_ => wanted.Dequeue())])))]);
        }

        // A float saturates at the range of int, and only then is cut to a narrower type.
        if (value.Type.IsFloat && type is { IsInteger: true, Size: < sizeof(long) })
        {
            value = Change(value, TocType.Int);
        }

        return value switch
        {
            BoundConstant { Number: { } number } => BoundConstant.Of(value.Span, type, ConstantFolding.Convert(number, type.Ir)),
            BoundConstant { Value: SliceValue slice } when type == TocType.Bool => BoundConstant.Of(value.Span, slice.Length != 0),
            _ => new BoundConversion(value.Span, type, value),
        };
    }

    /// <summary>Gives a flexible value the type it has when it meets nothing.</summary>
    public static BoundExpression Settle(BoundExpression value) => Change(value, value.Type.Settled);

    public BoundExpression Convert(BoundExpression value, TocType type)
    {
        if (value.Type.HasError || type.HasError)
        {
            return new BoundError(value.Span, type);
        }

        if (IsImplicit(value.Type, type))
        {
            return Change(value, type);
        }

        if (type == TocType.Type && value.Type is TupleType tuple && tuple.Members.All(member => member == TocType.Type))
        {
            return BoundConstant.Of(value.Span, Binder.Types.Denoted(value));
        }

        Diagnostics.Mismatch(value, type, IsCast(value.Type, type));
        return new BoundError(value.Span, type);
    }

    public BoundExpression ToIndex(BoundExpression index) =>
        index.Type.IsInteger ? Change(index, TocType.Int) : Convert(index, TocType.Int);

    public BoundExpression ToTruth(BoundExpression value)
    {
        if (value.Type.IsArithmetic || value.Type is PointerType or FunctionType or SliceType)
        {
            return Change(value, TocType.Bool);
        }

        if (!value.Type.HasError)
        {
            Diagnostics.NoTruthValue(value);
        }

        return new BoundError(value.Span, TocType.Bool);
    }

    public BoundExpression Cast(BoundExpression value, TocType type, Span span)
    {
        if (value.Type.HasError || type.HasError)
        {
            return new BoundError(span, type);
        }

        if (IsDubiousCast(value.Type, type))
        {
            Diagnostics.DubiousCast(span, value.Type, type);
        }
        else if (!IsCast(value.Type, type))
        {
            Diagnostics.BadCast(span, value.Type, type);
            return new BoundError(span, type);
        }

        // Even a cast to the same type gives a value, not a place.
        return value.IsPlace && value.Type == type ? new BoundConversion(span, type, value) : Change(value with { Span = span }, type);
    }

    private static bool IsCast(TocType from, TocType to) => (from, to) switch
    {
        _ when from == to => !from.IsCompileOnly && from != TocType.Void && from is not TupleType,
        (PointerType, PointerType) => true,
        (SliceType slice, PointerType pointer) => slice.Element == pointer.Target,
        _ when from == TocType.Char => to.IsInteger,
        _ when from.IsFloat => to.IsNumber || to == TocType.Bool,
        _ => from.IsArithmetic && to.IsArithmetic,
    };

    private static bool IsDubiousCast(TocType from, TocType to) => from switch
    {
        PointerType => to.IsInteger || to is FunctionType,
        FunctionType => to != from && to is PointerType or FunctionType,
        _ => from.IsInteger && to is PointerType,
    };
}
