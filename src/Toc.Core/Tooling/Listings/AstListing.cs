using Toc.Core.Syntax;

namespace Toc.Core.Tooling.Listings;

/// <param name="Parent">An index into the same list; null for a root.</param>
internal sealed record AstNode(string Kind, string? Label, string? Type, int? Parent, string? File, int Start, int End);

/// <summary>The syntax trees in pre-order. They are flattened without recursion, since a long chain of operators is a deep tree.</summary>
internal sealed record AstListing : Question<IReadOnlyList<AstNode>>
{
    public override string Subject => "AST";

    public override IReadOnlyList<AstNode> Ask(Compilation compilation)
    {
        var analysis = compilation.Analysis;
        var budget = new ListingBudget();
        List<AstNode> nodes = [];
        var pending = new Stack<Pending>(analysis.Trees.Reverse().Select(tree => new Pending(tree.Root, null)));
        while (pending.TryPop(out var next))
        {
            var (node, span, children) = (next.Node, next.Node.Span, next.Node.Children);
            for (int i = children.Length - 1; i >= 0; i--)
            {
                if (children[i] is { } child)
                {
                    pending.Push(new(child, nodes.Count));
                }
            }

            nodes.Add(new(node.Kind, node.Label, analysis.Model.TypeOf(node), next.Parent, span.File?.Name, span.Start, span.End));
            budget.Spend(nodes[^1].Label, nodes[^1].Type);
            budget.ThrowIfSpent();
        }

        return nodes;
    }

    private sealed record Pending(SyntaxNode Node, int? Parent);
}
