using Toc.Core.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>What the lexer and the parser report.</summary>
internal static class SyntaxDiagnostics
{
    public static void LeadingUnderscore(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "leading-underscore", "A name must begin with a letter, not with '_'.");

    public static void MalformedNumber(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "malformed-number", "This is not a number. Write 12 (int), 12L (long), 1.5 or 1e3 (float), or 1.5d (double).");

    public static void BadOctalDigit(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-octal-digit", "A constant that starts with 0 is octal, so it cannot hold an 8 or a 9.");

    public static void ConstantTooLarge(this DiagnosticBag bag, Span span, string widestType) =>
        bag.Error(span, "constant-too-large", $"This constant is too large even for a {widestType}.");

    public static void BadEscape(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-escape", $"""'{span.Text}' is not an escape. Use \b \t \n \v \f \r \' \" \\ or octal, from \0 to \377.""");

    public static void NotOneByte(this DiagnosticBag bag, Span span, int count) =>
        bag.Error(span, "not-one-byte", $"Single quotes hold exactly one byte, but these hold {count}. Strings take double quotes.");

    public static void NotAvailable(this DiagnosticBag bag, Span span, string feature) =>
        bag.Error(span, "not-available", $"{feature} not available in the playground.");

    public static void NoSuchConstruct(this DiagnosticBag bag, Span span, string construct, string advice) =>
        bag.Error(span, "no-such-construct", $"TOM has no {construct}; {advice}.");

    public static void DeclarationInFor(this DiagnosticBag bag, Span span, string name) =>
        bag.Error(span, "declaration-in-for", $"The parts of a 'for' are expressions; declare '{name}' first, before the loop.");

    public static void OperatorAfterCloser(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "operator-after-closer", $"'{span.Text}' cannot continue the construct before it; put that in parentheses.");

    public static void EmptyBody(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "empty-body", "A body cannot be empty; write {}.");

    public static void MisplacedQualifier(this DiagnosticBag bag, Span span, string subject) =>
        bag.Error(span, "misplaced-qualifier", $"'{span.Text}' does not apply to {subject}.");

    public static void VariableInitialiser(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "variable-initialiser", "An object's variable takes no initialiser; set it in an 'init' or a 'load' method.");

    public static void DefinitionInScript(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "definition-in-script", "This file is a script, as it does not start with 'implementation', so it cannot "
            + "define classes or methods. Move them to another file, or move the script into a class's 'int main Array argv'.");
}
