namespace Toc.Core.Languages.TocLang.Binding.Model;

internal abstract record BoundStatement(Span Span, params BoundNode?[] Children) : BoundNode(Span, Children);

/// <summary>Statements, after which their <c>defer</c>s run.</summary>
internal sealed record BoundBlock(Span Span, IReadOnlyList<BoundStatement> Statements) : BoundStatement(Span, [.. Statements]);

internal sealed record BoundExpressionStatement(BoundExpression Expression) : BoundStatement(Expression.Span, [Expression]);

/// <param name="Initializer">One value for all the variables, a tuple with one for each, or null for zeros.</param>
internal sealed record BoundDeclaration(Span Span, IReadOnlyList<VariableSymbol> Variables, BoundExpression? Initializer)
    : BoundStatement(Span, [Initializer]);

/// <param name="Branches">An <c>else</c> is a last branch without a condition.</param>
internal sealed record BoundIf(Span Span, IReadOnlyList<(BoundExpression? Condition, BoundBlock Body)> Branches)
    : BoundStatement(Span, [.. Branches.SelectMany(branch => (BoundNode?[])[branch.Condition, branch.Body])]);

internal sealed record BoundWhile(Span Span, BoundExpression Condition, BoundBlock Body) : BoundStatement(Span, [Condition, Body]);

internal sealed record BoundRange(Span Span, BoundExpression From, BoundExpression Step, BoundExpression? To)
    : BoundNode(Span, [From, Step, To])
{
    public required bool IncludesFrom { get; init; }

    public required bool IncludesTo { get; init; }

    public required bool CountsDown { get; init; }
}

/// <param name="Source">A range, an array, a slice, or a pointer to an array or slice.</param>
/// <param name="Counter">The loop's second name, which counts its passes.</param>
internal sealed record BoundFor(Span Span, VariableSymbol Variable, VariableSymbol? Counter, BoundNode Source, BoundBlock Body)
    : BoundStatement(Span, [Source, Body]);

internal sealed record BoundReturn(Span Span, BoundExpression? Value) : BoundStatement(Span, [Value]);

internal sealed record BoundJump(Span Span, bool IsBreak) : BoundStatement(Span);

internal sealed record BoundDefer(Span Span, BoundBlock Body) : BoundStatement(Span, [Body]);
