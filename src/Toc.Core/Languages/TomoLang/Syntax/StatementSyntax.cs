using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal sealed class BlockSyntax(Span span, Span reach, List<ExpressionSyntax> statements) : SyntaxNode(span, [.. statements])
{
    /// <summary>Where a caret counts as inside the block: from its header to the blank lines that are indented for it.</summary>
    public Span Reach { get; } = reach;

    public List<ExpressionSyntax> Statements { get; } = statements;
}

internal sealed class DeclarationSyntax(Span span, NameSyntax name, TypeSyntax? type, ExpressionSyntax? value)
    : ExpressionSyntax(span, [type, value])
{
    public NameSyntax Name { get; } = name;

    public TypeSyntax? Type { get; } = type;

    public ExpressionSyntax? Value { get; } = value;

    public string? Documentation { get; init; }

    public override string Label => Name.Text;
}

internal sealed class AssignmentSyntax(Span span, List<ExpressionSyntax> targets, List<ExpressionSyntax> values)
    : ExpressionSyntax(span, [.. targets, .. values])
{
    public List<ExpressionSyntax> Targets { get; } = targets;

    public List<ExpressionSyntax> Values { get; } = values;
}

internal sealed class UpdateSyntax(ExpressionSyntax target, BinaryOperator op, ExpressionSyntax value)
    : ExpressionSyntax(target.Span.To(value.Span), [target, value])
{
    public ExpressionSyntax Target { get; } = target;

    public BinaryOperator Operator { get; } = op;

    public ExpressionSyntax Value { get; } = value;

    public override string Label => Operator.Text() + "=";
}

internal sealed class AssertSyntax(Span span, ExpressionSyntax condition, ExpressionSyntax? message)
    : ExpressionSyntax(span, [condition, message])
{
    public ExpressionSyntax Condition { get; } = condition;

    public ExpressionSyntax? Message { get; } = message;
}

/// <summary><c>&gt;&gt; a, b</c>, with what a doctest expects of the last statement.</summary>
internal sealed class InspectSyntax(Span span, List<ExpressionSyntax> statements, ExpectationSyntax? expectation)
    : ExpressionSyntax(span, [.. statements, expectation])
{
    public List<ExpressionSyntax> Statements { get; } = statements;

    public ExpectationSyntax? Expectation { get; } = expectation;
}

internal sealed class ExpectationSyntax(Span span, ExpressionSyntax value, TypeSyntax? type) : SyntaxNode(span, [value, type])
{
    public ExpressionSyntax Value { get; } = value;

    public TypeSyntax? Type { get; } = type;
}

/// <summary><c>stop if n &gt; 9</c></summary>
internal sealed class GuardedSyntax(ExpressionSyntax statement, GuardSyntax guard)
    : ExpressionSyntax(statement.Span.To(guard.Span), [statement, guard])
{
    public ExpressionSyntax Statement { get; } = statement;

    public GuardSyntax Guard { get; } = guard;
}

internal sealed class ElseSyntax(Span keyword, BlockSyntax body) : SyntaxNode(keyword.To(body.Span), [body])
{
    public Span Keyword { get; } = keyword;

    public BlockSyntax Body { get; } = body;
}

internal sealed class IfSyntax(Span span, bool isUnless, ExpressionSyntax condition, BlockSyntax then, ElseSyntax? otherwise)
    : ExpressionSyntax(span, [condition, then, otherwise])
{
    public bool IsUnless { get; } = isUnless;

    /// <summary>An expression or a declaration.</summary>
    public ExpressionSyntax Condition { get; } = condition;

    public BlockSyntax Then { get; } = then;

    public ElseSyntax? Else { get; } = otherwise;

    public override string Kind => IsUnless ? "Unless" : "If";
}

internal sealed class WhenSyntax(Span span, ExpressionSyntax subject, List<ClauseSyntax> clauses, ElseSyntax? otherwise)
    : ExpressionSyntax(span, [subject, .. clauses, otherwise])
{
    public ExpressionSyntax Subject { get; } = subject;

    public List<ClauseSyntax> Clauses { get; } = clauses;

    public ElseSyntax? Else { get; } = otherwise;
}

internal sealed class ClauseSyntax(Span span, List<ExpressionSyntax> patterns, BlockSyntax body) : SyntaxNode(span, [.. patterns, body])
{
    public List<ExpressionSyntax> Patterns { get; } = patterns;

    public BlockSyntax Body { get; } = body;
}

/// <summary><c>for &amp;item at counter in subject</c>, of a loop or a comprehension.</summary>
internal sealed record LoopHeader(bool IsInPlace, List<NameSyntax> Variables, NameSyntax? Counter, ExpressionSyntax Subject)
{
    public string? Label => (IsInPlace, Counter) switch { (true, null) => "&", (true, _) => "& at", (_, null) => null, _ => "at" };

    public SyntaxNode?[] Children => [.. Variables, Counter, Subject];
}

internal sealed class ForSyntax(Span span, LoopHeader header, BlockSyntax body, ElseSyntax? otherwise)
    : ExpressionSyntax(span, [.. header.Children, body, otherwise])
{
    public LoopHeader Header { get; } = header;

    public BlockSyntax Body { get; } = body;

    public ElseSyntax? Else { get; } = otherwise;

    public override string? Label => Header.Label;
}

/// <summary>A <c>while</c> loop, or without a condition a <c>repeat</c> loop.</summary>
internal sealed class WhileSyntax(Span span, ExpressionSyntax? condition, BlockSyntax body) : ExpressionSyntax(span, [condition, body])
{
    public ExpressionSyntax? Condition { get; } = condition;

    public BlockSyntax Body { get; } = body;

    public override string Kind => Condition is null ? "Repeat" : "While";
}

internal sealed class DoSyntax(Span span, BlockSyntax body) : ExpressionSyntax(span, [body])
{
    public BlockSyntax Body { get; } = body;
}

internal sealed class DeferSyntax(Span span, BlockSyntax body) : ExpressionSyntax(span, [body])
{
    public BlockSyntax Body { get; } = body;
}

internal sealed class ReturnSyntax(Span span, ExpressionSyntax? value) : ExpressionSyntax(span, [value])
{
    public ExpressionSyntax? Value { get; } = value;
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
