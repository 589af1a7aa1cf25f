namespace Toc.Core.Languages.TocLang.Binding.Model;

internal abstract record BoundStatement(Span Span) : BoundNode(Span);

/// <summary>Statements, after which their <c>defer</c>s run.</summary>
internal sealed record BoundBlock(Span Span, IReadOnlyList<BoundStatement> Statements) : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => Statements;
}

internal sealed record BoundExpressionStatement(BoundExpression Expression) : BoundStatement(Expression.Span)
{
    public override IEnumerable<BoundNode?> Children => [Expression];
}

/// <param name="Initializer">One value for all the variables, a tuple with one for each, or null for zeros.</param>
internal sealed record BoundDeclaration(Span Span, IReadOnlyList<VariableSymbol> Variables, BoundExpression? Initializer)
    : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => [Initializer];
}

/// <param name="Branches">An <c>else</c> is a last branch without a condition.</param>
internal sealed record BoundIf(Span Span, IReadOnlyList<(BoundExpression? Condition, BoundBlock Body)> Branches) : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => Branches.SelectMany(branch => (BoundNode?[])[branch.Condition, branch.Body]);
}

internal sealed record BoundWhile(Span Span, BoundExpression Condition, BoundBlock Body) : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => [Condition, Body];
}

internal sealed record BoundRange(Span Span, BoundExpression From, BoundExpression Step, BoundExpression? To) : BoundNode(Span)
{
    public required bool IncludesFrom { get; init; }

    public required bool IncludesTo { get; init; }

    public required bool CountsDown { get; init; }

    public override IEnumerable<BoundNode?> Children => [From, Step, To];
}

/// <param name="Source">A range, an array, a slice, or a pointer to an array or slice.</param>
/// <param name="Counter">The loop's second name, which counts its passes.</param>
internal sealed record BoundFor(Span Span, VariableSymbol Variable, VariableSymbol? Counter, BoundNode Source, BoundBlock Body)
    : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => [Source, Body];
}

internal sealed record BoundReturn(Span Span, BoundExpression? Value) : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => [Value];
}

internal sealed record BoundJump(Span Span, bool IsBreak) : BoundStatement(Span);

internal sealed record BoundDefer(Span Span, BoundBlock Body) : BoundStatement(Span)
{
    public override IEnumerable<BoundNode?> Children => [Body];
}
