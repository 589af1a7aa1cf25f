namespace Toc.Core.Diagnostics;

/// <summary>A diagnostic as the API shows it. Lines and columns are 1-based, and columns count UTF-16 units.</summary>
internal sealed record DiagnosticView(
    Severity Severity,
    string Code,
    string Message,
    string File,
    int Line,
    int Column,
    int EndLine,
    int EndColumn,
    IReadOnlyList<RelatedView> Related)
{
    /// <summary>The likeliest first.</summary>
    public IReadOnlyList<Fix> Fixes { get; init; } = [];

    /// <summary>For something that concerns the whole program; it stands at the start of the entry file.</summary>
    public static DiagnosticView About(string entry, Severity severity, string code, string message) =>
        new(severity, code, message, entry, 1, 1, 1, 1, []);

    /// <param name="entry">Where a diagnostic stands that has no place of its own.</param>
    public static List<DiagnosticView> Of(IEnumerable<Diagnostic> diagnostics, SourceFile entry) => [.. diagnostics.Select(diagnostic =>
    {
        var (message, file, line, column, endLine, endColumn) = Locate(diagnostic.Message, diagnostic.Span, entry);
        List<RelatedView> related = [.. diagnostic.Related.Select(other => Locate(other.Message, other.Span, entry))];
        return new DiagnosticView(diagnostic.Severity, diagnostic.Code, message, file, line, column, endLine, endColumn, related)
        {
            Fixes = diagnostic.Fixes,
        };
    })];

    private static RelatedView Locate(string message, Span span, SourceFile entry)
    {
        var file = span.File ?? entry;
        var (line, column) = file.Position(span.Start);
        var (endLine, endColumn) = file.Position(span.End);
        return new(message, file.Name, line, column, endLine, endColumn);
    }
}

internal sealed record RelatedView(string Message, string File, int Line, int Column, int EndLine, int EndColumn);
