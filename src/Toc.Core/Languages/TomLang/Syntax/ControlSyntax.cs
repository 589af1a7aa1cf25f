using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

internal sealed class CompoundSyntax(Span span, IReadOnlyList<ExpressionSyntax> items) : ExpressionSyntax(span)
{
    public IReadOnlyList<ExpressionSyntax> Items { get; } = items;

    public override SyntaxNode?[] Children => [.. Items];
}

/// <summary>Locals; it only occurs as an item of a compound.</summary>
internal sealed class DeclarationSyntax(Span span, TypeSyntax type, IReadOnlyList<DeclaratorSyntax> declarators) : ExpressionSyntax(span)
{
    public TypeSyntax Type { get; } = type;

    public IReadOnlyList<DeclaratorSyntax> Declarators { get; } = declarators;

    public override SyntaxNode?[] Children => [Type, .. Declarators];
}

/// <summary><c>if</c>, and <c>c ? a : b</c>, which means the same.</summary>
internal sealed class IfSyntax(Span span, ExpressionSyntax condition, ExpressionSyntax then, ExpressionSyntax? @else)
    : ExpressionSyntax(span)
{
    public ExpressionSyntax Condition { get; } = condition;

    public ExpressionSyntax Then { get; } = then;

    public ExpressionSyntax? Else { get; } = @else;

    public override SyntaxNode?[] Children => [Condition, Then, Else];
}

internal sealed class WhileSyntax(Span span, ExpressionSyntax condition, ExpressionSyntax body) : ExpressionSyntax(span)
{
    public ExpressionSyntax Condition { get; } = condition;

    public ExpressionSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Condition, Body];
}

internal sealed class DoSyntax(Span span, ExpressionSyntax body, ExpressionSyntax condition) : ExpressionSyntax(span)
{
    public ExpressionSyntax Body { get; } = body;

    public ExpressionSyntax Condition { get; } = condition;

    public override SyntaxNode?[] Children => [Body, Condition];
}

internal sealed class ForSyntax(
    Span span, ExpressionSyntax? start, ExpressionSyntax? condition, ExpressionSyntax? step, ExpressionSyntax body)
    : ExpressionSyntax(span)
{
    public ExpressionSyntax? Start { get; } = start;

    public ExpressionSyntax? Condition { get; } = condition;

    public ExpressionSyntax? Step { get; } = step;

    public ExpressionSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Start, Condition, Step, Body];
}

/// <summary><c>= e</c>.</summary>
internal sealed class SetResultSyntax(Span span, ExpressionSyntax value) : ExpressionSyntax(span)
{
    public ExpressionSyntax Value { get; } = value;

    public override SyntaxNode?[] Children => [Value];
}

/// <summary><c>return</c>, <c>break</c> or <c>continue</c>.</summary>
internal sealed class JumpSyntax(Span span, TomToken keyword, ExpressionSyntax? value) : ExpressionSyntax(span)
{
    public TomToken Keyword { get; } = keyword;

    public ExpressionSyntax? Value { get; } = value;

    public override string Kind => Keyword.Kind.ToString();

    public override SyntaxNode?[] Children => [Value];
}

internal sealed class CatchSyntax(Span span, ExpressionSyntax tag, ExpressionSyntax body) : ExpressionSyntax(span)
{
    public ExpressionSyntax Tag { get; } = tag;

    public ExpressionSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Tag, Body];
}

internal sealed class UnwindSyntax(Span span, ExpressionSyntax cleanup, ExpressionSyntax body) : ExpressionSyntax(span)
{
    public ExpressionSyntax Cleanup { get; } = cleanup;

    public ExpressionSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [Cleanup, Body];
}

internal sealed class BindSyntax(Span span, IReadOnlyList<HandlerSyntax> handlers, ExpressionSyntax body) : ExpressionSyntax(span)
{
    public IReadOnlyList<HandlerSyntax> Handlers { get; } = handlers;

    public ExpressionSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [.. Handlers, Body];
}

internal sealed class HandlerSyntax(Span span, ExpressionSyntax conditionClass, ExpressionSyntax body) : SyntaxNode(span)
{
    public ExpressionSyntax ConditionClass { get; } = conditionClass;

    public ExpressionSyntax Body { get; } = body;

    public override SyntaxNode?[] Children => [ConditionClass, Body];
}
