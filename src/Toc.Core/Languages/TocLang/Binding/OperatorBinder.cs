using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds operators and assignments, and folds operators on constants.</summary>
internal sealed class OperatorBinder(Binder binder, TypeBinder types, Conversions conversions) : BinderPart(binder)
{
    public BoundExpression Bind(UnarySyntax syntax, TocScope scope)
    {
        switch (syntax.Operator)
        {
            case TokenKind.Typeof:
                return types.BindTypeof(syntax, scope);
            case TokenKind.Sizeof or TokenKind.Alignof:
                return types.BindMeasure(syntax, scope);
        }

        var operand = Binder.Bind(syntax.Operand, scope);
        return syntax.Operator switch
        {
            _ when operand.Type.HasError => new BoundError(syntax.Span),
            TokenKind.Bang => Fold(syntax.Span, Op.Not, conversions.ToTruth(operand)),
            TokenKind.Ampersand when operand.Type == TocType.Type =>
                BoundConstant.Of(syntax.Span, new PointerType(conversions.ToType(operand, TypeUse.Target))),
            TokenKind.Ampersand => AddressOf(operand, syntax.Span),
            TokenKind.Star when operand.Type is PointerType && operand.Type != TocType.VoidPointer =>
                new BoundDereference(syntax.Span, operand),
            TokenKind.Star => Diagnostics.CannotDereference(syntax.Span, operand.Type),
            TokenKind.Minus when operand.Type.IsNumber => Negate(operand, syntax.Span),
            TokenKind.Plus => operand,
            _ => Diagnostics.CannotNegate(syntax.Span, operand.Type),
        };
    }

    public BoundExpression Bind(BinarySyntax syntax, TocScope scope)
    {
        var left = Binder.Bind(syntax.Left, scope);
        var right = Binder.Bind(syntax.Right, scope);
        if (syntax is { Operator: TokenKind.Star or TokenKind.Slash, Right: BinarySyntax tighter })
        {
            Diagnostics.SurprisingPrecedence(syntax, tighter);
        }

        if (syntax.Operator is TokenKind.AndAnd or TokenKind.OrOr)
        {
            (left, right) = (conversions.ToTruth(left), conversions.ToTruth(right));
            return Logical(syntax.Span, syntax.Operator == TokenKind.AndAnd, left, right);
        }

        bool isComparison = syntax.Operator.IsComparison();
        if (left.Type.HasError || right.Type.HasError)
        {
            return new BoundError(syntax.Span, isComparison ? TocType.Bool : TocType.Error);
        }

        var op = OpOf(syntax.Operator);
        return (isComparison ? Compare(syntax.Span, op, left, right) : Calculate(syntax.Span, op, left, right))
            ?? Diagnostics.BadOperands(syntax.Span, syntax.Operator, left, right);
    }

    public BoundExpression Bind(AssignmentSyntax syntax, TocScope scope)
    {
        var target = Binder.Bind(syntax.Left, scope);
        var value = Binder.Bind(syntax.Right, scope);
        var places = target is BoundTuple tuple ? tuple.Members : [target];
        if (!places.All(place => RequirePlace(place, "assigned to")) || value.Type.HasError)
        {
            return new BoundError(syntax.Span, TocType.Void);
        }

        if (syntax.Operator == TokenKind.Equal)
        {
            return value.Type != TocType.Void && value.Type.Values.Count != places.Count
                ? Diagnostics.CountMismatch(value, places.Count, "place")
                : new BoundAssignment(syntax.Span, places, null, conversions.Convert(value, target.Type));
        }

        var op = syntax.Operator.WithoutAssignment();
        return Calculate(syntax.Span, OpOf(op), target, value) is BoundBinary operation && operation.Type == target.Type
            ? new BoundAssignment(syntax.Span, places, operation.Operator, operation.Right)
            : Diagnostics.BadOperands(syntax.Span, op, target, value);
    }

    private static Op OpOf(TokenKind op) => op switch
    {
        TokenKind.Plus => Op.Add,
        TokenKind.Minus => Op.Subtract,
        TokenKind.Star => Op.Multiply,
        TokenKind.Slash => Op.Divide,
        TokenKind.Percent => Op.Remainder,
        TokenKind.EqualEqual => Op.Equal,
        TokenKind.BangEqual => Op.NotEqual,
        TokenKind.Less => Op.Less,
        TokenKind.LessEqual => Op.LessOrEqual,
        TokenKind.Greater => Op.Greater,
        _ => Op.GreaterOrEqual,
    };

    private static BoundExpression Logical(Span span, bool isAnd, BoundExpression left, BoundExpression right) =>
        left is BoundConstant { Number: { } first } && right is BoundConstant { Number: { } second }
            ? BoundConstant.Of(span, isAnd ? !first.IsZero && !second.IsZero : !first.IsZero || !second.IsZero)
            : new BoundLogical(span, isAnd, left, right);

    private static BoundExpression Fold(Span span, Op op, BoundExpression operand) => operand is BoundConstant { Number: { } number }
        ? BoundConstant.Of(span, operand.Type, ConstantFolding.Unary(op, number))
        : new BoundUnary(span, op, operand);

    /// <summary>Brings both operands to one type. A division by zero is left for when, and if, it is reached.</summary>
    private static BoundExpression Fold(Span span, Op op, BoundExpression left, BoundExpression right, TocType operands)
    {
        (left, right) = (Conversions.Change(left, operands), Conversions.Change(right, operands));
        var type = op.IsComparison() ? TocType.Bool : operands;
        return (operands.IsNumber || operands == TocType.Char)
            && left is BoundConstant { Number: { } first } && right is BoundConstant { Number: { } second }
            && ConstantFolding.Binary(op, first, second) is { } result
                ? BoundConstant.Of(span, type, result)
                : new BoundBinary(span, type, op, left, right);
    }

    /// <summary>The type that both convert to, if there is one.</summary>
    private static TocType? Common(TocType left, TocType right)
    {
        if (left.IsFlexible && right.IsFlexible)
        {
            return left.IsFloat || right == TocType.FlexibleInteger ? left : right;
        }

        return Conversions.IsImplicit(left, right) && right != TocType.VoidPointer ? right
            : Conversions.IsImplicit(right, left) ? left
            : null;
    }

    private static BoundExpression? Calculate(Span span, Op op, BoundExpression left, BoundExpression right)
    {
        var common = Common(left.Type, right.Type);
        if (left.Type is PointerType && op is Op.Add or Op.Subtract && right.Type.IsInteger)
        {
            return new BoundBinary(span, left.Type, op, left, Conversions.Change(right, TocType.Int));
        }

        if (common is PointerType && op == Op.Subtract)
        {
            return new BoundBinary(span, TocType.Int, op, Conversions.Change(left, common), Conversions.Change(right, common));
        }

        return common is { IsArithmetic: true } && !(op == Op.Remainder && common.IsFloat) ? Fold(span, op, left, right, common) : null;
    }

    private static bool Overflows(BoundExpression operand, TocType type) =>
        operand is BoundConstant { Type.IsFlexible: true, Number: { } number }
        && (operand.Type == TocType.FlexibleUnsigned || Constant.Integer(type.Ir, number.Bits).Bits != number.Bits);

    private BoundExpression? Compare(Span span, Op op, BoundExpression left, BoundExpression right)
    {
        if (op is Op.Equal or Op.NotEqual && Conversions.CanDenoteType(left) && Conversions.CanDenoteType(right))
        {
            var (first, second) = (conversions.ToType(left), conversions.ToType(right));
            return first.HasError || second.HasError
                ? new BoundError(span, TocType.Bool)
                : BoundConstant.Of(span, first == second == (op == Op.Equal));
        }

        var common = Common(left.Type, right.Type);
        if (common is not (PointerType or { IsArithmetic: true }))
        {
            return null;
        }

        // A literal that is too large for the other operand's type does not wrap: the comparison is made in 64 bits.
        if (common.IsInteger && (Overflows(left, common) || Overflows(right, common)))
        {
            common = left.Type.Ir == IrType.U64 || right.Type.Ir == IrType.U64 ? TocType.U64 : TocType.Int;
        }

        return Fold(span, op, left, right, common switch
        {
            PointerType when op is not (Op.Equal or Op.NotEqual) => TocType.U64,
            _ => common == TocType.Bool ? TocType.U8 : common.Settled,
        });
    }

    private BoundExpression Negate(BoundExpression operand, Span span)
    {
        // The literal in -9223372036854775808 is too large for an int, but the whole is not.
        if (operand.Type == TocType.FlexibleUnsigned && operand is BoundConstant { Number.Bits: long.MinValue })
        {
            operand = Conversions.Change(operand, TocType.FlexibleInteger);
        }

        if (operand.Type is { IsInteger: true, IsFlexible: false, Ir.IsSigned: false })
        {
            Diagnostics.NegatedUnsigned(span, operand.Type);
        }

        return Fold(span, Op.Negate, operand);
    }

    private BoundExpression AddressOf(BoundExpression place, Span span)
    {
        if (!RequirePlace(place, "pointed to"))
        {
            return new BoundError(span);
        }

        if ((place is BoundSliceField field ? field.Target : place) is BoundVariable { Variable: var variable })
        {
            variable.IsAddressTaken = true;
        }

        return new BoundAddressOf(span, place);
    }

    private bool RequirePlace(BoundExpression expression, string action)
    {
        if (!expression.IsPlace && !expression.Descendants().Any(node => node is BoundError))
        {
            Diagnostics.NotAPlace(expression, action);
        }

        return expression.IsPlace && !expression.Type.HasError;
    }
}
