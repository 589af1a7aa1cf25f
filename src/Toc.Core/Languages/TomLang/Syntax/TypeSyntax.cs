using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>A name or a name part as written. Its text is empty where the parser expected one and found none.</summary>
internal readonly record struct Word(string Text, Span Span)
{
    public bool IsMissing => Text.Length == 0;
}

internal abstract class TypeSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts);

/// <summary>A type that is one reserved word, such as <c>int</c> or <c>id</c>.</summary>
internal sealed class BasicTypeSyntax(TomToken keyword) : TypeSyntax(keyword.Span)
{
    public TokenKind Keyword { get; } = keyword.Kind;

    public override string Label => Span.Text;
}

internal sealed class NamedTypeSyntax(Span span, Word name) : TypeSyntax(span)
{
    public Word Name { get; } = name;

    public override string Label => Name.Text;
}

/// <summary><c>class (T)</c> or <c>instance (T)</c>.</summary>
internal sealed class SideTypeSyntax(Span span, bool isClassSide, TypeSyntax operand) : TypeSyntax(span, [operand])
{
    public bool IsClassSide { get; } = isClassSide;

    public TypeSyntax Operand { get; } = operand;

    public override string Label => IsClassSide ? "class" : "instance";
}

internal sealed class TupleTypeSyntax(Span span, IReadOnlyList<TypeSyntax> elements) : TypeSyntax(span, [.. elements])
{
    public IReadOnlyList<TypeSyntax> Elements { get; } = elements;
}
