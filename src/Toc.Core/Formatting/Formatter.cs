using Toc.Core.Syntax;

namespace Toc.Core.Formatting;

/// <param name="Diagnostics">Why the text is the file's own, if it could not be formatted.</param>
internal sealed record Formatted(string Text, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Formats one language's files. Only white space changes, and only if the result parses to the same tree.</summary>
internal abstract class Formatter
{
    public Formatted Format(SourceFile file)
    {
        var tree = Parse(file);
        if (HasErrors(tree))
        {
            return new(file.Contents, tree.Diagnostics);
        }

        var (nodes, tokens) = Read(tree);
        if (new Printer(NewLayout(tokens).Arrange(nodes)).Print() is not { } text)
        {
            return Refuse(file, "indenting it would make it too long");
        }

        return text == file.Contents || IsSame(nodes, tokens, Parse(new(file.Name, text, file.IsBuiltIn)))
            ? new(text, [])
            : Refuse(file, "its meaning would have changed, which is our bug");
    }

    public abstract SyntaxTree Parse(SourceFile file);

    protected abstract Layout NewLayout(TokenRow tokens);

    /// <summary>Whether a node is a literal of several tokens, which is left as it is spelt.</summary>
    protected virtual bool IsWhole(SyntaxNode node) => false;

    protected virtual bool IsRemark(SyntaxToken token) => false;

    /// <summary>What a node means beyond its kind and its tokens, if white space has a say in that.</summary>
    protected virtual string? ValueOf(SyntaxNode node) => null;

    private static bool HasErrors(SyntaxTree tree) => tree.Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    private static Formatted Refuse(SourceFile file, string reason)
    {
        DiagnosticBag diagnostics = new();
        diagnostics.Warning(file.Whole.AtStart, "not-formatted", $"This file was left as it is: {reason}.");
        return new(file.Contents, [.. diagnostics.Items]);
    }

    private (List<SyntaxNode> Nodes, TokenRow Tokens) Read(SyntaxTree tree)
    {
        var nodes = tree.Root.Descendants(node => !IsWhole(node));
        return (nodes, new(tree, nodes.Where(IsWhole).Select(node => node.Span), IsRemark));
    }

    /// <summary>The same characters, white space aside, must fall into the same tokens, and those into the same nodes.</summary>
    private bool IsSame(List<SyntaxNode> nodes, TokenRow tokens, SyntaxTree result)
    {
        if (HasErrors(result) || !Visible(tokens.File).SequenceEqual(Visible(result.File)))
        {
            return false;
        }

        var (newNodes, newTokens) = Read(result);
        return Pieces(tokens).SequenceEqual(Pieces(newTokens)) && Shape(nodes, tokens).SequenceEqual(Shape(newNodes, newTokens));

        static IEnumerable<char> Visible(SourceFile file) => file.Text.Where(character => !char.IsWhiteSpace(character));

        static IEnumerable<(string?, int)> Pieces(TokenRow tokens) => Enumerable.Range(0, tokens.Count + 1)
            .Select(token => (tokens[token].Contains('\n') ? null : tokens[token], tokens.RemarksBefore(token).Count));

        IEnumerable<(Type, int, int, string?)> Shape(List<SyntaxNode> nodes, TokenRow tokens) =>
            from outer in nodes
            from node in IsWhole(outer) ? outer.Descendants() : [outer]
            select (node.GetType(), tokens.First(node.Span), tokens.Last(node.Span), ValueOf(node));
    }
}
