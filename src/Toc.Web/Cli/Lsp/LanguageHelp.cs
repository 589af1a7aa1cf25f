using System.Text.RegularExpressions;
using Toc.Core.Semantics;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;

namespace Toc.Web.Cli.Lsp;

/// <summary>The requests that explain code, each answered by the question that the page asks.</summary>
internal sealed partial class LanguageHelp(Workspace workspace)
{
    private const int TypeHint = 1;

    [GeneratedRegex(@"[\\`*_\[\]<>#&|~]")]
    private static partial Regex MarkdownSyntax { get; }

    public Task<HoverResult?> HoverAsync(PositionParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        subject => new Hover(subject.At(request.Position)),
        (subject, hover) => new HoverResult(Markdown(hover, subject.Program.Source.Language), subject.Program.ExtentOf(hover.Range)),
        cancellation);

    public Task<CompletionItem[]?> CompleteAsync(PositionParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        subject => new Complete(subject.At(request.Position)),
        (subject, completions) => completions.Select(completion => ItemOf(completion, subject, subject.At(request.Position))).ToArray(),
        cancellation);

    public Task<SignatureResult?> SignaturesAsync(PositionParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        subject => new SignatureHelp(subject.At(request.Position)),
        (_, call) => new SignatureResult(
            [.. call.Signatures.Select(InformationOf)],
            Math.Max(0, call.Signatures.ToList().FindIndex(signature => signature.Parameters.Count > call.ActiveParameter)),
            call.ActiveParameter),
        cancellation);

    public Task<InlayHint[]?> HintsAsync(RangeParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        _ => new HintListing(),
        (subject, hints) =>
        {
            int start = subject.At(request.Range.Start).Offset, end = subject.At(request.Range.End).Offset;
            return hints.Where(hint => hint.File == subject.File && hint.End >= start && hint.End <= end)
                .Select(hint => HintOf(hint, subject.Program)).ToArray();
        },
        cancellation);

    /// <summary>Both parts come from the user's source, and must stay text.</summary>
    private static MarkupContent Markdown(Explanation hover, string language)
    {
        string fence = "```";
        while (hover.Detail.Contains(fence, StringComparison.Ordinal))
        {
            fence += fence;
        }

        string documentation = MarkdownSyntax.Replace(hover.Documentation ?? "", @"\$0");
        return new("markdown", $"{fence}{language}\n{hover.Detail}\n{fence}\n\n{documentation}".TrimEnd());
    }

    /// <summary>Given a parameter's text, an editor would mark the first of two that read alike.</summary>
    private static SignatureInformation InformationOf(Signature signature)
    {
        List<ParameterInformation> parameters = [];
        int end = signature.Label.IndexOf($"({string.Join(", ", signature.Parameters)}", StringComparison.Ordinal) + 1;
        foreach (string parameter in signature.Parameters)
        {
            int start = signature.Label.IndexOf(parameter, end, StringComparison.Ordinal);
            parameters.Add(new([start, end = start + parameter.Length]));
        }

        return new(signature.Label, signature.Documentation, parameters);
    }

    private static InlayHint HintOf(Hint hint, PlacedProgram program) =>
        new(program.PositionOf(hint.File, hint.End), hint.Label, hint.Kind == HintKind.Type ? TypeHint : null, hint.Kind == HintKind.Value);

    private static CompletionItem ItemOf(Completion completion, Subject subject, Caret caret)
    {
        int typed = TypedOf(completion.Name, subject.Program.FileOf(caret.File).Text.AsSpan(0, caret.Offset));
        var replaced = subject.Program.ExtentOf(new(caret.File, caret.Offset - typed, caret.Offset));
        return new(completion.Name, KindOf(completion.Kind), completion.Detail, completion.Documentation, new(replaced, completion.Name));
    }

    /// <summary>How much of the text a name replaces: the last word, or more where the name begins so, as with TOM's hyphens.</summary>
    private static int TypedOf(string name, ReadOnlySpan<char> before)
    {
        int word = 0;
        while (word < before.Length && before[^(word + 1)] is var unit && (char.IsLetterOrDigit(unit) || unit == '_'))
        {
            word++;
        }

        int typed = Math.Min(name.Length, before.Length);
        while (typed > word && !before.EndsWith(name.AsSpan(0, typed)))
        {
            typed--;
        }

        return Math.Max(typed, word);
    }

    /// <summary>The protocol's <c>CompletionItemKind</c>.</summary>
    private static int KindOf(SymbolKind kind) => kind switch
    {
        SymbolKind.Method => 2,
        SymbolKind.Function => 3,
        SymbolKind.Field => 5,
        SymbolKind.Type => 7,
        SymbolKind.Namespace => 9,
        SymbolKind.Keyword => 14,
        SymbolKind.EnumMember => 20,
        SymbolKind.Constant => 21,
        _ => 6,
    };
}
