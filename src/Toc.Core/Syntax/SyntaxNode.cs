using Toc.Core.Text;

namespace Toc.Core.Syntax;

/// <summary>What the AST pane needs of any language's tree. Nodes are immutable, so a library is parsed only once.</summary>
internal abstract class SyntaxNode(Span span)
{
    public Span Span { get; } = span;

    /// <summary>The class's name without its <c>Syntax</c> suffix.</summary>
    public virtual string Kind => GetType().Name is var name && name.EndsWith("Syntax", StringComparison.Ordinal) ? name[..^6] : name;

    /// <summary>The name, operator or literal that tells this node from others of its kind.</summary>
    public virtual string? Label => null;

    /// <summary>The parts in source order. Nulls stand for absent parts and are skipped.</summary>
    public virtual IEnumerable<SyntaxNode?> Children => [];
}
