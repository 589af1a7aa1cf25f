using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

internal sealed record CompoundSyntax(Span Span, IReadOnlyList<ExpressionSyntax> Items) : ExpressionSyntax(Span, [.. Items]);

/// <summary>Locals; it only occurs as an item of a compound.</summary>
internal sealed record DeclarationSyntax(Span Span, TypeSyntax Type, IReadOnlyList<DeclaratorSyntax> Declarators)
    : ExpressionSyntax(Span, [Type, .. Declarators]);

/// <summary><c>if</c>, and <c>c ? a : b</c>, which means the same.</summary>
internal sealed record IfSyntax(Span Span, ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax? Else)
    : ExpressionSyntax(Span, [Condition, Then, Else]);

internal sealed record WhileSyntax(Span Span, ExpressionSyntax Condition, ExpressionSyntax Body)
    : ExpressionSyntax(Span, [Condition, Body]);

internal sealed record DoSyntax(Span Span, ExpressionSyntax Body, ExpressionSyntax Condition) : ExpressionSyntax(Span, [Body, Condition]);

internal sealed record ForSyntax(
    Span Span, ExpressionSyntax? Start, ExpressionSyntax? Condition, ExpressionSyntax? Step, ExpressionSyntax Body)
    : ExpressionSyntax(Span, [Start, Condition, Step, Body]);

/// <summary><c>= e</c>.</summary>
internal sealed record SetResultSyntax(Span Span, ExpressionSyntax Value) : ExpressionSyntax(Span, [Value]);

/// <summary><c>return</c>, <c>break</c> or <c>continue</c>.</summary>
internal sealed record JumpSyntax(Span Span, TomToken Keyword, ExpressionSyntax? Value) : ExpressionSyntax(Span, [Value])
{
    public override string Kind => Keyword.Kind.ToString();
}

internal sealed record CatchSyntax(Span Span, ExpressionSyntax Tag, ExpressionSyntax Body) : ExpressionSyntax(Span, [Tag, Body]);

internal sealed record UnwindSyntax(Span Span, ExpressionSyntax Cleanup, ExpressionSyntax Body) : ExpressionSyntax(Span, [Cleanup, Body]);

internal sealed record BindSyntax(Span Span, IReadOnlyList<HandlerSyntax> Handlers, ExpressionSyntax Body)
    : ExpressionSyntax(Span, [.. Handlers, Body]);

internal sealed record HandlerSyntax(Span Span, ExpressionSyntax ConditionClass, ExpressionSyntax Body)
    : SyntaxNode(Span, [ConditionClass, Body]);
