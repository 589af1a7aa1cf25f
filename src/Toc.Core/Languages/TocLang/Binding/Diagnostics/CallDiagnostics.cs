using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using static Toc.Core.Languages.TocLang.Binding.Diagnostics.Reporting;

namespace Toc.Core.Languages.TocLang.Binding.Diagnostics;

/// <summary>About signatures, calls, templates and foreign functions.</summary>
internal static class CallDiagnostics
{
    public static BoundError VarargsMustBeLast(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "misplaced-varargs", "Varargs must be the last parameter.");

    public static BoundError DefaultMentionsParameter(this DiagnosticBag bag, NameSyntax name) =>
        bag.Fail(name.Span, "bad-default", $"A default cannot mention a parameter, such as '{name.Text}'.");

    public static void ConstantResult(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "constant-result", "A named result cannot be a constant.");

    public static BoundError NotCallable(this DiagnosticBag bag, BoundExpression callee, CallSyntax call) =>
        bag.Fail(callee.Span, "not-callable", ((callee as BoundConstant)?.Value as TypeValue)?.Type switch
        {
            null => $"This is {Describe(callee.Type)}, which cannot be called.",
            TocStructType type => $"The type {type} cannot be called. Declare a variable and assign its fields.",
            var type => new Advice(
                $"The type {type} cannot be called. To convert, write 'x as {type}'.",
                call.Arguments is [{ Name: null, Span: var value }]
                    ? Fix.Of(
                        $"Change to '({value.Brief()} as {call.Callee.Span.Brief()})'",
                        (call.Callee.Span, ""),
                        (value.AtEnd, $" as {call.Callee.Span.Text}"))
                    : null),
        });

    public static void UnknownParameter(this DiagnosticBag bag, NameSyntax name, string callee, IEnumerable<string> parameters) =>
        bag.Error(
            name.Span,
            "unknown-parameter",
            $"'{callee}' has no parameter '{name.Text}'." + bag.DidYouMean(name.Span, name.Text, parameters));

    public static void TooManyArguments(this DiagnosticBag bag, Span span, string callee, int most, Span declaration) => bag.Error(
        span,
        "too-many-arguments",
        $"Too many arguments: '{callee}' takes {(most == 0 ? "none" : most)}.",
        DeclaredAt(declaration));

    public static void MissingArgument(this DiagnosticBag bag, Span span, string callee, string parameter, Span declaration) =>
        bag.Error(span, "missing-argument", $"'{callee}' needs an argument for {parameter}.", DeclaredAt(declaration));

    public static void ArgumentGivenTwice(this DiagnosticBag bag, Span span, string parameter) => bag.Error(
        span,
        "argument-given-twice",
        $"'{parameter}' is given twice. Positional arguments fill the parameters from the first, whatever has been named.");

    public static BoundError NamedArgumentNotAllowed(this DiagnosticBag bag, Span span, string callee) =>
        bag.Fail(span, "named-argument", $"{callee} takes its arguments by position only.");

    public static BoundError CannotInfer(this DiagnosticBag bag, Span call, NameSyntax parameter) => bag.Fail(
        call,
        "cannot-infer",
        $"'{parameter.Text}' cannot be inferred from these arguments. Check their types, or give it by name: {parameter.Text} = ...",
        DeclaredAt(parameter.Span));

    public static BoundError VarargNeedsToBeConstant(this DiagnosticBag bag, BoundExpression value, NameSyntax varargs) => bag.Fail(
        value.Span,
        "compile-only-type",
        new(
            $"This is {Describe(value.Type)}, which only constant varargs can take: '{varargs.Text} :: ..'.",
            Fix.Of($"Change to '{varargs.Text} :: ..'", (varargs.Span.Next(":"), "::"))));

    public static void EndlessInstances(this DiagnosticBag bag, Span call, string template, int limit) => bag.Error(
        call,
        "endless-instances",
        $"Instances of '{template}' ask for new ones more than {limit} deep. End the recursion with #if.");

    public static BoundError UnknownCType(this DiagnosticBag bag, Span span, string spelling, IEnumerable<string> known) => bag.Fail(
        span,
        "unknown-c-type",
        spelling == CTypeSyntax.Varargs
            ? "'#C ..' can only be the last parameter of a foreign function."
            : $"There is no C type '{spelling}'." + bag.DidYouMean(span, spelling, known));

    public static BoundError UnknownForeignFunction(this DiagnosticBag bag, Span span, string name, IEnumerable<string> known) => bag.Fail(
        span,
        "unknown-foreign-function",
        $"The C function '{name}' is not among those available here." + bag.DidYouMean(span, name, known));

    public static BoundError WrongForeignShape(this DiagnosticBag bag, Span span, string prototype) =>
        bag.Fail(span, "wrong-foreign-shape", $"This does not fit the C function, which is: {prototype}");

    public static BoundError BadCVararg(this DiagnosticBag bag, BoundExpression value) => bag.Fail(
        value.Span,
        "bad-c-vararg",
        $"C varargs take numbers, chars, bools and pointers, but this is {Describe(value.Type)}."
            + (value.Type is SliceType ? new Advice(" Pass its '.data'.", Fix.Operate("", value.Span, ".data")) : ""));
}
