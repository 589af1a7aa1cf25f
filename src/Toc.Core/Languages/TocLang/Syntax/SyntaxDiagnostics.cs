namespace Toc.Core.Languages.TocLang.Syntax;

internal static class SyntaxDiagnostics
{
    public static void UnknownDirective(this DiagnosticBag bag, Span span)
    {
        var advice = span.Text switch
        {
            "#elif" or "#else" =>
                new Advice($" The branches after '#if' are written '{span.Text[1..]}'.", Fix.Replace(span, span.Text[1..])),
            "#for" => new Advice(
                " A loop is unrolled by making its variable a constant: 'for i ::= 0..3'.",
                Fix.Of("Unroll it with '::'", (span, "for"), (span.Ahead().Find(":")?.AtEnd, span.Ahead().Find("::") is null ? ":" : ""))),
            _ => bag.DidYouMean(span, span.Text, SyntaxFacts.Directives),
        };
        bag.Error(span, "unknown-directive", $"There is no directive '{span.Text}'." + advice);
    }

    public static void MalformedNumber(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "malformed-number", new(
            "This is not a number. Numbers look like 12, 0xFF, 0o17, 0b101, 2.5 or 1e3, with no suffix.", CommonFixes.PlainNumber(span)));

    public static void LeadingZero(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "leading-zero", new(
            "A number cannot start with a zero. For octal, write '0o' before the digits.",
            span.Text.All(digit => digit is >= '0' and <= '7') ? Fix.Replace(span, "0o" + span.Text[1..]) : null,
            CommonFixes.DropLeadingZeros(span)));

    public static void DigitTooLarge(this DiagnosticBag bag, Span span, char digit, int radix) =>
        bag.Error(span, "malformed-number", $"'{digit}' is not a digit in base {radix}.");

    public static void IntegerTooLarge(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "integer-too-large", $"This integer is too large; the largest is {ulong.MaxValue}.");

    public static void CharacterIsNotOneByte(this DiagnosticBag bag, Span span, int bytes) =>
        bag.Error(span, "malformed-character", new(
            $"A character is one byte, but this has {bytes}. Strings take double quotes.", CommonFixes.UseDoubleQuotes(span)));

    public static void UnknownEscape(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "unknown-escape", @"Unknown escape. The escapes are \n, \t, \r, \0, \\, \', \"" and \x with two hex digits.");

    public static void UnopenedBrace(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "unopened", new("This '}' closes nothing.", Fix.Of("Remove '}'", (span.WithOwnLines(), ""))));

    public static void KeywordAsName(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "keyword-as-name", $"'{span.Text}' is a keyword, so it cannot be declared as a name.");

    public static void ElseIf(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "else-if", new("toc has no 'else if'; write 'elif'.", Fix.Replace(span, "elif")));

    public static void OperatorAfterCast(this DiagnosticBag bag, Span span, Span cast) => bag.Error(
        span,
        "operator-after-cast",
        new($"'as' binds more loosely than '{span.Text}', so the cast needs parentheses: (x as T) {span.Text} y.",
            Fix.Wrap("(", cast, ")")));

    public static void LiteralInHeader(this DiagnosticBag bag, Span span) => bag.Error(
        span,
        "literal-needs-parentheses",
        $"A '{{' would end this part of the code, so put the '{span.Text}' literal in parentheses.");

    public static void EmptyDeclaration(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "empty-declaration", "A declaration needs a type, a value or both.");

    public static void UnnamedParameters(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "unnamed-parameter", "The parameters of a function with a body need names: fn(x : int).");

    public static void NotToc(this DiagnosticBag bag, Span span, Advice advice) => bag.Error(span, "not-toc-syntax", advice);

    public static void NoSuchOperator(this DiagnosticBag bag, Span span, Advice advice) =>
        bag.Error(span, "unknown-operator", $"toc has no '{span.Text}' operator. " + advice);
}
