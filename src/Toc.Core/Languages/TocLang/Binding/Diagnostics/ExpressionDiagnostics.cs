using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using static Toc.Core.Languages.TocLang.Binding.Diagnostics.Reporting;

namespace Toc.Core.Languages.TocLang.Binding.Diagnostics;

/// <summary>About operators, conversions and members.</summary>
internal static class ExpressionDiagnostics
{
    public static void Mismatch(this DiagnosticBag bag, BoundExpression value, TocType wanted, bool canCast) =>
        bag.TypeMismatch(value.Span, Describe(wanted), Describe(value.Type), (value.Type, wanted) switch
        {
            (ArrayType array, SliceType slice) when array.Element == slice.Element =>
                new Advice("To view a whole array as a slice, add '[:]'.", Fix.Operate("", value.Span, "[:]")),
            (var given, PointerType pointer) when pointer.Target == given && value.IsPlace =>
                new Advice("Take its address with '&'.", Fix.Operate("&", value.Span, "")),
            (PointerType pointer, _) when pointer.Target == wanted =>
                new Advice("Follow the pointer with '*'.", Fix.Operate("*", value.Span, "")),
            (SliceType slice, PointerType { Target: var target }) when target == slice.Element || target == TocType.Void =>
                new Advice("Pass its '.data'.", Fix.Operate("", value.Span, ".data")),
            (TocStructType, TocStructType) when value.Type.ToString() == wanted.ToString() => "Each struct literal is a type of its own.",
            _ when canCast => new Advice($"Convert it with 'as {wanted}'.", Fix.Wrap("", value.Span, $" as {wanted}")),
            _ => "",
        });

    public static BoundError NotAValue(this DiagnosticBag bag, BoundExpression expression) =>
        bag.Fail(expression.Span, "not-a-value", expression switch
        {
            { Type: TupleType } => "This gives several values where only one fits. Receive them in a declaration first.",
            BoundVarargs => "Varargs can only be counted, indexed, looped over or passed on as varargs.",
            _ => "This gives no value.",
        });

    public static void NoTruthValue(this DiagnosticBag bag, BoundExpression value) => bag.Error(
        value.Span,
        "no-truth-value",
        value is BoundAssignment assignment
            ? new Advice(
                "An assignment has no value. To compare, write '=='.",
                assignment is { Places: [var place], Operator: null } ? Fix.Replace(place.Span.Next("="), "==") : null)
            : $"This is {Describe(value.Type)}, which is neither true nor false.");

    public static void BadCast(this DiagnosticBag bag, Span span, BoundExpression value, TocType to) => bag.Error(
        span,
        "bad-cast",
        $"Cannot cast {Describe(value.Type)} to {to}."
            + (value.Type.IsArithmetic && to.IsArithmetic
                ? new Advice(" Go by way of int.", Fix.Insert(value.Span.AtEnd, " as int"))
                : ""));

    public static void DubiousCast(this DiagnosticBag bag, Span span, TocType from, TocType to) =>
        bag.Warning(span, "dubious-cast", new(
            $"Casting {from} to {to} keeps the bits, which may mean nothing there. #no_warn silences this.",
            Fix.Insert(span.AtStart, "#no_warn ")));

    public static void NegatedUnsigned(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Warning(span, "negated-unsigned", $"{type} is unsigned, so negating it wraps round.");

    public static void SurprisingPrecedence(this DiagnosticBag bag, BinarySyntax looser, BinarySyntax tighter)
    {
        string first = looser.Label, second = tighter.Label;
        bag.Warning(looser.Span, "surprising-precedence", new(
            $"In toc, 'a {first} b {second} c' means 'a {first} (b {second} c)'. Add parentheses to be clear.",
            Fix.Wrap("(", looser.Span.AtStart.To(FirstOperand(tighter).Span), ")"),
            Fix.Wrap("(", tighter.Span, ")")));

        static ExpressionSyntax FirstOperand(ExpressionSyntax value) => value is BinarySyntax binary ? FirstOperand(binary.Left) : value;
    }

    public static BoundError CannotNegate(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Fail(span, "bad-operand", $"Prefix '-' takes a number, but this is {Describe(type)}.");

    public static BoundError BadOperands(this DiagnosticBag bag, Span span, TokenKind op, BoundExpression first, BoundExpression second)
    {
        var (left, right) = (first.Type, second.Type);
        bool isAssignment = first.Span.Next($"{op.Text()}=") is not null;
        Advice advice = (left, right) switch
        {
            _ when op == TokenKind.Percent && (left.IsFloat || right.IsFloat) => " For floats, C's fmod is available through #foreign.",
            ({ IsNumber: true }, { IsNumber: true }) => new Advice(
                " Convert one to the other's type with 'as'.",
                isAssignment ? [Cast(second, left)]
                    : left.IsFloat || (!right.IsFloat && left.Size > right.Size) ? [Cast(second, left), Cast(first, right)]
                    : [Cast(first, right), Cast(second, left)]),
            _ when (left == TocType.Char && right.IsInteger) || (right == TocType.Char && left.IsInteger) =>
                new Advice(
                    " A number is not a char; write (c as int).",
                    left != TocType.Char ? Cast(second, left.IsFlexible ? TocType.Int : left)
                        : isAssignment ? null
                        : Cast(first, right.IsFlexible ? TocType.Int : right)),
            (SequenceType or TocStructType, _) when op.IsComparison() => " Compare them part by part.",
            _ => "",
        };
        return bag.Fail(span, "bad-operands", $"'{op.Text()}' cannot be applied to {Describe(left)} and {Describe(right)}." + advice);

        static Fix? Cast(BoundExpression value, TocType type) =>
            Fix.Wrap("(", value.Span, $" as {(!type.IsFlexible ? type : type.IsFloat ? "float" : "int")})");
    }

    public static BoundError CannotDereference(this DiagnosticBag bag, Span span, TocType type) =>
        bag.Fail(span, "bad-dereference", type switch
        {
            PointerType => "A &void points to nothing in particular. Cast it to another pointer type first.",
            _ when type == TocType.Type =>
                new Advice("Prefix '*' follows a pointer. A pointer type is written '&T'.", Fix.Replace(span.Take(1), "&")),
            _ => $"Prefix '*' follows a pointer, but this is {Describe(type)}.",
        });

    public static void NotAPlace(this DiagnosticBag bag, BoundExpression expression, string action) => bag.Error(
        expression.Span,
        "not-a-place",
        expression.IsPartOfConstant
            ? $"This is a constant or part of one, so it cannot be {action}. Copy it to a variable first."
            : $"This is a value and not a place in memory, so it cannot be {action}.");

    public static BoundError CannotIndex(this DiagnosticBag bag, BoundExpression target, IndexSyntax item)
    {
        string message = $"Only arrays and slices can be indexed, but this is {Describe(target.Type)}.";
        var index = item.Index.Span;
        string sum = $"*({target.Span.Text} + {(index.IsOperand() ? index.Text : $"({index.Text})")})";
        return bag.Fail(target.Span, "bad-index", target.Type is not PointerType ? message : new Advice(
            $"{message} Write *(p + i).",
            Fix.Replace(item.Span, item.Span.Ahead().Text is ['.' or '[' or '(', ..] ? $"({sum})" : sum)));
    }

    public static BoundError CannotSlice(this DiagnosticBag bag, BoundExpression target) =>
        bag.Fail(target.Span, "bad-slice", $"Only arrays and slices can be sliced, but this is {Describe(target.Type)}.");

    public static BoundError EmptyMemberName(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "unknown-member", "No member has an empty name.");

    public static BoundError FieldNeedsValue(this DiagnosticBag bag, NameSyntax name, TocType structure) => bag.Fail(
        name.Span,
        "field-needs-value",
        $"'{name.Text}' is a field, so it is reached through a value of {structure} and not through the type.");

    public static BoundError VarargOutOfRange(this DiagnosticBag bag, Span span, long index, int count) =>
        bag.Fail(span, "vararg-out-of-range", $"Index {index} is out of range for {Count(count, "vararg")}.");

    public static BoundError InlineC(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "inline-c", "Inline C cannot run here. #foreign gives access to much of C's library.");

    public static BoundError UnknownBuiltin(this DiagnosticBag bag, Span span, string name, IEnumerable<string> known) =>
        bag.Fail(span, "unknown-builtin", $"There is no #builtin '{name}'." + bag.DidYouMean(span, name, known));

    public static void NotConstant(this DiagnosticBag bag, BoundVariable use, string subject) => bag.Error(
        use.Span,
        "not-constant",
        $"'{use.Variable.Name}' has a value only when the code runs, but {subject} must be known while compiling.",
        DeclaredAt(use.Variable.Span));

    public static void PointerInConstant(this DiagnosticBag bag, Span span, string subject) => bag.Error(
        span,
        "pointer-in-constant",
        $"The value of {subject} holds a pointer, and compile-time memory does not reach the program. Set a global in #init instead.");

    public static void InvalidConstant(this DiagnosticBag bag, Span span, string subject, TocType type) =>
        bag.Error(span, "invalid-constant", $"The value of {subject} holds a {type} that is not valid.");

    public static void RunsUnfinishedFunction(this DiagnosticBag bag, Span span, SourceFunction function) => bag.Error(
        span,
        "cyclic-declaration",
        $"This is computed while '{function.Name}' is being compiled, so it cannot use that function.",
        DeclaredAt(function.Span));
}
