using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Tooling.Questions;

/// <param name="Detail">A declaration or a type. Where a template's instances differ, it has a line for each.</param>
internal sealed record Explanation(TextRange Range, string Detail, string? Documentation);

/// <summary>What a name means, or what type a literal or an operation has.</summary>
internal sealed record Hover(Caret At) : CaretQuestion<Explanation>(At)
{
    protected override Explanation? Ask(Analysis analysis, SyntaxTree tree, int offset)
    {
        if (analysis.Model.OccurrenceAt(tree.File, offset) is var (name, symbols))
        {
            return new(TextRange.Of(name), Instances.Join("\n", symbols.Select(symbol => symbol.Detail)), symbols.First().Documentation);
        }

        // An editor rounds the mouse to the nearest caret, which may be just past the token.
        bool isPast = offset == tree.File.Text.Length || char.IsWhiteSpace(tree.File.Text[offset]);
        var pointed = tree.TokenAt(offset) ?? (isPast ? tree.TokenAt(offset - 1) : null);
        return pointed is { } token && analysis.Model.TypedNodeRound(token.Span) is { } node && StandsFor(token, node, analysis)
            ? new(TextRange.Of(node.Span), analysis.Model.TypeOf(node)!, null)
            : null;
    }

    /// <summary>An operator or a bracket stands for its expression. A word stands only for itself, as <c>true</c> does.</summary>
    private static bool StandsFor(SyntaxToken token, SyntaxNode node, Analysis analysis) => token.Class switch
    {
        TokenClass.Name or TokenClass.Keyword => node.Span == token.Span
            && !analysis.Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error && diagnostic.Span == token.Span),
        _ => token.Class != TokenClass.Invalid,
    };
}
