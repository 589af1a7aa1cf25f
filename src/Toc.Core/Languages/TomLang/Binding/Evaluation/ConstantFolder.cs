using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Evaluation;

/// <summary>Works out a <c>const</c> or a default argument.</summary>
internal sealed class ConstantFolder(DiagnosticBag diagnostics)
{
    /// <summary>Gives a literal, a tuple of literals, or an error.</summary>
    public BoundExpression Fold(BoundExpression expression)
    {
        if (expression is BoundConversion packing && packing.Type == TomType.Dynamic)
        {
            return packing.Operand is BoundDefault ? packing : packing with { Operand = Fold(packing.Operand) };
        }

        int errors = diagnostics.ErrorCount;
        var values = new Queue<object?>(Evaluate(expression, isReached: true));
        return diagnostics.ErrorCount > errors || values.Contains(TomType.Error)
            ? new BoundError(expression.Span)
            : Rebuild(expression.Type);

        BoundExpression Rebuild(TomType type) => type is TupleType tuple
            ? new BoundTuple(expression.Span, type, Array.ConvertAll(tuple.Elements, Rebuild))
            : type == TomType.Void ? new BoundDefault(expression.Span, type) : new BoundLiteral(expression.Span, type, values.Dequeue());
    }

    private static object? Convert(object? value, TomType type) =>
        value is Constant number && type.IsNumber ? ConstantFolding.Convert(number, Scalars.TypeOf(type)) : value;

    private static bool AreEqual(object? left, object? right) =>
        left is Constant first && right is Constant second ? !ConstantFolding.Binary(Op.Equal, first, second)!.IsZero : left == right;

    /// <summary>The plain values, each as in <see cref="BoundLiteral"/>, or the error type where there is none.</summary>
    /// <param name="isReached">False on the side of a condition that is not taken, which must be constant but may divide by zero.</param>
    private object?[] Evaluate(BoundExpression expression, bool isReached)
    {
        NestingGuard.EnsureStack(diagnostics, expression.Span);
        switch (expression)
        {
            case var _ when expression.Type == TomType.Error:
                return [TomType.Error];
            case BoundLiteral literal:
                return [literal.Value];
            case BoundTuple tuple:
                return [.. tuple.Elements.SelectMany(element => Evaluate(element, isReached))];
            case BoundConversion conversion when conversion.Type != TomType.Void && conversion.Operand.Type != TomType.Void:
                return [.. Evaluate(conversion.Operand, isReached).Zip(conversion.Type.Leaves, Convert)];
            case BoundUnary unary:
                return [EvaluateUnary(unary.Operator, Evaluate(unary.Operand, isReached)[0])];
            case BoundBinary binary:
                return [EvaluateBinary(binary, Evaluate(binary.Left, isReached), Evaluate(binary.Right, isReached), isReached)];
            case BoundIf choice:
                object? condition = Evaluate(choice.Condition, isReached)[0];
                bool holds = condition is Constant { IsZero: false };
                object?[] then = Evaluate(choice.Then, isReached && holds), @else = Evaluate(choice.Else, isReached && !holds);
                return condition is not Constant ? [TomType.Error] : holds ? then : @else;
            default:
                diagnostics.NotConstant(expression.Span);
                return [TomType.Error];
        }
    }

    private static object? EvaluateUnary(TokenKind @operator, object? operand) => (@operator, operand) switch
    {
        (TokenKind.Bang, not TomType) =>
            Constant.Bool(operand is null || (operand is Constant value && AreEqual(value, Constant.Zero(value.Type)))),
        (_, Constant value) => ConstantFolding.Unary(@operator == TokenKind.Minus ? Op.Negate : Op.Not, value),
        _ => TomType.Error,
    };

    private object EvaluateBinary(BoundBinary binary, object?[] left, object?[] right, bool isReached)
    {
        if (left.Contains(TomType.Error) || right.Contains(TomType.Error))
        {
            return TomType.Error;
        }

        if (binary.Operator is TokenKind.Equal or TokenKind.NotEqual)
        {
            return Constant.Bool(left.Zip(right, AreEqual).All(equal => equal) == (binary.Operator == TokenKind.Equal));
        }

        var first = (Constant)left[0]!;
        first = ConstantFolding.Convert(first, Scalars.WorkingType(binary.Operator, first.Type));
        if (ConstantFolding.Binary(Scalars.OpOf(binary.Operator), first, (Constant)right[0]!) is { } result)
        {
            return ConstantFolding.Convert(result, Scalars.TypeOf(binary.Type));
        }

        if (isReached)
        {
            diagnostics.ConstantDivisionByZero(binary.Span);
        }

        return TomType.Error;
    }
}
