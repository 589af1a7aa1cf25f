using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using static Toc.Core.Languages.TocLang.Binding.Diagnostics.Reporting;

namespace Toc.Core.Languages.TocLang.Binding.Diagnostics;

/// <summary>About statements and directives.</summary>
internal static class StatementDiagnostics
{
    public static BoundError NotAStatement(this DiagnosticBag bag, BoundExpression expression) =>
        bag.Fail(expression.Span, "not-a-statement", $"{(expression is BoundTuple ? "A tuple" : "Varargs")} cannot be a statement.");

    public static BoundError OutsideFunction(this DiagnosticBag bag, Span span, string keyword) =>
        bag.Fail(span, "misplaced-statement", $"'{keyword}' belongs inside a function.");

    public static BoundError OutsideLoop(this DiagnosticBag bag, Span span, string keyword) =>
        bag.Fail(span, "outside-loop", $"'{keyword}' belongs inside a loop of the same function; one that is unrolled does not count.");

    public static BoundError LeavesDefer(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "leaves-defer", "Control cannot leave a deferred statement.");

    public static BoundError CannotDefer(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "bad-defer", "A declaration or another 'defer' cannot be deferred.");

    public static BoundError ReturnNeedsValue(this DiagnosticBag bag, Span span, TocType result) =>
        bag.Fail(span, "return-needs-value", $"This function must return {Describe(result)}.");

    public static BoundError ReturnTakesNoValue(this DiagnosticBag bag, ReturnSyntax exit, SourceFunction function)
    {
        var value = exit.Value!.Span;
        string results = string.Join(", ", function.NamedResults.SelectMany(result => result.Symbols).Select(result => result.Name));
        return bag.Fail(value, "return-takes-no-value", results == "" ? "This function has no result to return." : new Advice(
            "This function's results are named: assign them, then write 'return;'.",
            Fix.Of($"Assign to '{results}'", (exit.Span.AtStart.GapTo(value), $"{results} = "), (value.AtEnd, "; return"))));
    }

    public static void MissingReturn(this DiagnosticBag bag, Span closingBrace, SourceFunction function) => bag.Error(
        closingBrace,
        "missing-return",
        $"'{function.Name}' must end by returning {Describe(function.Type.Result)}: with 'return', or an 'if' and 'else' that both do.",
        new RelatedLocation(function.Literal.Syntax.ResultType!.Span, "The result's type."));

    public static BoundError CannotLoopOver(this DiagnosticBag bag, BoundExpression source) =>
        bag.Fail(source.Span, "bad-loop", $"'for' goes over a range, an array, a slice or varargs, but this is {Describe(source.Type)}.");

    public static void LoopVariableMismatch(this DiagnosticBag bag, Span span, TocType given, TocType declared) =>
        bag.Error(span, "type-mismatch", $"This loop gives {given}, not {declared}.");

    public static void TooManyLoopNames(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-loop", "A loop has at most two names: its value and its count.");

    public static BoundError LoopAnnotationNeedsTuple(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "bad-loop", "With two names, a loop's type is written (T, int).");

    public static BoundError RangeNeedsNumbers(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Fail(span, "bad-loop", $"A range counts in numbers, but this is {Describe(type)}.");

    public static BoundError BadStaticLoop(this DiagnosticBag bag, Span span, string rule) =>
        bag.Fail(span, "bad-loop", $"A 'for' with '::' is unrolled while compiling, so it {rule}.");

    public static void MisplacedInit(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "misplaced-statement", "#init stands outside functions, before an expression, 'if', 'while', 'for' or block.");

    public static void CircularInclude(this DiagnosticBag bag, Span span, string path) =>
        bag.Error(span, "circular-include", $"'{path}' is still being processed, so it cannot be included here.");

    public static void ProgramMessage(this DiagnosticBag bag, Span span, TokenKind directive, string text) => bag.Add(directive switch
    {
        TokenKind.HashError => new(Severity.Error, "error-directive", text, span, []),
        TokenKind.HashWarn => new(Severity.Warning, "warn-directive", text, span, []),
        _ => new(Severity.Info, "info-directive", text, span, []),
    });
}
