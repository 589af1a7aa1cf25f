using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <param name="Reach">Where a caret counts as inside the block: from its header to the blank lines that are indented for it.</param>
internal sealed record BlockSyntax(Span Span, Span Reach, List<ExpressionSyntax> Statements) : SyntaxNode(Span, [.. Statements]);

internal sealed record DeclarationSyntax(Span Span, NameSyntax Name, TypeSyntax? Type, ExpressionSyntax? Value)
    : ExpressionSyntax(Span, [Type, Value])
{
    public string? Documentation { get; init; }

    public override string Label => Name.Text;
}

internal sealed record AssignmentSyntax(Span Span, List<ExpressionSyntax> Targets, List<ExpressionSyntax> Values)
    : ExpressionSyntax(Span, [.. Targets, .. Values]);

internal sealed record UpdateSyntax(ExpressionSyntax Target, BinaryOperator Operator, ExpressionSyntax Value)
    : ExpressionSyntax(Target.Span.To(Value.Span), [Target, Value])
{
    public override string Label => Operator.Text() + "=";
}

internal sealed record AssertSyntax(Span Span, ExpressionSyntax Condition, ExpressionSyntax? Message)
    : ExpressionSyntax(Span, [Condition, Message]);

/// <summary><c>&gt;&gt; a, b</c>, with what a doctest expects of the last statement.</summary>
internal sealed record InspectSyntax(Span Span, List<ExpressionSyntax> Statements, ExpectationSyntax? Expectation)
    : ExpressionSyntax(Span, [.. Statements, Expectation]);

internal sealed record ExpectationSyntax(Span Span, ExpressionSyntax Value, TypeSyntax? Type) : SyntaxNode(Span, [Value, Type]);

/// <summary><c>stop if n &gt; 9</c></summary>
internal sealed record GuardedSyntax(ExpressionSyntax Statement, GuardSyntax Guard)
    : ExpressionSyntax(Statement.Span.To(Guard.Span), [Statement, Guard]);

internal sealed record ElseSyntax(Span Keyword, BlockSyntax Body) : SyntaxNode(Keyword.To(Body.Span), [Body]);

/// <param name="Condition">An expression or a declaration.</param>
internal sealed record IfSyntax(Span Span, bool IsUnless, ExpressionSyntax Condition, BlockSyntax Then, ElseSyntax? Else)
    : ExpressionSyntax(Span, [Condition, Then, Else])
{
    public override string Kind => IsUnless ? "Unless" : "If";
}

internal sealed record WhenSyntax(Span Span, ExpressionSyntax Subject, List<ClauseSyntax> Clauses, ElseSyntax? Else)
    : ExpressionSyntax(Span, [Subject, .. Clauses, Else]);

internal sealed record ClauseSyntax(Span Span, List<ExpressionSyntax> Patterns, BlockSyntax Body) : SyntaxNode(Span, [.. Patterns, Body]);

/// <summary><c>for &amp;item at counter in subject</c>, of a loop or a comprehension.</summary>
internal sealed record LoopHeader(bool IsInPlace, List<NameSyntax> Variables, NameSyntax? Counter, ExpressionSyntax Subject)
{
    public string? Label => (IsInPlace, Counter) switch { (true, null) => "&", (true, _) => "& at", (_, null) => null, _ => "at" };

    public SyntaxNode?[] Children => [.. Variables, Counter, Subject];
}

internal sealed record ForSyntax(Span Span, LoopHeader Header, BlockSyntax Body, ElseSyntax? Else)
    : ExpressionSyntax(Span, [.. Header.Children, Body, Else])
{
    public override string? Label => Header.Label;
}

/// <summary>A <c>while</c> loop, or without a condition a <c>repeat</c> loop.</summary>
internal sealed record WhileSyntax(Span Span, ExpressionSyntax? Condition, BlockSyntax Body) : ExpressionSyntax(Span, [Condition, Body])
{
    public override string Kind => Condition is null ? "Repeat" : "While";
}

internal sealed record DoSyntax(Span Span, BlockSyntax Body) : ExpressionSyntax(Span, [Body]);

internal sealed record DeferSyntax(Span Span, BlockSyntax Body) : ExpressionSyntax(Span, [Body]);

internal sealed record ReturnSyntax(Span Span, ExpressionSyntax? Value) : ExpressionSyntax(Span, [Value]);

/// <summary><c>skip</c> or <c>stop</c>.</summary>
internal sealed record JumpSyntax(Span Span, bool IsStop, NameSyntax? Loop) : ExpressionSyntax(Span)
{
    public override string Kind => IsStop ? "Stop" : "Skip";

    public override string? Label => Loop?.Text;
}

internal sealed record PassSyntax(Span Span) : ExpressionSyntax(Span);
