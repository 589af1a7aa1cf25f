namespace Toc.Core.Syntax;

/// <summary>What the AST pane needs of any language's tree. Nodes are immutable, so a library is parsed only once.</summary>
/// <param name="Children">The parts in source order. Nulls stand for absent ones.</param>
internal abstract record SyntaxNode(Span Span, params SyntaxNode?[] Children)
{
    /// <summary>
    /// For tables of expressions: a record's own hash takes in its operands, and a chain of those can be as long as the file. With this,
    /// neighbours in the source are also neighbours in a table, which a binder fills in source order.
    /// </summary>
    public static IEqualityComparer<SyntaxNode?> Identity { get; } = new IdentityComparer();

    /// <summary>The class's name without its <c>Syntax</c> suffix.</summary>
    public virtual string Kind => GetType().Name is var name && name.EndsWith("Syntax", StringComparison.Ordinal) ? name[..^6] : name;

    /// <summary>The name, operator or literal that tells this node from others of its kind.</summary>
    public virtual string? Label => null;

    /// <summary>It and those below it in source order, each before its parts. A long chain of operators is too deep to recurse.</summary>
    /// <param name="enter">Whether a node's parts are wanted too.</param>
    public List<SyntaxNode> Descendants(Predicate<SyntaxNode>? enter = null)
    {
        List<SyntaxNode> nodes = [];
        Stack<SyntaxNode> pending = [];
        for (var node = this; node is not null; pending.TryPop(out node))
        {
            nodes.Add(node);
            var children = enter?.Invoke(node) == false ? [] : node.Children;
            for (int i = children.Length - 1; i >= 0; i--)
            {
                if (children[i] is { } child)
                {
                    pending.Push(child);
                }
            }
        }

        return nodes;
    }

    /// <summary>A node is equal only to itself, however like it another is.</summary>
    public virtual bool Equals(SyntaxNode? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Identity.GetHashCode(this);

    public sealed override string ToString() => $"{Kind} at {Span}";

    private sealed class IdentityComparer : IEqualityComparer<SyntaxNode?>
    {
        public bool Equals(SyntaxNode? x, SyntaxNode? y) => ReferenceEquals(x, y);

        public int GetHashCode(SyntaxNode node) => (2 * node.Span.Start) + node.Span.End;
    }
}
