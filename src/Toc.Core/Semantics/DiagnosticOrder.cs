namespace Toc.Core.Semantics;

internal static class DiagnosticOrder
{
    /// <summary>By the program's files, and within each from the top.</summary>
    public static List<Diagnostic> InOrderOf(this IEnumerable<Diagnostic> diagnostics, IReadOnlyList<SourceFile> files) =>
    [
        .. diagnostics.OrderBy(diagnostic => files.TakeWhile(file => file != diagnostic.Span.File).Count())
            .ThenBy(diagnostic => diagnostic.Span.Start),
    ];
}
