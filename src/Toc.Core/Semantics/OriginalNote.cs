namespace Toc.Core.Semantics;

/// <summary>Words about code that runs here, but that the language's original compiler would treat otherwise.</summary>
internal static class OriginalNote
{
    /// <param name="what">Follows "rejects".</param>
    /// <param name="instead">A sentence on what both compilers accept.</param>
    public static Diagnostic Rejects(Span span, string what, string instead, Fix? fix = null) =>
        Note(span, "original-rejects", $"The original compiler rejects {what}. {instead}", fix);

    /// <param name="how">Follows "With the original compiler,".</param>
    /// <param name="instead">A sentence on what both compilers agree on.</param>
    public static Diagnostic Differs(Span span, string how, string instead, Fix? fix = null) =>
        Note(span, "original-differs", $"With the original compiler, {how}. {instead}", fix);

    private static Diagnostic Note(Span span, string code, string message, Fix? fix) =>
        new(Severity.Info, code, message, span, []) { Fixes = fix is null ? [] : [fix] };
}
