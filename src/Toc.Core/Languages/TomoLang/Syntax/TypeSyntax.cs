using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal abstract record TypeSyntax(Span Span, params SyntaxNode?[] Children) : SyntaxNode(Span, Children);

/// <summary><c>Box</c> or <c>shapes.Box</c>.</summary>
internal sealed record NamedTypeSyntax(Span Span, List<NameSyntax> Names) : TypeSyntax(Span)
{
    public override string Label => Span.Text;
}

internal sealed record OptionalTypeSyntax(Span Span, TypeSyntax Value) : TypeSyntax(Span, [Value]);

internal sealed record ListTypeSyntax(Span Span, TypeSyntax Item) : TypeSyntax(Span, [Item]);

/// <param name="Value">Absent for a set.</param>
internal sealed record TableTypeSyntax(Span Span, TypeSyntax Key, TypeSyntax? Value, ExpressionSyntax? Default)
    : TypeSyntax(Span, [Key, Value, Default]);

internal sealed record PointerTypeSyntax(Span Span, bool IsStack, TypeSyntax Target) : TypeSyntax(Span, [Target])
{
    public override string Label => IsStack ? "&" : "@";
}

internal sealed record FunctionTypeSyntax(Span Span, SignatureSyntax Signature) : TypeSyntax(Span, Signature.Children);

internal sealed record EnumTypeSyntax(Span Span, List<TagSyntax> Tags) : TypeSyntax(Span, [.. Tags]);
