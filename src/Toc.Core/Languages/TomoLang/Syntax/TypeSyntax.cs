using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal abstract class TypeSyntax(Span span) : SyntaxNode(span);

/// <summary><c>Box</c> or <c>shapes.Box</c>.</summary>
internal sealed class NamedTypeSyntax(Span span, List<NameSyntax> names) : TypeSyntax(span)
{
    public List<NameSyntax> Names { get; } = names;

    public override string Label => Span.Text;
}

internal sealed class OptionalTypeSyntax(Span span, TypeSyntax value) : TypeSyntax(span)
{
    public TypeSyntax Value { get; } = value;

    public override SyntaxNode?[] Children => [Value];
}

internal sealed class ListTypeSyntax(Span span, TypeSyntax item) : TypeSyntax(span)
{
    public TypeSyntax Item { get; } = item;

    public override SyntaxNode?[] Children => [Item];
}

internal sealed class TableTypeSyntax(Span span, TypeSyntax key, TypeSyntax? value, ExpressionSyntax? defaultValue) : TypeSyntax(span)
{
    public TypeSyntax Key { get; } = key;

    /// <summary>Absent for a set.</summary>
    public TypeSyntax? Value { get; } = value;

    public ExpressionSyntax? Default { get; } = defaultValue;

    public override SyntaxNode?[] Children => [Key, Value, Default];
}

internal sealed class PointerTypeSyntax(Span span, bool isStack, TypeSyntax target) : TypeSyntax(span)
{
    public bool IsStack { get; } = isStack;

    public TypeSyntax Target { get; } = target;

    public override string Label => IsStack ? "&" : "@";

    public override SyntaxNode?[] Children => [Target];
}

internal sealed class FunctionTypeSyntax(Span span, SignatureSyntax signature) : TypeSyntax(span)
{
    public SignatureSyntax Signature { get; } = signature;

    public override SyntaxNode?[] Children => Signature.Children;
}

internal sealed class EnumTypeSyntax(Span span, List<TagSyntax> tags) : TypeSyntax(span)
{
    public List<TagSyntax> Tags { get; } = tags;

    public override SyntaxNode?[] Children => [.. Tags];
}
