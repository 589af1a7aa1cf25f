using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Semantics;

/// <summary>
/// What binding found, by position. A binder records into it as it goes, broken code included, and
/// <see cref="LanguageService"/> answers from it. Where code is bound twice, as a template is, the first record stands.
/// </summary>
internal sealed class SemanticIndex
{
    private readonly Dictionary<SyntaxNode, object> _types = [];

    public List<(Span Name, IDescribable Symbol)> References { get; } = [];

    public List<(Span Range, Func<int, IEnumerable<SymbolInfo>> VisibleAt)> Scopes { get; } = [];

    public List<(Span Name, Func<IEnumerable<SymbolInfo>> Members)> MemberAccesses { get; } = [];

    public List<(Span Inside, IReadOnlyList<ArgumentInfo> Arguments, Func<IEnumerable<SignatureInfo>> Signatures)> Calls { get; } = [];

    public Dictionary<(Span Anchor, HintKind Kind), Func<string>> Hints { get; } = [];

    public IEnumerable<KeyValuePair<SyntaxNode, object>> TypedNodes => _types;

    public string? TypeOf(SyntaxNode node) => _types.GetValueOrDefault(node)?.ToString();

    /// <param name="type">Its <c>ToString</c> is the type as the language writes it.</param>
    public void RecordType(SyntaxNode node, object type)
    {
        if (node.Span.IsInUserCode)
        {
            _types.TryAdd(node, type);
        }
    }

    /// <summary>A name, in a use or in its declaration, for hover and go to definition.</summary>
    public void RecordReference(Span name, IDescribable symbol) => Record(References, name, (name, symbol));

    /// <summary>A range with names of its own. The innermost range at the caret gives all that is visible at that offset.</summary>
    public void RecordScope(Span range, Func<int, IEnumerable<SymbolInfo>> visibleAt) => Record(Scopes, range, (range, visibleAt));

    /// <summary>A place where only members fit, such as after a dot. The span is empty when the name is not typed yet.</summary>
    public void RecordMembers(Span name, Func<IEnumerable<SymbolInfo>> members) => Record(MemberAccesses, name, (name, members));

    /// <param name="inside">What lies between the call's brackets, or up to the next token if it is not closed yet.</param>
    public void RecordCall(Span inside, IReadOnlyList<ArgumentInfo> arguments, Func<IEnumerable<SignatureInfo>> signatures) =>
        Record(Calls, inside, (inside, arguments, signatures));

    /// <param name="label">The text to show after the anchor, punctuation included: <c>: int</c>, <c>= 120</c>.</param>
    public void RecordHint(Span anchor, HintKind kind, Func<string> label)
    {
        if (anchor.IsInUserCode)
        {
            Hints.TryAdd((anchor, kind), label);
        }
    }

    private static void Record<T>(List<T> records, Span span, T record)
    {
        if (span.IsInUserCode)
        {
            records.Add(record);
        }
    }
}
