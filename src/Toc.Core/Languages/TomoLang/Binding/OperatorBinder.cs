using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds prefix and binary operators, built in and overloaded.</summary>
internal sealed class OperatorBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression Bind(BinarySyntax syntax, TomoType? hint)
    {
        var op = syntax.Operator;
        var left = Binder.Bind(syntax.Left, op.IsMinOrMax() || op is BinaryOperator.Or or BinaryOperator.Concatenate ? hint : null);
        var right = Binder.Bind(syntax.Right, HintFrom(left));
        return op.IsMinOrMax() ? Binder.Reductions.BindMinOrMax(syntax, left, right) : Apply(syntax.Span, op, left, right);
    }

    /// <summary>The right operand may name the tags of the left one's enum.</summary>
    public static TomoType? HintFrom(BoundExpression left) =>
        left.Type.IsComplete && left is not BoundConstant ? left.Type.WithoutPointers : null;

    public BoundExpression BindPrefix(PrefixSyntax syntax)
    {
        var operand = Binder.BindValue(syntax.Operand);
        var value = AccessBinder.ThroughPointers(operand);
        bool isNot = syntax.Operator == PrefixOperator.Not;
        BoundExpression? result = (value.Type, isNot) switch
        {
            ({ IsError: true }, _) => new BoundError(syntax.Span),
            (IntegerType or FloatType, false) => new BoundNegate(syntax.Span, value),
            (var type, true) when type is IntegerType || type == Types.Bool => new BoundNot(syntax.Span, value),
            _ => TryOverload(syntax.Span, value.Type, isNot ? "negated" : "negative", operand),
        };
        if (result is null && isNot && operand.Type is OptionalType or ListType or TableType or TextType)
        {
            result = new BoundNot(syntax.Span, new BoundTruth(operand));
        }

        return result ?? Diagnostics.BadOperand(syntax, operand.Type);
    }

    public BoundExpression Apply(Span span, BinaryOperator op, BoundExpression left, BoundExpression right)
    {
        left = Converter.RequireResult(left);
        right = right.Type == Types.Abort && op is BinaryOperator.Or or BinaryOperator.And ? right : Converter.RequireResult(right);
        if (left.Type.IsError || right.Type.IsError)
        {
            return op.IsComparison() ? new BoundRetype(Types.Bool, new BoundError(span)) : new BoundError(span);
        }

        var result = op switch
        {
            _ when op.IsComparison() || op == BinaryOperator.Compare => TryCompare(span, op, left, right),
            BinaryOperator.Concatenate => TryOverload(span, op, left, right) ?? TryConcatenate(span, left, right),
            _ when op.IsLogical() =>
                TryLogic(span, op, left, right) ?? TryArithmetic(span, op, left, right) ?? TryOverload(span, op, left, right),
            _ => TryArithmetic(span, op, left, right) ?? TryOverload(span, op, left, right),
        };
        return result ?? Diagnostics.BadOperands(span, op, left, right);
    }

    public BoundComparison? TryCompare(Span span, BinaryOperator op, BoundExpression left, BoundExpression right)
    {
        if (left.Type.IsNumeric() && right.Type.IsNumeric() && (Converter.IsIntegerLiteral(left) || Converter.IsIntegerLiteral(right)))
        {
            var type = Converter.IsIntegerLiteral(left) ? right.Type : left.Type;
            return new(span, op, Converter.Convert(left, type, Strength.Weak), Converter.Convert(right, type, Strength.Weak));
        }

        // Serialization comes last, so that `bytes == maybe_bytes` means what it seems to.
        return Convert(Strength.WeakWithoutSerialization) ?? Convert(Strength.Weak);

        BoundComparison? Convert(Strength strength) =>
            Converter.TryConvert(right, left.Type, strength) is { } asLeft ? new(span, op, left, asLeft)
            : Converter.TryConvert(left, right.Type, strength) is { } asRight ? new(span, op, asRight, right)
            : null;
    }

    /// <summary>The type that both operands of arithmetic are brought to.</summary>
    public static TomoType? OperandType(BoundExpression left, BoundExpression right) => (left.Type, right.Type) switch
    {
        _ when !left.Type.IsNumeric() || !right.Type.IsNumeric() => null,
        _ when Converter.IsIntegerLiteral(left) => right.Type,
        _ when Converter.IsIntegerLiteral(right) => left.Type,
        (IntegerType a, IntegerType b) => a.Holds(b) ? a : b.Holds(a) ? b : null,
        (FloatType, _) => left.Type,
        _ => right.Type,
    };

    private static BoundExpression? AsBool(BoundExpression operand) => operand.Type switch
    {
        OptionalType { IsComplete: true } => new BoundTruth(operand),
        _ when operand.Type == Types.Abort => new BoundRetype(Types.Bool, operand),
        _ => operand.Type.WithoutPointers == Types.Bool ? AccessBinder.ThroughPointers(operand) : null,
    };

    private BoundBinary? TryArithmetic(Span span, BinaryOperator op, BoundExpression left, BoundExpression right)
    {
        (left, right) = (AccessBinder.ThroughPointers(left), AccessBinder.ThroughPointers(right));
        return OperandType(left, right) is { } type && (type is IntegerType || !(op.IsShift() || op.IsLogical()))
            ? new(span, op, Converter.Convert(left, type, Strength.Strong), Converter.Convert(right, type, Strength.Strong))
            : null;
    }

    private BoundExpression? TryLogic(Span span, BinaryOperator op, BoundExpression left, BoundExpression right)
    {
        if (op == BinaryOperator.Or && left is BoundNone { Type.IsComplete: false })
        {
            return right.Type.HasValues ? right : null;
        }

        if (op == BinaryOperator.Or && left.Type is OptionalType { IsComplete: true } optional)
        {
            if (!right.Type.Equals(optional) && Converter.TryConvert(right, optional.Value, Strength.WeakWithoutSerialization) is { } plain)
            {
                return new BoundOr(span, left, plain, optional.Value);
            }

            if (Converter.TryConvert(right, optional, Strength.WeakWithoutSerialization) is { } other)
            {
                return new BoundOr(span, left, other, optional);
            }

            if (right.Type != Types.Bool)
            {
                return null;
            }
        }

        return AsBool(left) is { } first && AsBool(right) is { } second ? new BoundBinary(span, op, first, second) : null;
    }

    private BoundExpression? TryConcatenate(Span span, BoundExpression left, BoundExpression right)
    {
        (left, right) = (AccessBinder.ThroughPointers(left), AccessBinder.ThroughPointers(right));
        if (left.Type is not (TextType or ListType or TableType))
        {
            return null;
        }

        foreach (var type in new[] { left.Type, right.Type }.Where(type => type.GetType() == left.Type.GetType()))
        {
            if (Converter.TryConvert(left, type, Strength.WeakWithoutSerialization) is { } first
                && Converter.TryConvert(right, type, Strength.WeakWithoutSerialization) is { } second)
            {
                return type is TableType
                    ? new BoundBuiltinCall(span, type, Library.Find(type, "with")!, [first, second])
                    : new BoundBinary(span, BinaryOperator.Concatenate, first, second);
            }
        }

        return null;
    }

    private BoundExpression? TryOverload(Span span, BinaryOperator op, BoundExpression left, BoundExpression right)
    {
        var result = TryOverload(span, left.Type.WithoutPointers, op.OverloadName()!, left, right);
        if (result is not null || op != BinaryOperator.Multiply)
        {
            return result;
        }

        if (!left.Type.IsNumeric())
        {
            return right.Type.IsNumeric() ? TryOverload(span, left.Type.WithoutPointers, "scaled_by", left, right) : null;
        }

        // In `n * t` the number is evaluated first, but passed second.
        var factor = left is BoundConstant ? null : BoundDeclaration.Hold("factor", left);
        result = TryOverload(span, right.Type.WithoutPointers, "scaled_by", right, factor?.Read ?? left);
        return result is null || factor is null ? result : BoundBlock.Sequence(span, factor, result);
    }

    private BoundExpression? TryOverload(Span span, TomoType owner, string name, params BoundExpression[] operands)
    {
        var callee = owner is StructType or EnumType or TextType ? Callable.OfFunction(Binder.Names.FindMember(owner, name)) : null;
        if (callee is null || !(callee.Type.Result == owner || callee.Type.IsError))
        {
            return null;
        }

        Index.RecordFixedName(callee.Symbol!.Definition);

        // The others may take a number in place of a second value of the type.
        bool takesNumber = name is not ("plus" or "minus" or "times" or "concatenated_with" or "bit_and" or "bit_or" or "bit_xor");
        bool fits = callee.Type.Parameters.Take(operands.Length).All(parameter => parameter.Type.WithoutPointers == owner
            || parameter.Type.IsError || (takesNumber && parameter.Index == 1 && parameter.Type.IsNumeric()));
        Argument[] arguments = [.. operands.Select(operand => new Argument(null, operand))];
        return fits ? ArgumentMatcher.TryCall(span, callee, arguments, Converter, Strength.WeakWithoutSerialization) : null;
    }
}
