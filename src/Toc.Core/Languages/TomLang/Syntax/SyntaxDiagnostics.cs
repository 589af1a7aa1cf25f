namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>What the lexer and the parser report.</summary>
internal static class SyntaxDiagnostics
{
    public static void LeadingUnderscore(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "leading-underscore", "A name must begin with a letter, not with '_'.");

    public static void MalformedNumber(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "malformed-number", new(
            "This is not a number. Write 12 (int), 12L (long), 1.5 or 1e3 (float), or 1.5d (double).", CommonFixes.PlainNumber(span)));

    public static void BadOctalDigit(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-octal-digit", new(
            "A constant that starts with 0 is octal, so it cannot hold an 8 or a 9.", CommonFixes.DropLeadingZeros(span)));

    public static void ConstantTooLarge(this DiagnosticBag bag, Span span, string widestType) =>
        bag.Error(span, "constant-too-large", $"This constant is too large even for a {widestType}.");

    public static void BadEscape(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-escape", $"""'{span.Text}' is not an escape. Use \b \t \n \v \f \r \' \" \\ or octal, from \0 to \377.""");

    public static void NotOneByte(this DiagnosticBag bag, Span span, int count) =>
        bag.Error(span, "not-one-byte", new(
            $"Single quotes hold exactly one byte, but these hold {count}. Strings take double quotes.",
            CommonFixes.UseDoubleQuotes(span)));

    public static void NotAvailable(this DiagnosticBag bag, Span span, string feature) =>
        bag.Error(span, "not-available", $"{feature} not available in the playground.");

    public static void NoSuchConstruct(this DiagnosticBag bag, Span span, string construct, string advice, Fix? fix = null) =>
        bag.Error(span, "no-such-construct", new($"TOM has no {construct}; {advice}.", fix));

    public static void DeclarationInFor(this DiagnosticBag bag, DeclarationSyntax declaration, Span? loop)
    {
        var (type, first) = (declaration.Type.Span, declaration.Declarators[0]);
        string gap = loop is { StartsLine: true } alone ? $"\n{alone.Indentation()}" : " ";
        bag.Error(declaration.Span, "declaration-in-for", new(
            $"The parts of a 'for' are expressions; declare '{first.Name.Text}' first, before the loop.",
            declaration.Declarators.Count == 1
                ? Fix.Of("Declare it before the loop", (loop?.AtStart, $"{type.Text} {first.Name.Text};{gap}"),
                    (type.To(first.Span.AtStart), ""))
                : null));
    }

    /// <param name="member">The name after the dot.</param>
    public static void MemberAccess(this DiagnosticBag bag, Span span, Span receiver, Span member)
    {
        var argument = member.OnlyArgument();
        string message = $"[{receiver.Text} {member.Text}{(argument is { Length: > 0 } given ? $" {given.Text}" : "")}]";
        bool isSimple = member.Length > 0 && (argument is not null || (member.Next("(") ?? member.Next(".")) is null);
        var whole = receiver with { End = argument?.End + 1 ?? member.End };
        bag.NoSuchConstruct(span, "'object.member'", "send a message, as in [object member]", isSimple
            ? Fix.Replace(whole, message)
            : null);
    }

    public static void OperatorAfterCloser(this DiagnosticBag bag, Span span, Span construct) =>
        bag.Error(span, "operator-after-closer", new(
            $"'{span.Text}' cannot continue the construct before it; put that in parentheses.", Fix.Wrap("(", construct, ")")));

    public static void EmptyBody(this DiagnosticBag bag, Span span, bool hasBraces) =>
        bag.Error(span, "empty-body", new(
            "A body cannot be empty; write {}.", hasBraces ? Fix.Remove(span) : Fix.Replace(span.WithBlanksBefore(), " {}")));

    public static void MisplacedQualifier(this DiagnosticBag bag, Span span, string subject) =>
        bag.Error(span, "misplaced-qualifier", new($"'{span.Text}' does not apply to {subject}.", Fix.Remove(span.WithBlanksAfter())));

    public static void VariableInitialiser(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "variable-initialiser", "An object's variable takes no initialiser; set it in an 'init' or a 'load' method.");

    public static void DefinitionInScript(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "definition-in-script", "This file is a script, as it does not start with 'implementation', so it cannot "
            + "define classes or methods. Move them to another file, or move the script into a class's 'int main Array argv'.");
}
