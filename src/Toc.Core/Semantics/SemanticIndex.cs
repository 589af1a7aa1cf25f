using System.Runtime.InteropServices;
using Toc.Core.Syntax;

namespace Toc.Core.Semantics;

/// <summary>
/// Where a binder records what it finds as it goes, broken code included. Code that is bound more than once, as a template is,
/// is recorded each time. Tools read the <see cref="SemanticModel"/> that it ends as.
/// </summary>
internal sealed class SemanticIndex
{
    private SemanticRecords _records = new();

    /// <summary>Hands over all that has been recorded. Nothing that is recorded later reaches the model.</summary>
    public SemanticModel Finish() => new(Interlocked.Exchange(ref _records, new()));

    /// <summary>What has been recorded of a file so far, for checks that follow binding.</summary>
    public CheckedFile Of(SyntaxTree tree) => _records.Of(tree);

    /// <param name="type">Its <c>ToString</c> is the type as the language writes it.</param>
    public void RecordType(SyntaxNode node, object type)
    {
        if (node.Span.IsInUserCode)
        {
            ref object? known = ref CollectionsMarshal.GetValueRefOrAddDefault(_records.Types, node, out _);
            known = Instances.Including(known, type);
        }
    }

    /// <summary>A name, in a use or in its declaration.</summary>
    public void RecordReference(Span name, IDescribable symbol) => _records.References.Add(name, symbol);

    /// <summary>Gives the declarations of a word that have to be spelt as another is, as overrides do.</summary>
    public void RecordTies(Func<string, IEnumerable<Mention>> tiesOf) => _records.Ties.Add(tiesOf);

    /// <summary>A declaration that the language finds by its name, as it does <c>main</c>.</summary>
    public void RecordFixedName(Span name) => RecordTies(_ => [new(name, default)]);

    /// <summary>Code that is never bound, so that whatever is recorded of it is a guess.</summary>
    public void RecordGuesswork(Span code) => _records.Guesswork.Add(code);

    /// <summary>A range with names of its own. The innermost range at the caret gives all that is visible at that offset.</summary>
    public void RecordScope(Span range, Func<int, IEnumerable<SymbolInfo>> visibleAt) => _records.Scopes.Add(range, visibleAt);

    /// <summary>A place where only members fit, such as after a dot. The span is empty when the name is not typed yet.</summary>
    public void RecordMembers(Span name, Func<IEnumerable<SymbolInfo>> members) => _records.MemberAccesses.Add(name, members);

    /// <param name="inside">What lies between the call's brackets, or up to the next token if it is not closed yet.</param>
    public void RecordCall(
        Span inside, IReadOnlyList<ArgumentInfo> arguments, Func<IEnumerable<SignatureInfo>> signatures, Separator separator = default) =>
        _records.Calls.Add(inside, new(arguments, separator, signatures));

    /// <param name="label">The text to show after the anchor, starting with a sign and a space: <c>: int</c>, <c>= 120</c>.</param>
    public void RecordHint(Span anchor, HintKind kind, Func<string> label) => _records.Hints.Add(anchor, new(kind, label));
}

internal sealed class SemanticRecords
{
    private readonly Dictionary<SyntaxTree, CheckedFile> _files = [];

    /// <summary>A type, or <see cref="Instances"/> for a node that has had several.</summary>
    public Dictionary<SyntaxNode, object> Types { get; } = new(SyntaxNode.Identity);

    public SpanTable<IDescribable> References { get; } = new();

    public List<Func<string, IEnumerable<Mention>>> Ties { get; } = [];

    public List<Span> Guesswork { get; } = [];

    public SpanTable<Func<int, IEnumerable<SymbolInfo>>> Scopes { get; } = new();

    public SpanTable<Func<IEnumerable<SymbolInfo>>> MemberAccesses { get; } = new();

    public SpanTable<CallInfo> Calls { get; } = new();

    public SpanTable<HintInfo> Hints { get; } = new();

    public CheckedFile Of(SyntaxTree tree) => _files.GetValueOrDefault(tree) ?? (_files[tree] = new(tree, this));
}
