using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

internal sealed class OperatorBinder(Binder binder)
{
    public BoundExpression BindUnary(UnarySyntax syntax)
    {
        var operand = binder.Bind(syntax.Operand);
        var (@operator, type) = (syntax.Operator.Kind, operand.Type);
        var (fits, wanted) = @operator switch
        {
            TokenKind.Minus => (type.IsNumber, "a number"),
            TokenKind.Tilde => (type.IsInteger || type == TomType.Boolean, "an integer or a boolean"),
            _ => (type is not TupleType, "a single value"),
        };
        return type == TomType.Error ? new BoundError(syntax.Span)
            : fits ? new BoundUnary(syntax.Span, @operator == TokenKind.Bang ? TomType.Boolean : type, @operator, operand)
            : binder.Diagnostics.BadOperand(syntax.Operator.Span, wanted, type);
    }

    /// <param name="symbol">The operator as written, which is where errors are reported.</param>
    public BoundExpression Bind(BoundExpression left, TokenKind @operator, Span symbol, BoundExpression right, Span whole)
    {
        if (left.Type == TomType.Error || right.Type == TomType.Error)
        {
            return new BoundError(whole);
        }

        var (type, wanted) = OperandType(left.Type, @operator, right.Type);
        if (type is null)
        {
            return binder.Diagnostics.BadOperands(symbol, wanted, left, right);
        }

        // A division is located at its operator, since that is the line to name if it fails.
        var span = @operator is TokenKind.Slash or TokenKind.Percent && symbol.Line != whole.Line ? symbol : whole;
        var result = @operator.IsComparison() ? TomType.Boolean : type;
        return @operator switch
        {
            TokenKind.AndAlso => new BoundIf(span, left, right, BoundLiteral.Truth(span, false)),
            TokenKind.OrElse => new BoundIf(span, left, BoundLiteral.Truth(span, true), right),
            TokenKind.Implies => new BoundIf(span, left, right, BoundLiteral.Truth(span, true)),
            _ when @operator.IsShift() => new BoundBinary(span, type, left, @operator, right),
            _ => new BoundBinary(span, result, Binder.Coerce(left, type), @operator, Binder.Coerce(right, type)),
        };
    }

    /// <summary>The type that the operator works in, or null, and the operands that it takes in words.</summary>
    private static (TomType? Type, string Wanted) OperandType(TomType left, TokenKind @operator, TomType right)
    {
        var number = left.IsNumber && right.IsNumber ? Conversions.Wider(left, right) : null;
        var integer = left.IsInteger && right.IsInteger ? number : null;
        var boolean = left == TomType.Boolean && right == TomType.Boolean ? left : null;
        return @operator switch
        {
            TokenKind.Percent => (integer, "two integers"),
            TokenKind.Ampersand or TokenKind.Bar or TokenKind.Caret => (integer ?? boolean, "two integers or two booleans"),
            TokenKind.AndAlso or TokenKind.OrElse or TokenKind.Implies => (boolean, "two booleans"),
            TokenKind.Equal or TokenKind.NotEqual => (Conversions.ForEquality(left, right), "two values of the same kind"),
            _ when @operator.IsShift() => (integer is null ? null : left, "two integers"),
            _ => (number, "two numbers"),
        };
    }
}
