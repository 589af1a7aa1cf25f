using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Where a type stands, which decides whether it may be <c>void</c>, a tuple or a bare template.</summary>
internal enum TypeUse
{
    /// <summary>The type of one value.</summary>
    Value,

    /// <summary>Behind a pointer, or measured: <c>void</c> too.</summary>
    Target,

    /// <summary>Of a declaration: a tuple too.</summary>
    Declaration,

    /// <summary>Of a function's result: <c>void</c> or a tuple too.</summary>
    Result,

    /// <summary>As a value in its own right.</summary>
    Any,
}

/// <summary>Implicit conversions, casts and truth values, and the constant that an expression stands for.</summary>
internal sealed class Conversions(Binder binder, ConstantEvaluator constants) : BinderPart(binder)
{
    /// <summary>There are two: <c>&amp;void</c> to and from any pointer, and a flexible number to the type that it meets.</summary>
    public static bool IsImplicit(TocType from, TocType to) => from == to || (from, to) switch
    {
        (PointerType, PointerType) => from == TocType.VoidPointer || to == TocType.VoidPointer,
        (TupleType source, TupleType target) =>
            source.Members.Count == target.Members.Count && source.Members.Zip(target.Members, IsImplicit).All(fits => fits),
        _ => from.IsFlexible && !to.IsFlexible && (to.IsFloat || (to.IsInteger && from.IsInteger)),
    };

    public static bool CanDenoteType(BoundExpression expression) =>
        expression.Type == TocType.Type || (expression.Type is TupleType tuple && tuple.Members.All(member => member == TocType.Type));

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

        if (type == TocType.Type && CanDenoteType(value))
        {
            return BoundConstant.Of(value.Span, ToType(value));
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

    public long? ToConstantInteger(BoundExpression value, string subject) =>
        (constants.Evaluate(ToIndex(value), subject) as BoundConstant)?.Number?.Bits;

    public string? ToConstantText(BoundExpression value, string subject) =>
        ((constants.Evaluate(Convert(value, TocType.String), subject) as BoundConstant)?.Value as SliceValue)?.Text;

    public TocType ToType(BoundExpression expression, TypeUse use = TypeUse.Any)
    {
        if (!CanDenoteType(expression))
        {
            return expression.Type.HasError ? TocType.Error : Diagnostics.NotAType(expression).Type;
        }

        var type = constants.Evaluate(expression, "this type") switch
        {
            BoundConstant { Value: TypeValue value } => value.Type,
            BoundTuple tuple => new TupleType([.. tuple.Members.SelectMany(member => ToType(member, TypeUse.Declaration).Values)]),
            _ => TocType.Error,
        };
        bool fits = use == TypeUse.Any || type switch
        {
            StructTemplateType => false,
            TupleType => use is TypeUse.Declaration or TypeUse.Result,
            _ => type != TocType.Void || use is TypeUse.Target or TypeUse.Result,
        };
        return fits ? type : Diagnostics.MisplacedType(expression.Span, type).Type;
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
            Diagnostics.BadCast(span, value, type);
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
