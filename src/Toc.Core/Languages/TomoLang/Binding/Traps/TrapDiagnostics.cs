using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Traps;

internal static class TrapDiagnostics
{
    public static void PositionZero(this DiagnosticBag bag, Span index) =>
        bag.Warning(index, "position-zero", new(
            "Positions start at 1, so there is never an item here. Write 1 for the first.", Fix.Replace(index, "1")));

    public static void SuffixNotInterpolated(this DiagnosticBag bag, NameSyntax name, string suffix)
    {
        char mark = name.Span.File!.Text[name.Span.Start - 1];
        var rest = name.Span.Ahead();
        int length = suffix.EndsWith("...)", StringComparison.Ordinal) || suffix.EndsWith("...]", StringComparison.Ordinal)
            ? rest.Find(suffix[^1..])?.End - rest.Start ?? 0
            : suffix.Length;
        var whole = name.Span.To(rest.Take(length));
        bag.Warning(name.Span, "suffix-not-interpolated", new(
            $"Only '{name.Text}' is inserted, and '{suffix}' stays as text. "
                + $"Write '{mark}({name.Text}{suffix})', or '{mark}({name.Text})' if that is meant.",
            length > 0 && whole.UnclosedBrackets() == "" && !whole.Text.AsSpan().ContainsAny('\\', mark) ? Fix.Wrap("(", whole, ")") : null,
            Fix.Wrap("(", name.Span, ")")));
    }

    public static void AndAfterOr(this DiagnosticBag bag, BinarySyntax both, BinarySyntax either)
    {
        string a = either.Left.Span.Brief(), b = either.Right.Span.Brief(), c = both.Right.Span.Brief();
        bag.Warning(both.Span, "surprising-precedence", new(
            $"'and' and 'or' share one level, so this means '({a} or {b}) and {c}'. "
                + $"Add those parentheses, or write '{a} or ({b} and {c})'.",
            Fix.Wrap("(", either.Right.Span.To(both.Span), ")"),
            Fix.Wrap("(", either.Span, ")")));
    }

    public static void ComparisonAfterOr(this DiagnosticBag bag, BinarySyntax either, ExpressionSyntax fallback) =>
        bag.Warning(either.Span, "surprising-precedence", new(
            $"This means '{either.Left.Span.Brief()} or ({either.Right.Span.Brief()})', so a value that is present is never compared. "
                + $"Put parentheses round the fallback: '({either.Left.Span.Brief()} or {fallback.Span.Brief()})'.",
            Fix.Wrap("(", either.Left.Span.To(fallback.Span), ")")));

    public static void NotBeforeComparison(this DiagnosticBag bag, BinarySyntax test, PrefixSyntax negation) =>
        bag.Warning(test.Span, "surprising-precedence", new(
            $"'not' flips the bits of '{negation.Operand.Span.Brief()}' first, and that is compared. "
                + $"Add parentheses: 'not ({negation.Operand.Span.To(test.Span).Brief()})'.",
            Fix.Wrap("(", negation.Operand.Span.To(test.Span), ")")));

    public static void ClosureAssignsCopy(this DiagnosticBag bag, NameSyntax name, SyntaxNode closure, Sharing sharing) =>
        bag.Warning(name.Span, "assigns-copy",
            $"This {Noun(closure)} assigns its own copy of '{name.Text}', which nothing outside it sees. " + sharing.Advise(name));

    public static void ClosureMissesAssignment(this DiagnosticBag bag, NameSyntax name, SyntaxNode closure, Sharing sharing) =>
        bag.Warning(name.Span, "assigns-copy",
            $"Nothing sees this change: the {Noun(closure)} above has made its own copy of '{name.Text}'. " + sharing.Advise(name),
            new RelatedLocation(closure.Span, "The copy is made here."));

    public static void AssignsCopyOfStruct(this DiagnosticBag bag, NameSyntax name) =>
        bag.Warning(name.Span, "assigns-copy",
            $"Structs are values, so '{name.Text}' is a copy, and nothing sees this change. "
            + "To change the original, reach it through a pointer ('&' or '@'), or assign the copy back.");

    private static string Noun(SyntaxNode closure) => closure is LambdaSyntax ? "lambda" : "'defer'";
}
