using Toc.Core.Syntax;

namespace Toc.Core.Semantics;

/// <summary>A name in the source and what it means: one thing, but one symbol for each time that the code was bound.</summary>
internal sealed record Occurrence(Span Name, IEnumerable<SymbolInfo> Symbols);

/// <summary>The declaration that the name at a place means, or the index of the parameter that the argument there fills.</summary>
internal sealed record Meaning(Span Place, Span Declaration, int? Parameter);

/// <summary>What binding found, by position and by symbol. It is put into words only when someone asks.</summary>
internal sealed class SemanticModel(SemanticRecords records)
{
    /// <summary>As the language writes it; where instances differ, <c>int | float</c>.</summary>
    public string? TypeOf(SyntaxNode node) => records.Types.GetValueOrDefault(node)?.ToString();

    /// <summary>For a language's own checks, which know its types and symbols.</summary>
    public CheckedFile Of(SyntaxTree tree) => records.Of(tree);

    /// <summary>The smallest node with a type that holds the whole of a range.</summary>
    public SyntaxNode? TypedNodeRound(Span range) => records.Types.Keys
        .Where(node => node.Span.File == range.File && node.Span.Start <= range.Start && range.End <= node.Span.End)
        .MinBy(node => node.Span.Length);

    public Occurrence? OccurrenceAt(SourceFile file, int offset) =>
        records.References.Innermost(file, offset, out var name) is [_, ..] symbols
            ? new(name, symbols.Select(symbol => symbol.Describe()))
            : null;

    /// <summary>The name at a caret, if it means anything. A caret between two is in the second.</summary>
    public Span? NameAt(SourceFile file, int offset) => Spelt(records.References.All.Where(one => one.Span.Touches(file, offset)))
        .Select(mention => (Span?)mention.Name)
        .MaxBy(name => name!.Value.Start);

    /// <summary>Every place where a word is a name, with the declaration that it has to be spelt like.</summary>
    public IEnumerable<Mention> MentionsOf(string word) =>
        ReferencesTo(word).Concat(records.Ties.SelectMany(tiesOf => tiesOf(word)).Where(tie => tie.Name.Text == word));

    /// <summary>The places where a word's meaning is known, and not guessed.</summary>
    public IEnumerable<Span> BoundNames(string word) => ReferencesTo(word).Select(mention => mention.Name)
        .Where(name => !records.Guesswork.Exists(code => code.Touches(name.File!, name.Start)));

    /// <summary>What each reference and each argument was bound to.</summary>
    public IEnumerable<Meaning> Meanings() =>
    [
        .. records.References.All.Select(one => new Meaning(one.Span.AtStart, Comparable(one.Fact.Describe().Definition), null)),
        .. records.Calls.All.SelectMany(call => call.Fact.Arguments).Select(one => new Meaning(one.Span.AtStart, default, one.Parameter)),
    ];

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

    /// <summary>Each compilation may read the library into files of its own.</summary>
    private static Span Comparable(Span declaration) => declaration.IsInUserCode ? declaration : declaration with { File = null };

    /// <summary>Leaves out what refers to a thing without naming it, as <c>a[i]</c> does to TOM's <c>at</c>.</summary>
    private static IEnumerable<Mention> Spelt(IEnumerable<(Span Span, IDescribable Fact)> references) => references
        .SelectMany(reference => reference.Fact.MentionsIn(reference.Span))
        .Where(mention => mention.Name.Length > 0 && (mention.Declaration.File is null || mention.Declaration.Text == mention.Name.Text));

    private IEnumerable<Mention> ReferencesTo(string word) =>
        Spelt(records.References.All.Where(one => one.Span.Text.Contains(word, StringComparison.Ordinal)))
            .Where(mention => mention.Name.Text == word);

    private static string Label(List<Func<string>> labels)
    {
        const int Sign = 2;
        return labels is [var only] ? only() : labels[0]()[..Sign] + Instances.Join(" | ", labels.Select(label => label()[Sign..]));
    }

    private sealed record HintPlace(Span Anchor, HintKind Kind);
}
