using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Tooling.Questions;

internal sealed record Completion(string Name, SymbolKind Kind, string Detail, string? Documentation);

/// <summary>The names that fit at the caret. None does where the words are the person's own.</summary>
internal sealed record Complete(Caret At) : CaretQuestion<IReadOnlyList<Completion>>(At)
{
    protected override IReadOnlyList<Completion> Nothing => [];

    protected override IReadOnlyList<Completion> Ask(Analysis analysis, SyntaxTree tree, int offset)
    {
        if (tree.ClassAtCaret(offset) is TokenClass.Comment or TokenClass.Text or TokenClass.Path or TokenClass.Number
            || IsNaming(analysis, tree, offset))
        {
            return Nothing;
        }

        var word = tree.TokenAt(offset - 1) is { Class: TokenClass.Name or TokenClass.Keyword } typed
            ? typed.Span
            : new(tree.File, offset, offset);
        bool isDirective = word.Text.StartsWith('#');
        var keywords = analysis.Keywords.Where(keyword => keyword.StartsWith('#') == isDirective)
            .Select(keyword => new SymbolInfo(keyword, SymbolKind.Keyword, isDirective ? "directive" : "keyword"));
        var fitting = isDirective ? keywords
            : analysis.Model.MembersAt(tree.File, offset)?.Distinct()
                ?? ParameterNames(analysis, tree, word).Concat(analysis.Model.VisibleAt(tree.File, offset)).Concat(keywords)
                    .DistinctBy(symbol => symbol.Name);
        return [.. fitting.Select(symbol => new Completion(symbol.Name, symbol.Kind, symbol.Detail, symbol.Documentation))];
    }

    /// <summary>Each comes with its sign, unless that is there already.</summary>
    private static IEnumerable<SymbolInfo> ParameterNames(Analysis analysis, SyntaxTree tree, Span word) =>
        from parameter in analysis.Model.CallAt(tree.File, word.Start)?.NameableAt(tree, word.Start) ?? []
        select new SymbolInfo(word.Next("=") is null ? parameter.Keyword! : parameter.Name!, SymbolKind.Parameter, parameter.Text);

    /// <summary>The grammar knows of unfinished declarations, and the binder of those that read like something else.</summary>
    private static bool IsNaming(Analysis analysis, SyntaxTree tree, int offset) => tree.ExpectsNewName(offset)
        || (analysis.Model.OccurrenceAt(tree.File, offset) is ({ Length: > 0 } name, var symbols) && symbols.First().Definition == name);
}
