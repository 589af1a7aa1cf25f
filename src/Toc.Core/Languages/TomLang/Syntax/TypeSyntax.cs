using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>A name or a name part as written. Its text is empty where the parser expected one and found none.</summary>
internal readonly record struct Word(string Text, Span Span)
{
    public bool IsMissing => Text.Length == 0;
}

internal abstract record TypeSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children);

/// <summary>A type that is one reserved word, such as <c>int</c> or <c>id</c>.</summary>
internal sealed record BasicTypeSyntax(TomToken Keyword) : TypeSyntax(Keyword.Span)
{
    public override string Label => Span.Text;
}

internal sealed record NamedTypeSyntax(Span Span, Word Name) : TypeSyntax(Span)
{
    public override string Label => Name.Text;
}

/// <summary><c>class (T)</c> or <c>instance (T)</c>.</summary>
internal sealed record SideTypeSyntax(Span Span, bool IsClassSide, TypeSyntax Operand) : TypeSyntax(Span, [Operand])
{
    public override string Label => IsClassSide ? "class" : "instance";
}

internal sealed record TupleTypeSyntax(Span Span, IReadOnlyList<TypeSyntax> Elements) : TypeSyntax(Span, [.. Elements]);
