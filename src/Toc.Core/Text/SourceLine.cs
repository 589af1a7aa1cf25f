namespace Toc.Core.Text;

/// <param name="Line">Counts from 1.</param>
internal sealed record SourceLine(string File, int Line)
{
    public static SourceLine Of(Span span) => new(span.File!.Name, span.Line);
}
