using Toc.Core.Diagnostics;
using Toc.Core.Semantics;
using Toc.Core.Text;
using Toc.Core.Tooling;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Turns what the core found into what the protocol carries.</summary>
internal static class Views
{
    public static Verdict Of(Status status) => status switch
    {
        Status.Ok => Verdict.Ok,
        Status.CompileError => Verdict.CompileError,
        Status.RuntimeError => Verdict.RuntimeError,
        Status.TimeLimit => Verdict.TimeLimit,
        Status.MemoryLimit => Verdict.MemoryLimit,
        Status.OutputLimit => Verdict.OutputLimit,
        _ => Verdict.InternalError,
    };

    /// <param name="entry">Where a diagnostic stands that has no place of its own.</param>
    public static List<DiagnosticView> Of(IEnumerable<Diagnostic> diagnostics, SourceFile entry) => [.. diagnostics.Select(diagnostic =>
    {
        var (message, file, line, column, endLine, endColumn) = Locate(diagnostic.Message, diagnostic.Span, entry);
        List<RelatedView> related = [.. diagnostic.Related.Select(other => Locate(other.Message, other.Span, entry))];
        return new DiagnosticView(diagnostic.Severity, diagnostic.Code, message, file, line, column, endLine, endColumn, related);
    })];

    public static AstNodeView[] Of(List<AstEntry> entries)
    {
        var nodes = new AstNodeView[entries.Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            var (kind, label, type, parent, span) = entries[i];
            nodes[i] = new(kind, label, type, parent, span.File?.Name, span.Start, span.End);
        }

        return nodes;
    }

    public static List<HintView> Of(IReadOnlyList<InlayHint> hints) => [.. hints.Where(hint => hint.Anchor.IsInUserCode)
        .Select(hint => new HintView(hint.Anchor.File!.Name, hint.Anchor.Start, hint.Anchor.End, hint.Kind, hint.Label))];

    public static List<StageView> Of(IReadOnlyList<IrStage> stages) =>
        [.. stages.Select(stage => new StageView(stage.Pass, stage.Description, stage.Changed, stage.Functions?.Select(Of).ToList()))];

    public static Answer Answer(LanguageService help, Question question, IEnumerable<SourceFile> files)
    {
        var file = files.First(file => file.Name == question.File);
        int offset = question.Offset;
        return question.Kind switch
        {
            QuestionKind.Hover when help.Hover(file, offset) is { } hover =>
                new(Hover: new(Range(hover.Span), hover.Detail, hover.Documentation)),
            QuestionKind.Complete => new(Completions: [.. help.Complete(file, offset).Select(Of)]),
            QuestionKind.SignatureHelp when help.SignatureHelp(file, offset) is { } call =>
                new(SignatureHelp: new([.. call.Signatures.Select(Of)], call.ActiveParameter)),
            QuestionKind.Definition when help.Definition(file, offset) is { } definition => new(Definition: Range(definition)),
            _ => new(),
        };
    }

    private static CompletionView Of(SymbolInfo symbol) => new(symbol.Name, symbol.Kind, symbol.Detail, symbol.Documentation);

    private static SignatureView Of(SignatureInfo signature) => new(signature.Label, signature.Parameters, signature.Documentation);

    private static RangeView Range(Span span) => new(span.File!.Name, span.Start, span.End);

    private static RelatedView Locate(string message, Span span, SourceFile entry)
    {
        var file = span.File ?? entry;
        var (line, column) = file.Position(span.Start);
        var (endLine, endColumn) = file.Position(span.End);
        return new(message, file.Name, line, column, endLine, endColumn);
    }

    private static FunctionView Of(FunctionListing function) =>
        new(function.Name, [.. function.Blocks.Select(block => new BlockView(block.Label, block.Successors, Of(block.Lines)))]);

    private static LineView[] Of(IReadOnlyList<LineListing> lines)
    {
        var views = new LineView[lines.Count];
        for (int i = 0; i < views.Length; i++)
        {
            var (text, op, span) = lines[i];
            views[i] = span.IsInUserCode ? new(text, op, span.File!.Name, span.Start, span.End) : new(text, op, null, null, null);
        }

        return views;
    }
}
