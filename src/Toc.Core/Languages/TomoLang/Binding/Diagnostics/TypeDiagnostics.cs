using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Diagnostics;

/// <summary>What the binder reports about values and their types.</summary>
internal static class TypeDiagnostics
{
    private const string HandleNone = "add '!' to insist that it is there, or 'or' and a value to use instead";

    /// <summary>Reports an error, and gives what stands for the expression at fault.</summary>
    public static BoundError Fail(this DiagnosticBag bag, Span span, string code, Advice message, params RelatedLocation[] related)
    {
        bag.Error(span, code, message, related);
        return new(span);
    }

    public static Fix? Unwrap(Span value) => Fix.Operate("", value, "!");

    public static Fix? Quote(Span value) => Fix.Wrap("\"$(", value, ")\"");

    public static BoundError NoValue(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "no-value",
            type == Types.Void
                ? "A value is needed here, but this gives none: it is Void."
                : "A value is needed here, but this never returns.");

    public static void TypeHasNoValues(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Error(span, "no-value", $"{type} has no values, so it can only be a function's result.");

    public static void IncompleteType(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "incomplete-type",
            "The type of this cannot be told from the value alone; declare one, as in 'x : [Int] = []' or 'x : Int? = none'.");

    public static void DoNotMerge(this DiagnosticBag bag, Span span, string what, TomoType earlier, TomoType type, Span first) =>
        bag.Error(span, "types-differ",
            $"This is {type}, but the {what} before it are {earlier}, and all must have one type.",
            new RelatedLocation(first, "The first of them."));

    public static void LiteralOutOfRange(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Error(span, "literal-out-of-range",
            $"This number does not fit in {type}{(type is IntegerType range ? $", which holds {range.Min} to {range.Max}" : "")}.");

    public static BoundError TypeTooLarge(this DiagnosticBag bag, Span span) =>
        bag.Fail(
            span,
            "type-too-large",
            "This type has too many parts, or is nested too deeply; keep some of them in lists or behind pointers.");

    public static void NoZeroValue(this DiagnosticBag bag, Span name, TomoType type) =>
        bag.Error(name, "no-zero-value", $"'{name.Text}' needs a value to start with, as {type} has no zero value.");

    public static void OptionalTableValue(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Error(span, "optional-table-value",
            $"A table's values cannot be optional ({type}), since none already stands for a missing key.");

    public static void StackPointerEscapes(this DiagnosticBag bag, Span span, TomoType type, string action) =>
        bag.Error(span, "stack-pointer-escapes",
            $"{(type is PointerType ? $"A {type}" : $"{type} holds a '&' pointer, which")} must not outlive its frame, "
            + $"so it cannot {action}. Use an '@' pointer.");

    public static BoundError MayBeNone(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "may-be-none", new($"This is {type}, so it may be none: {HandleNone}.", Unwrap(span)));

    public static BoundError NeedlessUnwrap(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "needless-unwrap", new($"This is {type}, which is never none; remove the '!'.", Fix.Remove(span.TakeLast(1))));

    public static BoundError NotIndexable(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "not-indexable", $"Only lists, tables and texts can be indexed, but this is {type}.");

    public static BoundError NotAPointer(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "not-a-pointer", $"'[]' reads what a pointer points at, but this is {type}.");

    public static void NotCallable(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Error(span, "not-callable", $"This is {type}, not a function, so it cannot be called.");

    public static BoundError AddressOfItem(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "address-of-item", "A pointer cannot point at an item of a list or table. Keep '@' pointers in it instead.");

    public static void NeedsPointer(this DiagnosticBag bag, Span span, string action, BoundExpression value) =>
        bag.Error(span, "needs-pointer",
            $"{action} the {(value.Type is ListType ? "list" : "table")}, so it needs a pointer, but this is a plain {value.Type}. "
            + (value is BoundVariable or BoundField
                ? new Advice($"Write '(&{value.Span.Text})', or make it with '@'.", Fix.Wrap("(&", value.Span, ")"), MakePointer(value))
                : "Make it with '@'."));

    public static void NotAssignable(this DiagnosticBag bag, Span span, BoundExpression root) =>
        bag.Error(span, "not-assignable", root switch
        {
            BoundVariable constant => $"'{constant.Variable.Name}' is a constant, which cannot be assigned.",
            BoundIndex => "A text cannot be changed; build a new one.",
            BoundUnwrap or BoundPayload =>
                "'!' gives a copy, so assigning to it would change nothing. Assign the whole value, or keep '@' pointers.",
            _ => "Only a variable, a field, 'pointer[]' or 'pointer[index]' can be assigned.",
        });

    public static void AssignmentCount(this DiagnosticBag bag, Span span, int targets, int values) =>
        bag.Error(span, "assignment-count", $"Each target needs one value, but there are {targets} on the left and {values} on the right.");

    public static BoundError UpdateOfOptionalItem(this DiagnosticBag bag, UpdateSyntax update)
    {
        var (target, value) = (update.Target.Span, update.Value.Span);
        string start = $"= {target.Text}! {update.Operator.Text()}";
        return bag.Fail(update.Span, "may-be-none", new(
            $"This item may be missing, so it cannot be updated. Write '{target.Text} {start} ...', or give a table a default.",
            Fix.Of(
                $"Change to '{target.Brief()} = {target.Brief()}! {update.Operator.Text()} ...'",
                (target.GapTo(value), value.IsOperand() ? $" {start} " : $" {start} ("),
                (value.AtEnd, value.IsOperand() ? "" : ")"))));
    }

    public static BoundError BadOperand(this DiagnosticBag bag, PrefixSyntax prefix, TomoType type) =>
        bag.Fail(prefix.Span, "bad-operand",
            $"'{prefix.Label}' cannot be applied to {type}." + (type is OptionalType ? MayBeNone(prefix.Operand.Span) : ""));

    public static BoundError BadOperands(this DiagnosticBag bag, Span span, BinaryOperator op, BoundExpression left, BoundExpression right)
    {
        var optional = new[] { left, right }.FirstOrDefault(operand => operand.Type is OptionalType { IsComplete: true });
        if (optional is not null && op < BinaryOperator.Min)
        {
            return bag.MayBeNone(optional.Span, optional.Type);
        }

        Advice advice = (left.Type, right.Type) switch
        {
            (TextType or ListType, _) when op == BinaryOperator.Add =>
                new Advice(" Join them with '++'.", Fix.Replace(left.Span.GapTo(right.Span).Find("+"), "++")),
            (TextType, not TextType) when op == BinaryOperator.Concatenate =>
                new Advice(" Put the value in a text, as in \"$(value)\".", Quote(right.Span)),
            (IntegerType or FloatType, IntegerType or FloatType) => new Advice(
                " Convert one of them by calling a type.",
                left.Span.GapTo(right.Span).Find("=") is not null && !op.IsComparison() ? [Convert(right, left)]
                    : left.Type is FloatType ? [Convert(right, left), Convert(left, right)]
                    : [Convert(left, right), Convert(right, left)]),
            (StructType or EnumType, _) when op.OverloadName() is { } name => $" That would need a fitting function '{left.Type}.{name}'.",
            (not OptionalType, _) when right is BoundNone => " Only an optional can be none.",
            _ => "",
        };
        return bag.Fail(span, "bad-operands", op.IsComparison() || op == BinaryOperator.Compare
            ? $"{left.Type} cannot be compared with {right.Type}." + advice
            : $"'{op.Text()}' cannot be applied to {left.Type} and {right.Type}." + advice);

        static Fix? Convert(BoundExpression value, BoundExpression other) =>
            value.Type == other.Type ? null : Fix.Wrap($"{other.Type}(", value.Span, ")");
    }

    public static BoundError BadReduction(this DiagnosticBag bag, Span span, BinaryOperator op, Span? table) =>
        bag.Fail(span, "bad-reduction", table is not { } items ? $"'{op.Text()}' cannot be used in a reduction." : new Advice(
            "A table cannot be reduced; use its '.keys' or '.values'.", Fix.Operate("", items, ".values"),
            Fix.Operate("", items, ".keys")));

    public static void NoConstructor(this DiagnosticBag bag, CallSyntax call, TomoType type, TomoType[] arguments) =>
        bag.Error(call.Span, "no-constructor", $"{type} cannot be made from ({string.Join<TomoType>(", ", arguments)})." + arguments switch
        {
            [TextType] when type.IsNumeric() || type == Types.Bool => new Advice(
                $" Read it with {type}.parse(...).",
                Fix.Of($"Change to '{type}.parse(...)!'", (call.Callee.Span.AtEnd, ".parse"), (call.Span.AtEnd, "!"))),
            [TextType] when type is TextType => new Advice(
                $" Define a 'convert' to {type}, or wrap the text unchecked with {type}.from_text(...).",
                Fix.Wrap("", call.Callee.Span, ".from_text")),
            [OptionalType] => MayBeNone(call.Arguments[0].Value.Span),
            _ => "",
        });

    public static void NoLangConversion(this DiagnosticBag bag, Span span, TomoType type, TomoType lang) =>
        bag.Error(span, "no-lang-conversion",
            $"{type} cannot be put in a {lang} literal; define 'convert(value:{type} -> {lang})' to say how.");

    public static void DoctestWithoutValue(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "doctest-without-value", "The statement above has no value to compare with this.");

    public static void DoctestType(this DiagnosticBag bag, Span span, TomoType actual, TomoType written) =>
        bag.Error(span, "doctest-type", new($"The value's type is {actual}, not {written}.", Fix.Replace(span, $"{actual}")));

    private static Advice MayBeNone(Span value) => new Advice($" It may be none: {HandleNone}.", Unwrap(value));

    /// <summary>For a variable that is declared with a literal, and with no type.</summary>
    private static Fix? MakePointer(BoundExpression value) =>
        (value as BoundVariable)?.Variable.Definition.Next(":=") is { } sign && (sign.Next("[") ?? sign.Next("{")) is { } literal
            ? Fix.Of("Make it with '@'", (literal.AtStart, "@"))
            : null;
}
