namespace Toc.Core.Semantics;

internal enum SymbolKind
{
    Variable,
    Parameter,
    Constant,
    Field,
    Function,
    Method,
    Type,
    EnumMember,
    Namespace,
    Keyword,
}

/// <summary>A symbol as the editor shows it.</summary>
/// <param name="Detail">Its declaration in the language's own syntax, with the type and any constant value: <c>N :: int = 8</c>.</param>
/// <param name="Definition">The name in its declaration; nowhere for a built-in.</param>
internal sealed record SymbolInfo(string Name, SymbolKind Kind, string Detail, string? Documentation = null, Span Definition = default);

/// <summary>What a language's symbols implement so that they are only put into words when someone asks.</summary>
internal interface IDescribable
{
    SymbolInfo Describe();

    /// <summary>Which of its declared names a reference to it spells, where it has several or the reference is more than a name.</summary>
    IEnumerable<Mention> MentionsIn(Span reference) => [new(reference, Describe().Definition)];
}

internal enum HintKind
{
    Type,
    Value,
}

internal sealed record HintInfo(HintKind Kind, Func<string> Label);

/// <param name="Anchor">The hint is shown after this span.</param>
internal sealed record InlayHint(Span Anchor, HintKind Kind, string Label);
