using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>An expression that can only be a type. A pointer type is a unary <c>&amp;</c>.</summary>
internal abstract record TypeSyntax(Span Span, params SyntaxNode?[] Children) : ExpressionSyntax(Span, Children);

internal sealed record BuiltinTypeSyntax(Span Span, string Name) : TypeSyntax(Span)
{
    public override string Label => Name;
}

internal sealed record SliceTypeSyntax(Span Span, ExpressionSyntax Element) : TypeSyntax(Span, [Element]);

internal sealed record ArrayTypeSyntax(Span Span, ExpressionSyntax Length, ExpressionSyntax Element) : TypeSyntax(Span, [Length, Element]);

internal sealed record FunctionTypeSyntax(Span Span, IReadOnlyList<ExpressionSyntax> Parameters, ExpressionSyntax? Result)
    : TypeSyntax(Span, [.. Parameters, Result]);

internal sealed record StructSyntax(Span Span, IReadOnlyList<DeclarationSyntax> Parameters, BlockSyntax Body, bool IsBroken)
    : TypeSyntax(Span, [.. Parameters, .. Body.Statements]);

/// <param name="Spelling">What follows <c>#C</c>: a C type's name, <see cref="Pointer"/> or <see cref="Varargs"/>.</param>
internal sealed record CTypeSyntax(Span Span, string Spelling) : TypeSyntax(Span)
{
    public const string Pointer = "&";
    public const string Varargs = "..";

    public override string Label => Span.Text;
}
