using System.Text;

namespace Toc.Core.Diagnostics;

/// <summary>The diagnostics that read the same in every language.</summary>
internal static class CommonDiagnostics
{
    public const string MisspeltKeywordCode = "misspelt-keyword";

    public const string UnexpectedCharacterCode = "unexpected-character";

    private const int LongestQuotedCode = 40;

    /// <summary>Code as a message repeats it, or dots if it is too long for that.</summary>
    public static string Brief(this Span code) =>
        code.Length > LongestQuotedCode || code.Text.AsSpan().ContainsAny('\n', '\r') ? "..." : code.Text;

    public static void UnexpectedCharacter(this DiagnosticBag bag, Span span, Rune character) =>
        bag.Error(span, UnexpectedCharacterCode, $"Unexpected {LookAlikes.Describe(character)}.");

    public static void Expected(this DiagnosticBag bag, Span span, string wanted, string found, Fix? fix = null) =>
        bag.Error(span, "expected-token", new($"Expected {wanted}, but found {found}.", fix));

    public static void MisspeltKeyword(this DiagnosticBag bag, Span name, string keyword) =>
        bag.Error(name, MisspeltKeywordCode, new($"'{name.Text}' is not a keyword. Did you mean '{keyword}'?", Fix.Replace(name, keyword)));

    public static void Unclosed(this DiagnosticBag bag, Span opening, string what, Fix? fix = null) =>
        bag.Error(opening, "unclosed", new($"This {what} is never closed.", fix));

    public static void NestedTooDeeply(this DiagnosticBag bag, Span span, int limit) =>
        bag.Error(span, "nested-too-deeply", $"The program is nested too deeply here; the limit is {limit} levels.");

    public static void TooComplex(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "too-complex", "The program is too long a chain here for the compiler to follow; split it up.");

    public static void Undeclared(this DiagnosticBag bag, Span span, string name, IEnumerable<string> visible) =>
        bag.Error(span, "undeclared-name", $"'{name}' is not declared." + bag.DidYouMean(span, name, visible));

    public static void UnknownMember(this DiagnosticBag bag, Span span, string owner, string name, IEnumerable<string> members) =>
        bag.Error(span, "unknown-member", $"{owner} has no member '{name}'." + bag.DidYouMean(span, name, members));

    public static void Redeclared(this DiagnosticBag bag, Span span, string name, Span earlier) => bag.Error(
        span, "redeclared-name", $"'{name}' is already declared.", earlier.IsInUserCode ? [new(earlier, "The earlier declaration.")] : []);

    public static void TypeMismatch(this DiagnosticBag bag, Span span, string expected, string actual, Advice advice) =>
        bag.Error(span, "type-mismatch", $"Expected {expected}, but this is {actual}.{(advice.Text == "" ? "" : " ")}" + advice);

    public static void MissingFile(this DiagnosticBag bag, Span span, string name, Advice advice) =>
        bag.Error(span, "missing-file", $"There is no file '{name}'." + advice);

    public static void CompilingTookTooLong(this DiagnosticBag bag, Span span, string subject) =>
        bag.Error(span, "time-limit", $"Compiling ran out of time in {subject}.");

    public static void CompilingRanOutOfMemory(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "memory-limit", "Compiling ran out of memory.");

    public static void InternalError(this DiagnosticBag bag, Span span, Exception cause) =>
        bag.Error(span, "internal-error", $"The compiler failed ({cause.GetType().Name}). This is our bug, not your program's.");

    public static Diagnostic TooMany(Diagnostic first) =>
        new(first.Severity, "too-many-diagnostics", "There are more like these from here on; they are not shown.", first.Span, []);
}
