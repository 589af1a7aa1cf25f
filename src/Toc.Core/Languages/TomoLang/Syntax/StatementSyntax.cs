using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal sealed class BlockSyntax(Span span, Span reach, List<ExpressionSyntax> statements) : SyntaxNode(span)
{
    /// <summary>Where a caret counts as inside the block: from its header to the blank lines that are indented for it.</summary>
    public Span Reach { get; } = reach;

    public List<ExpressionSyntax> Statements { get; } = statements;

    public override SyntaxNode?[] Children => [.. Statements];
}

internal sealed class DeclarationSyntax(Span span, NameSyntax name, TypeSyntax? type, ExpressionSyntax? value) : ExpressionSyntax(span)
{
    public NameSyntax Name { get; } = name;

    public TypeSyntax? Type { get; } = type;

    public ExpressionSyntax? Value { get; } = value;

    public string? Documentation { get; init; }

    public override string Label => Name.Text;

    public override SyntaxNode?[] Children => [Type, Value];
}

internal sealed class AssignmentSyntax(Span span, List<ExpressionSyntax> targets, List<ExpressionSyntax> values) : ExpressionSyntax(span)
{
    public List<ExpressionSyntax> Targets { get; } = targets;

    public List<ExpressionSyntax> Values { get; } = values;

    public override SyntaxNode?[] Children => [.. Targets, .. Values];
}

internal sealed class UpdateSyntax(ExpressionSyntax target, BinaryOperator op, ExpressionSyntax value)
    : ExpressionSyntax(target.Span.To(value.Span))
{
    public ExpressionSyntax Target { get; } = target;

    public BinaryOperator Operator { get; } = op;

    public ExpressionSyntax Value { get; } = value;

    public override string Label => Operator.Text() + "=";

    public override SyntaxNode?[] Children => [Target, Value];
}

internal sealed class AssertSyntax(Span span, ExpressionSyntax condition, ExpressionSyntax? message) : ExpressionSyntax(span)
{
    public ExpressionSyntax Condition { get; } = condition;

    public ExpressionSyntax? Message { get; } = message;

    public override SyntaxNode?[] Children => [Condition, Message];
}

/// <summary><c>&gt;&gt; a, b</c>, with what a doctest expects of the last statement.</summary>
internal sealed class InspectSyntax(Span span, List<ExpressionSyntax> statements, ExpectationSyntax? expectation) : ExpressionSyntax(span)
{
    public List<ExpressionSyntax> Statements { get; } = statements;

    public ExpectationSyntax? Expectation { get; } = expectation;

    public override SyntaxNode?[] Children => [.. Statements, Expectation];
}

internal sealed class ExpectationSyntax(Span span, ExpressionSyntax value, TypeSyntax? type) : SyntaxNode(span)
{
    public ExpressionSyntax Value { get; } = value;

    public TypeSyntax? Type { get; } = type;

    public override SyntaxNode?[] Children => [Value, Type];
}

/// <summary><c>stop if n &gt; 9</c></summary>
internal sealed class GuardedSyntax(ExpressionSyntax statement, GuardSyntax guard) : ExpressionSyntax(statement.Span.To(guard.Span))
{
    public ExpressionSyntax Statement { get; } = statement;

    public GuardSyntax Guard { get; } = guard;

    public override SyntaxNode?[] Children => [Statement, Guard];
}

internal sealed class ElseSyntax(Span keyword, BlockSyntax body) : SyntaxNode(keyword.To(body.Span))
{
    public Span Keyword { get; } = keyword;

    public BlockSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Body];
}

internal sealed class IfSyntax(Span span, bool isUnless, ExpressionSyntax condition, BlockSyntax then, ElseSyntax? otherwise)
    : ExpressionSyntax(span)
{
    public bool IsUnless { get; } = isUnless;

    /// <summary>An expression or a declaration.</summary>
    public ExpressionSyntax Condition { get; } = condition;

    public BlockSyntax Then { get; } = then;

    public ElseSyntax? Else { get; } = otherwise;

    public override string Kind => IsUnless ? "Unless" : "If";

    public override SyntaxNode?[] Children => [Condition, Then, Else];
}

internal sealed class WhenSyntax(Span span, ExpressionSyntax subject, List<ClauseSyntax> clauses, ElseSyntax? otherwise)
    : ExpressionSyntax(span)
{
    public ExpressionSyntax Subject { get; } = subject;

    public List<ClauseSyntax> Clauses { get; } = clauses;

    public ElseSyntax? Else { get; } = otherwise;

    public override SyntaxNode?[] Children => [Subject, .. Clauses, Else];
}

internal sealed class ClauseSyntax(Span span, List<ExpressionSyntax> patterns, BlockSyntax body) : SyntaxNode(span)
{
    public List<ExpressionSyntax> Patterns { get; } = patterns;

    public BlockSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [.. Patterns, Body];
}

/// <summary><c>for &amp;item at counter in subject</c>, of a loop or a comprehension.</summary>
internal sealed record LoopHeader(bool IsInPlace, List<NameSyntax> Variables, NameSyntax? Counter, ExpressionSyntax Subject)
{
    public string? Label => (IsInPlace, Counter) switch { (true, null) => "&", (true, _) => "& at", (_, null) => null, _ => "at" };

    public SyntaxNode?[] Children => [.. Variables, Counter, Subject];
}

internal sealed class ForSyntax(Span span, LoopHeader header, BlockSyntax body, ElseSyntax? otherwise) : ExpressionSyntax(span)
{
    public LoopHeader Header { get; } = header;

    public BlockSyntax Body { get; } = body;

    public ElseSyntax? Else { get; } = otherwise;

    public override string? Label => Header.Label;

    public override SyntaxNode?[] Children => [.. Header.Children, Body, Else];
}

/// <summary>A <c>while</c> loop, or without a condition a <c>repeat</c> loop.</summary>
internal sealed class WhileSyntax(Span span, ExpressionSyntax? condition, BlockSyntax body) : ExpressionSyntax(span)
{
    public ExpressionSyntax? Condition { get; } = condition;

    public BlockSyntax Body { get; } = body;

    public override string Kind => Condition is null ? "Repeat" : "While";

    public override SyntaxNode?[] Children => [Condition, Body];
}

internal sealed class DoSyntax(Span span, BlockSyntax body) : ExpressionSyntax(span)
{
    public BlockSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Body];
}

internal sealed class DeferSyntax(Span span, BlockSyntax body) : ExpressionSyntax(span)
{
    public BlockSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Body];
}

internal sealed class ReturnSyntax(Span span, ExpressionSyntax? value) : ExpressionSyntax(span)
{
    public ExpressionSyntax? Value { get; } = value;

    public override SyntaxNode?[] Children => [Value];
}

/// <summary><c>skip</c> or <c>stop</c>.</summary>
internal sealed class JumpSyntax(Span span, bool isStop, NameSyntax? loop) : ExpressionSyntax(span)
{
    public bool IsStop { get; } = isStop;

    public NameSyntax? Loop { get; } = loop;

    public override string Kind => IsStop ? "Stop" : "Skip";

    public override string? Label => Loop?.Text;
}

internal sealed class PassSyntax(Span span) : ExpressionSyntax(span);
