using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>An expression that can only be a type. A pointer type is a unary <c>&amp;</c>.</summary>
internal abstract class TypeSyntax(Span span, params SyntaxNode?[] parts) : ExpressionSyntax(span, parts);

internal sealed class BuiltinTypeSyntax(Span span, string name) : TypeSyntax(span)
{
    public string Name { get; } = name;

    public override string Label => Name;
}

internal sealed class SliceTypeSyntax(Span span, ExpressionSyntax element) : TypeSyntax(span, [element])
{
    public ExpressionSyntax Element { get; } = element;
}

internal sealed class ArrayTypeSyntax(Span span, ExpressionSyntax length, ExpressionSyntax element) : TypeSyntax(span, [length, element])
{
    public ExpressionSyntax Length { get; } = length;

    public ExpressionSyntax Element { get; } = element;
}

internal sealed class FunctionTypeSyntax(Span span, IReadOnlyList<ExpressionSyntax> parameters, ExpressionSyntax? result)
    : TypeSyntax(span, [.. parameters, result])
{
    public IReadOnlyList<ExpressionSyntax> Parameters { get; } = parameters;

    public ExpressionSyntax? Result { get; } = result;
}

internal sealed class StructSyntax(Span span, IReadOnlyList<DeclarationSyntax> parameters, BlockSyntax body, bool isBroken)
    : TypeSyntax(span, [.. parameters, .. body.Statements])
{
    public IReadOnlyList<DeclarationSyntax> Parameters { get; } = parameters;

    public BlockSyntax Body { get; } = body;

    public bool IsBroken { get; } = isBroken;
}

/// <param name="spelling">What follows <c>#C</c>: a C type's name, <see cref="Pointer"/> or <see cref="Varargs"/>.</param>
internal sealed class CTypeSyntax(Span span, string spelling) : TypeSyntax(span)
{
    public const string Pointer = "&";
    public const string Varargs = "..";

    public string Spelling { get; } = spelling;

    public override string Label => Span.Text;
}
