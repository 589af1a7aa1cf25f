using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal abstract class TypeSyntax(Span span, params SyntaxNode?[] parts) : SyntaxNode(span, parts);

/// <summary><c>Box</c> or <c>shapes.Box</c>.</summary>
internal sealed class NamedTypeSyntax(Span span, List<NameSyntax> names) : TypeSyntax(span)
{
    public List<NameSyntax> Names { get; } = names;

    public override string Label => Span.Text;
}

internal sealed class OptionalTypeSyntax(Span span, TypeSyntax value) : TypeSyntax(span, [value])
{
    public TypeSyntax Value { get; } = value;
}

internal sealed class ListTypeSyntax(Span span, TypeSyntax item) : TypeSyntax(span, [item])
{
    public TypeSyntax Item { get; } = item;
}

internal sealed class TableTypeSyntax(Span span, TypeSyntax key, TypeSyntax? value, ExpressionSyntax? defaultValue)
    : TypeSyntax(span, [key, value, defaultValue])
{
    public TypeSyntax Key { get; } = key;

    /// <summary>Absent for a set.</summary>
    public TypeSyntax? Value { get; } = value;

    public ExpressionSyntax? Default { get; } = defaultValue;
}

internal sealed class PointerTypeSyntax(Span span, bool isStack, TypeSyntax target) : TypeSyntax(span, [target])
{
    public bool IsStack { get; } = isStack;

    public TypeSyntax Target { get; } = target;

    public override string Label => IsStack ? "&" : "@";
}

internal sealed class FunctionTypeSyntax(Span span, SignatureSyntax signature) : TypeSyntax(span, signature.Children)
{
    public SignatureSyntax Signature { get; } = signature;
}

internal sealed class EnumTypeSyntax(Span span, List<TagSyntax> tags) : TypeSyntax(span, [.. tags])
{
    public List<TagSyntax> Tags { get; } = tags;
}
