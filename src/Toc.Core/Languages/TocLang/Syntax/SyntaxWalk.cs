using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

internal static class SyntaxWalk
{
    /// <summary>The names that an expression mentions, outside any function literal in it.</summary>
    public static IEnumerable<NameSyntax> Names(ExpressionSyntax expression) =>
        Descendants(expression, node => node is not FunctionSyntax).OfType<NameSyntax>();

    /// <summary>A node and those below it in source order, without recursion.</summary>
    public static IEnumerable<SyntaxNode> Descendants(SyntaxNode root, Predicate<SyntaxNode> enter)
    {
        Stack<SyntaxNode> pending = new([root]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var child in enter(node) ? node.Children.OfType<SyntaxNode>().Reverse() : [])
            {
                pending.Push(child);
            }
        }
    }
}
