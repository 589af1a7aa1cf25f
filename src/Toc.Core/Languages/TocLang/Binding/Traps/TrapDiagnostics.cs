using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Traps;

internal static class TrapDiagnostics
{
    public static void RangeIncludesLength(this DiagnosticBag bag, RangeSyntax range, ExpressionSyntax items) => bag.Warning(
        range.Span,
        "range-includes-length",
        new(
            $"'{range.Label}' includes its end, which is past the last element of '{items.Span.Brief()}'. "
                + $"Write '{range.From.Span.Brief()}{range.Label[0]},{range.To!.Span.Brief()}'.",
            Fix.Replace(range.From.Span.Next(range.Label), $"{range.Label[0]},")));
}
