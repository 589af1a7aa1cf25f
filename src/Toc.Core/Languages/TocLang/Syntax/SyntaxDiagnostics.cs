using Toc.Core.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Syntax;

internal static class SyntaxDiagnostics
{
    public static void UnknownDirective(this DiagnosticBag bag, Span span)
    {
        string advice = span.Text switch
        {
            "#elif" or "#else" => $" The branches after '#if' are written '{span.Text[1..]}'.",
            "#for" => " A loop is unrolled by making its variable a constant: 'for i ::= 0..3'.",
            _ => Spelling.DidYouMean(span.Text, SyntaxFacts.Directives),
        };
        bag.Error(span, "unknown-directive", $"There is no directive '{span.Text}'.{advice}");
    }

    public static void MalformedNumber(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "malformed-number", "This is not a number. Numbers look like 12, 0xFF, 0o17, 0b101, 2.5 or 1e3, with no suffix.");

    public static void LeadingZero(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "leading-zero", "A number cannot start with a zero. For octal, write '0o' before the digits.");

    public static void DigitTooLarge(this DiagnosticBag bag, Span span, char digit, int radix) =>
        bag.Error(span, "malformed-number", $"'{digit}' is not a digit in base {radix}.");

    public static void IntegerTooLarge(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "integer-too-large", $"This integer is too large; the largest is {ulong.MaxValue}.");

    public static void CharacterIsNotOneByte(this DiagnosticBag bag, Span span, int bytes) =>
        bag.Error(span, "malformed-character", $"A character is one byte, but this has {bytes}. Strings take double quotes.");

    public static void UnknownEscape(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "unknown-escape", @"Unknown escape. The escapes are \n, \t, \r, \0, \\, \', \"" and \x with two hex digits.");

    public static void UnopenedBrace(this DiagnosticBag bag, Span span) => bag.Error(span, "unopened", "This '}' closes nothing.");

    public static void KeywordAsName(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "keyword-as-name", $"'{span.Text}' is a keyword, so it cannot be declared as a name.");

    public static void ElseIf(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "else-if", "toc has no 'else if'; write 'elif'.");

    public static void OperatorAfterCast(this DiagnosticBag bag, Span span) => bag.Error(
        span,
        "operator-after-cast",
        $"'as' binds more loosely than '{span.Text}', so the cast needs parentheses: (x as T) {span.Text} y.");

    public static void LiteralInHeader(this DiagnosticBag bag, Span span) => bag.Error(
        span,
        "literal-needs-parentheses",
        $"A '{{' would end this part of the code, so put the '{span.Text}' literal in parentheses.");

    public static void EmptyDeclaration(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "empty-declaration", "A declaration needs a type, a value or both.");

    public static void UnnamedParameters(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "unnamed-parameter", "The parameters of a function with a body need names: fn(x : int).");

    public static void NotToc(this DiagnosticBag bag, Span span, string advice) => bag.Error(span, "not-toc-syntax", advice);

    public static void NoSuchOperator(this DiagnosticBag bag, Span span, string advice) =>
        bag.Error(span, "unknown-operator", $"toc has no '{span.Text}' operator. {advice}");
}
