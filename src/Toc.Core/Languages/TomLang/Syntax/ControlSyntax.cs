using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

internal sealed class CompoundSyntax(Span span, IReadOnlyList<ExpressionSyntax> items) : ExpressionSyntax(span, [.. items])
{
    public IReadOnlyList<ExpressionSyntax> Items { get; } = items;
}

/// <summary>Locals; it only occurs as an item of a compound.</summary>
internal sealed class DeclarationSyntax(Span span, TypeSyntax type, IReadOnlyList<DeclaratorSyntax> declarators)
    : ExpressionSyntax(span, [type, .. declarators])
{
    public TypeSyntax Type { get; } = type;

    public IReadOnlyList<DeclaratorSyntax> Declarators { get; } = declarators;
}

/// <summary><c>if</c>, and <c>c ? a : b</c>, which means the same.</summary>
internal sealed class IfSyntax(Span span, ExpressionSyntax condition, ExpressionSyntax then, ExpressionSyntax? @else)
    : ExpressionSyntax(span, [condition, then, @else])
{
    public ExpressionSyntax Condition { get; } = condition;

    public ExpressionSyntax Then { get; } = then;

    public ExpressionSyntax? Else { get; } = @else;
}

internal sealed class WhileSyntax(Span span, ExpressionSyntax condition, ExpressionSyntax body) : ExpressionSyntax(span, [condition, body])
{
    public ExpressionSyntax Condition { get; } = condition;

    public ExpressionSyntax Body { get; } = body;
}

internal sealed class DoSyntax(Span span, ExpressionSyntax body, ExpressionSyntax condition) : ExpressionSyntax(span, [body, condition])
{
    public ExpressionSyntax Body { get; } = body;

    public ExpressionSyntax Condition { get; } = condition;
}

internal sealed class ForSyntax(
    Span span, ExpressionSyntax? start, ExpressionSyntax? condition, ExpressionSyntax? step, ExpressionSyntax body)
    : ExpressionSyntax(span, [start, condition, step, body])
{
    public ExpressionSyntax? Start { get; } = start;

    public ExpressionSyntax? Condition { get; } = condition;

    public ExpressionSyntax? Step { get; } = step;

    public ExpressionSyntax Body { get; } = body;
}

/// <summary><c>= e</c>.</summary>
internal sealed class SetResultSyntax(Span span, ExpressionSyntax value) : ExpressionSyntax(span, [value])
{
    public ExpressionSyntax Value { get; } = value;
}

/// <summary><c>return</c>, <c>break</c> or <c>continue</c>.</summary>
internal sealed class JumpSyntax(Span span, TomToken keyword, ExpressionSyntax? value) : ExpressionSyntax(span, [value])
{
    public TomToken Keyword { get; } = keyword;

    public ExpressionSyntax? Value { get; } = value;

    public override string Kind => Keyword.Kind.ToString();
}

internal sealed class CatchSyntax(Span span, ExpressionSyntax tag, ExpressionSyntax body) : ExpressionSyntax(span, [tag, body])
{
    public ExpressionSyntax Tag { get; } = tag;

    public ExpressionSyntax Body { get; } = body;
}

internal sealed class UnwindSyntax(Span span, ExpressionSyntax cleanup, ExpressionSyntax body) : ExpressionSyntax(span, [cleanup, body])
{
    public ExpressionSyntax Cleanup { get; } = cleanup;

    public ExpressionSyntax Body { get; } = body;
}

internal sealed class BindSyntax(Span span, IReadOnlyList<HandlerSyntax> handlers, ExpressionSyntax body)
    : ExpressionSyntax(span, [.. handlers, body])
{
    public IReadOnlyList<HandlerSyntax> Handlers { get; } = handlers;

    public ExpressionSyntax Body { get; } = body;
}

internal sealed class HandlerSyntax(Span span, ExpressionSyntax conditionClass, ExpressionSyntax body)
    : SyntaxNode(span, [conditionClass, body])
{
    public ExpressionSyntax ConditionClass { get; } = conditionClass;

    public ExpressionSyntax Body { get; } = body;
}
