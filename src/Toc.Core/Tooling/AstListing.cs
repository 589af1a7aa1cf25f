using Toc.Core.Semantics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Tooling;

/// <param name="Parent">An index into the same list; null for a root.</param>
internal readonly record struct AstEntry(string Kind, string? Label, string? Type, int? Parent, Span Span);

/// <summary>Flattens syntax trees in pre-order, without recursion, since a long chain of operators is a deep tree.</summary>
internal static class AstListing
{
    public static List<AstEntry> Of(IEnumerable<SyntaxNode> roots, SemanticIndex index)
    {
        List<AstEntry> entries = [];
        var pending = new Stack<(SyntaxNode Node, int? Parent)>(roots.Reverse().Select(root => (root, (int?)null)));
        List<SyntaxNode?> children = [];
        while (pending.TryPop(out var next))
        {
            children.Clear();
            children.AddRange(next.Node.Children);
            for (int i = children.Count - 1; i >= 0; i--)
            {
                if (children[i] is { } child)
                {
                    pending.Push((child, entries.Count));
                }
            }

            entries.Add(new(next.Node.Kind, next.Node.Label, index.TypeOf(next.Node), next.Parent, next.Node.Span));
        }

        return entries;
    }
}
