using Toc.Core.Diagnostics;
using Toc.Core.Text;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Turns how a step ended into what the protocol carries.</summary>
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

    private static RelatedView Locate(string message, Span span, SourceFile entry)
    {
        var file = span.File ?? entry;
        var (line, column) = file.Position(span.Start);
        var (endLine, endColumn) = file.Position(span.End);
        return new(message, file.Name, line, column, endLine, endColumn);
    }
}
