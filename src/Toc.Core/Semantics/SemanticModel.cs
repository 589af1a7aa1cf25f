using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Semantics;

/// <summary>A name in the source and what it means: one thing, but one symbol for each time that the code was bound.</summary>
internal sealed record Occurrence(Span Name, IEnumerable<SymbolInfo> Symbols);

/// <summary>What binding found, by position and by symbol. It is put into words only when someone asks.</summary>
internal sealed class SemanticModel(SemanticRecords records)
{
    /// <summary>As the language writes it; where instances differ, <c>int | float</c>.</summary>
    public string? TypeOf(SyntaxNode node) => records.Types.GetValueOrDefault(node)?.ToString();

    /// <summary>For a language's own checks, which know its types and symbols.</summary>
    public CheckedFile Of(SyntaxTree tree) => new(tree, records);

    /// <summary>The smallest node with a type that holds the whole of a range.</summary>
    public SyntaxNode? TypedNodeRound(Span range) => records.Types.Keys
        .Where(node => node.Span.File == range.File && node.Span.Start <= range.Start && range.End <= node.Span.End)
        .MinBy(node => node.Span.Length);

    public Occurrence? OccurrenceAt(SourceFile file, int offset) =>
        records.References.Innermost(file, offset, out var name) is [_, ..] symbols
            ? new(name, symbols.Select(symbol => symbol.Describe()))
            : null;

    /// <summary>Every name in the user's files that means a symbol, its declaration included.</summary>
    public IEnumerable<Span> NamesOf(SymbolId symbol) => Enumerable.Range(0, records.References.Count)
        .Select(index => records.References[index])
        .Where(reference => reference.Fact.Describe().Id == symbol)
        .Select(reference => reference.Span)
        .Distinct();

    /// <summary>Null if the caret is not where only members fit.</summary>
    public IEnumerable<SymbolInfo>? MembersAt(SourceFile file, int offset) =>
        records.MemberAccesses.Innermost(file, offset, out _) is [var members, ..] ? members() : null;

    /// <summary>Innermost first.</summary>
    public IEnumerable<SymbolInfo> VisibleAt(SourceFile file, int offset) =>
        records.Scopes.Innermost(file, offset, out _) is [var visibleAt, ..] ? visibleAt(offset) : [];

    public CallInfo? CallAt(SourceFile file, int offset) => records.Calls.Innermost(file, offset, out _).FirstOrDefault();

    /// <summary>One for each place and kind; where instances differ, <c>= 1 | 2 | 3</c>.</summary>
    public IEnumerable<InlayHint> Hints()
    {
        OrderedDictionary<HintPlace, List<Func<string>>> places = [];
        for (int i = 0; i < records.Hints.Count; i++)
        {
            var (anchor, hint) = records.Hints[i];
            if (!places.TryAdd(new(anchor, hint.Kind), [hint.Label], out int index))
            {
                places.GetAt(index).Value.Add(hint.Label);
            }
        }

        return places.Select(place => new InlayHint(place.Key.Anchor, place.Key.Kind, Label(place.Value)));
    }

    private static string Label(List<Func<string>> labels)
    {
        const int Sign = 2;
        return labels is [var only] ? only() : labels[0]()[..Sign] + Instances.Join(" | ", labels.Select(label => label()[Sign..]));
    }

    private sealed record HintPlace(Span Anchor, HintKind Kind);
}
