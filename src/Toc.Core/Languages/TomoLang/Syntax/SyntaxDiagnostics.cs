namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>What the lexer and the parser report.</summary>
internal static class SyntaxDiagnostics
{
    public static void MixedIndentation(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "mixed-indentation", "This line is indented with both tabs and spaces; use only one of them.");

    public static void WrongIndentation(this DiagnosticBag bag, Span span, int actual, int wanted) =>
        bag.Error(span, "wrong-indentation", $"This line is indented by {Columns(actual)}, but its block needs {wanted}: "
            + $"a block is exactly {LineScanner.IndentStep} columns deeper than the line where its header ends.");

    public static void UnexpectedIndentation(this DiagnosticBag bag, Span span, int actual, int wanted) =>
        bag.Error(span, "unexpected-indentation", $"This line is indented by {Columns(actual)}, which matches no open block; "
            + $"the statements here are indented by {wanted}.");

    public static void ColonAfterHeader(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "colon-after-header", new("No colon introduces a block in Tomo; remove it.", Fix.Remove(span)));

    public static void ResultOutsideParentheses(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "result-outside-parentheses", "The result type goes inside the parentheses, as in 'func half(n:Int -> Int)'.");

    public static void StrayClause(this DiagnosticBag bag, Span span, string owner) =>
        bag.Error(span, "stray-clause",
            $"This '{span.Text}' continues nothing; it must be indented like the line where its {owner} starts.");

    public static void SemicolonInBlock(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "semicolon-in-block", new(
            "';' separates statements only on a header's own line; here, give each statement a line.",
            span.Ahead().Text.TrimStart() is "" or ['#', ..]
                ? Fix.Remove(span.WithBlanksBefore())
                : Fix.Of("Start a new line", (span.WithBlanksBefore().WithBlanksAfter(), $"\n{span.Indentation()}"))));

    public static void ForeignSpelling(this DiagnosticBag bag, Span span, string own, Fix? fix) =>
        bag.Error(span, "foreign-spelling", new($"Tomo has no '{span.Text}'; write '{own}'.", fix));

    public static void FormatPrefix(this DiagnosticBag bag, Span prefix, Fix? fix) =>
        bag.Error(prefix, "foreign-spelling", new(
            "Tomo has no 'f' before a text, as every text interpolates; write \"$x\" or \"$(x + 1)\".", fix));

    public static void InAsOperator(this DiagnosticBag bag, Span span, string own, Fix? fix) =>
        bag.Error(span, "foreign-spelling", new($"Tomo has 'in' only after 'for'; to look for an item, write '{own}'.", fix));

    public static void InspectionAsValue(this DiagnosticBag bag, Span mark) =>
        bag.Error(mark, "inspection-as-value", $"'{mark.Text}' is a statement, and gives no value. Give it a line of its own.");

    public static void AssignmentAsCondition(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "assignment-as-condition", new("A condition cannot assign; to compare, write '=='.", Fix.Replace(span, "==")));

    public static void SpacedMinus(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "spaced-minus", new(
            "A '-' with a space before it and none after it does not subtract; write 'a - b' or 'a-b'.",
            Fix.Of("Subtract", (span.AtEnd, " "))));

    public static void DetachedSuffix(this DiagnosticBag bag, Span span, Span target) =>
        bag.Error(span, "detached-suffix", new(
            $"This '{span.Text}' must touch what it applies to; remove the space before it.",
            Fix.Of("Remove the space", (target.GapTo(span), ""))));

    public static void OperatorStartsLine(this DiagnosticBag bag, Span span, Span previous) =>
        bag.Error(span, "operator-starts-line", new(
            $"To continue an expression, put '{span.Text}' at the end of the line before.",
            previous.End <= span.Start && previous.Indentation().Length <= span.Indentation().Length
                ? Fix.Of($"Move '{span.Text}' to the line before", (previous.AtEnd, $" {span.Text}"), (span.WithBlanksAfter(), ""))
                : null));

    public static void MethodOnBareNumber(this DiagnosticBag bag, Span span, string number, string name) =>
        bag.Error(span, "method-on-bare-number", new(
            $"The point is read as part of the number; write '({number}).{name}'.",
            Fix.Replace(
                span.Next("(") is null ? span : span.WithBlanksAfter(),
                $"({number}).{name}{(span.Next("(") is null ? "()" : "")}")));

    public static void MalformedNumber(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "malformed-number", $"'{span.Text}' is not a number.");

    public static void NoPercentOperator(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "no-percent-operator", new(
            "There is no '%' operator; write 'mod' for a remainder.", span.Next("=") is null ? Habits.UseWord(span, "mod") : null));

    public static void NeedsParentheses(this DiagnosticBag bag, Span keyword) =>
        bag.Error(keyword, "needs-parentheses", $"To use this '{keyword.Text}' as a value here, put it in parentheses.");

    public static void Placeholder(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "placeholder", "A value must be filled in here, in place of '???'.");

    public static void UnclosedText(this DiagnosticBag bag, Span opening, string quote) =>
        bag.Error(opening, "unclosed", new(
            $"This text is never closed. End it with {quote} on this line, or indent its further lines by "
                + $"{LineScanner.IndentStep} more columns and put {quote} on a line indented like this one.",
            opening.Ahead() is { Length: > 0 } rest && rest.Find(quote) is null && rest.UnclosedBrackets() == ""
                ? CommonFixes.CloseQuotation(opening, quote)
                : null));

    public static void LoneInterpolationMark(this DiagnosticBag bag, Span mark, bool hasEscapes) =>
        bag.Error(mark, "lone-interpolation-mark", new(
            $"'{mark.Text}' must be followed by a name, a literal or an expression in parentheses; "
                + $"write '\\{mark.Text}' for the character.",
            hasEscapes ? Fix.Wrap("\\", mark, "") : null));

    public static void UnknownCodePoint(this DiagnosticBag bag, Span span, string name) =>
        bag.Error(span, "unknown-code-point", $"'{name}' is neither the name of a Unicode character nor 'U' and a valid code point.");

    public static void UnknownFlag(this DiagnosticBag bag, Span span, string[] allowed) =>
        bag.Error(span, "unknown-flag", new(
            $"'{span.Text}' has no meaning here; expected '{string.Join("' or '", allowed)}'.",
            Spelling.Closest(span.Text, allowed.Select(flag => flag.TrimEnd('='))) is { } meant ? Fix.Replace(span, meant) : null));

    public static void ParameterNeedsType(this DiagnosticBag bag, Span name) =>
        bag.Error(name, "parameter-needs-type", $"'{name.Text}' needs a type or a default, as in '{name.Text}:Int' or '{name.Text}=0'.");

    public static void DoubleOptional(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "double-optional", new("An optional type cannot be made optional again.", Fix.Remove(span.TakeLast(1))));

    public static void NeedsC(this DiagnosticBag bag, Span span, string what) =>
        bag.Error(span, "needs-c", $"{what} is not supported: the playground cannot run C or install modules.");

    private static string Columns(int count) => count == 1 ? "1 column" : $"{count} columns";
}
