using Toc.Core.Semantics;
using Toc.Core.Text;

namespace Toc.Core.Tooling;

internal sealed record Hover(Span Span, string Detail, string? Documentation);

internal sealed record SignatureHelp(IReadOnlyList<SignatureInfo> Signatures, int ActiveParameter);

/// <summary>Answers an editor's questions about a caret position, for any language.</summary>
internal sealed class LanguageService(SemanticIndex index, IEnumerable<string> keywords)
{
    public Hover? Hover(SourceFile file, int offset)
    {
        if (SymbolAt(file, offset) is var (name, symbol))
        {
            return new(name, symbol.Detail, symbol.Documentation);
        }

        return Innermost(index.TypedNodes, typed => typed.Key.Span, file, offset) is { Key: var node } && offset < node.Span.End
            ? new(node.Span, index.TypeOf(node) ?? "", null)
            : null;
    }

    public Span? Definition(SourceFile file, int offset) =>
        SymbolAt(file, offset)?.Symbol.Definition is { IsInUserCode: true } definition ? definition : null;

    public IReadOnlyList<SymbolInfo> Complete(SourceFile file, int offset)
    {
        if (Innermost(index.MemberAccesses, access => access.Name, file, offset) is { } member)
        {
            return [.. member.Members().Distinct()];
        }

        var visible = Innermost(index.Scopes, scope => scope.Range, file, offset)?.VisibleAt(offset) ?? [];
        return [.. visible.Concat(keywords.Select(word => new SymbolInfo(word, SymbolKind.Keyword, "keyword")))
            .DistinctBy(item => item.Name)];
    }

    public SignatureHelp? SignatureHelp(SourceFile file, int offset)
    {
        if (Innermost(index.Calls, call => call.Inside, file, offset) is not var (_, arguments, signatures))
        {
            return null;
        }

        List<SignatureInfo> candidates = [.. signatures()];
        return candidates.Count == 0 ? null : new(candidates, ActiveParameter(arguments, file, offset));
    }

    public IReadOnlyList<InlayHint> Hints() => [.. index.Hints.Select(hint => new InlayHint(hint.Key.Anchor, hint.Key.Kind, hint.Value()))];

    /// <summary>The parameter of the argument that the caret is in, or the next one once a separator has been typed.</summary>
    private static int ActiveParameter(IReadOnlyList<ArgumentInfo> arguments, SourceFile file, int offset)
    {
        var started = arguments.LastOrDefault(argument => argument.Span.Start <= offset);
        if (started.Span.File is null)
        {
            return 0;
        }

        bool isPast = offset > started.Span.End && !file.Text.AsSpan(started.Span.End..offset).IsWhiteSpace();
        return started.Parameter + (isPast ? 1 : 0);
    }

    private static T? Innermost<T>(IEnumerable<T> records, Func<T, Span> spanOf, SourceFile file, int offset)
        where T : struct =>
        records.Where(record => spanOf(record).Touches(file, offset)).Select(record => (T?)record)
            .MinBy(record => spanOf(record!.Value).Length);

    private (Span Name, SymbolInfo Symbol)? SymbolAt(SourceFile file, int offset) =>
        Innermost(index.References, reference => reference.Name, file, offset) is var (name, symbol) ? (name, symbol.Describe()) : null;
}
