using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Traps;

internal static class TrapDiagnostics
{
    public static void RangeIncludesLength(this DiagnosticBag bag, RangeSyntax range, ExpressionSyntax items) => bag.Warning(
        range.Span,
        "range-includes-length",
        $"'{range.Label}' includes its end, which is past the last element of '{items.Span.Brief()}'. "
            + $"Write '{range.From.Span.Brief()}{range.Label[0]},{range.To!.Span.Brief()}'.");
}
