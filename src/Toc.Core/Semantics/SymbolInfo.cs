using Toc.Core.Text;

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
internal sealed record SymbolInfo(string Name, SymbolKind Kind, string Detail, string? Documentation = null, Span Definition = default)
{
    public SymbolId Id => new(Definition, Definition.File is null ? Detail : null);
}

/// <summary>
/// What makes two names mean the same thing: the place that declares them. So it holds across the instances of a template, and
/// between a variable and a closure's copy of it.
/// </summary>
/// <param name="BuiltIn">Tells apart those that are declared nowhere.</param>
internal readonly record struct SymbolId(Span Definition, string? BuiltIn);

/// <summary>What a language's symbols implement so that they are only put into words when someone asks.</summary>
internal interface IDescribable
{
    SymbolInfo Describe();
}

/// <param name="Parameters">Each parameter's text, which is a part of <paramref name="Label"/>.</param>
internal sealed record SignatureInfo(string Label, IReadOnlyList<string> Parameters, string? Documentation = null);

/// <summary>An argument as written, and the index of the parameter that it fills.</summary>
internal readonly record struct ArgumentInfo(Span Span, int Parameter);

internal sealed record CallInfo(IReadOnlyList<ArgumentInfo> Arguments, Func<IEnumerable<SignatureInfo>> Signatures);

internal enum HintKind
{
    Type,
    Value,
}

internal sealed record HintInfo(HintKind Kind, Func<string> Label);

/// <param name="Anchor">The hint is shown after this span.</param>
internal sealed record InlayHint(Span Anchor, HintKind Kind, string Label);
