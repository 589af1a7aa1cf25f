using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Types are values in toc, so they are expressions too.</summary>
internal abstract record ExpressionSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children)
{
    /// <summary>The names that it mentions, outside any function literal in it.</summary>
    public IEnumerable<NameSyntax> Mentions() => Descendants(node => node is not FunctionSyntax).OfType<NameSyntax>();
}

/// <summary>Stands where an expression is missing or malformed.</summary>
internal sealed record ErrorSyntax(Span Span) : ExpressionSyntax(Span);

internal sealed record LiteralSyntax(Token<TokenKind> Token) : ExpressionSyntax(Token.Span)
{
    public override string Label => Span.Text;
}

/// <param name="Text">Empty where the name is missing.</param>
internal sealed record NameSyntax(Span Span, string Text) : ExpressionSyntax(Span)
{
    /// <summary>Of the declaration that this name is declared by.</summary>
    public string? Documentation { get; init; }

    public bool IsMissing => Text.Length == 0;

    public bool IsDiscard => Text == "_";

    public override string Label => Text;
}

internal sealed record ParenthesizedSyntax(Span Span, ExpressionSyntax Inner) : ExpressionSyntax(Span, [Inner]);

internal sealed record UnarySyntax(Span Span, TokenKind Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span, [Operand])
{
    public override string Label => Operator.Text();
}

internal record BinarySyntax(ExpressionSyntax Left, TokenKind Operator, ExpressionSyntax Right)
    : ExpressionSyntax(Left.Span.To(Right.Span), [Left, Right])
{
    public override string Label => Operator.Text();
}

internal sealed record AssignmentSyntax(ExpressionSyntax Left, TokenKind Operator, ExpressionSyntax Right)
    : BinarySyntax(Left, Operator, Right);

internal sealed record CastSyntax(ExpressionSyntax Value, ExpressionSyntax Type)
    : ExpressionSyntax(Value.Span.To(Type.Span), [Value, Type]);

internal sealed record TupleSyntax(IReadOnlyList<ExpressionSyntax> Members)
    : ExpressionSyntax(Members[0].Span.To(Members[^1].Span), [.. Members]);

internal sealed record ArgumentSyntax(NameSyntax? Name, ExpressionSyntax Value) : SyntaxNode((Name ?? Value).Span.To(Value.Span), [Value])
{
    public override string? Label => Name?.Text;
}

/// <param name="Inside">What lies between the parentheses.</param>
internal sealed record CallSyntax(Span Span, ExpressionSyntax Callee, IReadOnlyList<ArgumentSyntax> Arguments, Span Inside)
    : ExpressionSyntax(Span, [Callee, .. Arguments.Select(argument => argument.Name is null ? argument.Value : (SyntaxNode)argument)])
{
    public string CalleeName => (Callee as NameSyntax ?? (Callee as MemberSyntax)?.Name)?.Text ?? "fn";
}

internal sealed record IndexSyntax(Span Span, ExpressionSyntax Target, ExpressionSyntax Index) : ExpressionSyntax(Span, [Target, Index]);

internal sealed record SliceSyntax(Span Span, ExpressionSyntax Target, ExpressionSyntax? From, ExpressionSyntax? To)
    : ExpressionSyntax(Span, [Target, From, To]);

internal sealed record MemberSyntax(ExpressionSyntax Target, Span Dot, NameSyntax Name)
    : ExpressionSyntax(Target.Span.To(Name.Span), [Target])
{
    /// <summary>Where a member is expected. While someone is typing, the name may really be the next line's first word.</summary>
    public Span AfterDot => Dot.AtEnd.To(Name.Span);

    public override string Label => Name.Text;
}

/// <param name="Header">From <c>fn</c> to just before the body.</param>
/// <param name="IsBroken">There is a syntax error somewhere inside, so it must not be run.</param>
internal sealed record FunctionSyntax(
    Span Header,
    IReadOnlyList<DeclarationSyntax> Parameters,
    ExpressionSyntax? ResultType,
    IReadOnlyList<DeclarationSyntax> NamedResults,
    BlockSyntax Body,
    bool IsBroken) : ExpressionSyntax(Header.To(Body.Span), [.. Parameters, ResultType, .. NamedResults, Body])
{
    public bool IsTemplate { get; } = Parameters.Any(parameter => parameter.Constness != Constness.Variable || parameter.IsVarargs);
}

internal sealed record NamespaceSyntax(Span Span, BlockSyntax Body) : ExpressionSyntax(Span, [.. Body.Statements]);

internal sealed record BuiltinSyntax(Span Span, ExpressionSyntax Name) : ExpressionSyntax(Span, [Name]);

internal sealed record ForeignSyntax(Span Span, ExpressionSyntax Name, ExpressionSyntax? Library, FunctionTypeSyntax Type)
    : ExpressionSyntax(Span, [Name, Library, Type]);

internal sealed record InlineCSyntax(Span Span, ExpressionSyntax Code) : ExpressionSyntax(Span, [Code]);
