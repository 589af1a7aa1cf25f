using Toc.Core.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Semantics;

/// <summary>Words about code that runs here, but that the language's original compiler would treat otherwise.</summary>
internal static class OriginalNote
{
    /// <param name="what">Follows "rejects".</param>
    /// <param name="instead">A sentence on what both compilers accept.</param>
    public static Diagnostic Rejects(Span span, string what, string instead) =>
        new(Severity.Info, "original-rejects", $"The original compiler rejects {what}. {instead}", span, []);

    /// <param name="how">Follows "With the original compiler,".</param>
    /// <param name="instead">A sentence on what both compilers agree on.</param>
    public static Diagnostic Differs(Span span, string how, string instead) =>
        new(Severity.Info, "original-differs", $"With the original compiler, {how}. {instead}", span, []);
}
