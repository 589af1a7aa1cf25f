using System.Globalization;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using static Toc.Core.Languages.TomLang.Binding.Diagnostics.DeclarationDiagnostics;

namespace Toc.Core.Languages.TomLang.Binding.Diagnostics;

/// <summary>What can be wrong inside a method.</summary>
internal static class ExpressionDiagnostics
{
    private const int MostListedMethods = 4;

    public static void UndeclaredWithAdvice(this DiagnosticBag bag, Span span, string name, Advice advice) =>
        bag.Error(span, "undeclared-name", $"'{name}' is not declared. " + advice);

    public static void AmbiguousName(this DiagnosticBag bag, Span span, string name, List<Symbol> inherited) =>
        bag.Error(span, "ambiguous-name", $"'{name}' is ambiguous: this class inherits {inherited.Count} of that name.",
            [.. inherited.SelectMany(symbol => See(symbol.Span, "One of them."))]);

    public static void VariableOutOfReach(this DiagnosticBag bag, Span span, FieldSymbol field, bool isPrivate) =>
        bag.Error(span, "inaccessible-variable", isPrivate
            ? $"'{field.Name}' is private to {field.Owner.Class.Name}."
            : $"'{field.Name}' is an instance variable, and a class method has no instance.", See(field.Span, "Its declaration."));

    public static BoundError DoesNotConvert(this DiagnosticBag bag, Span span, BoundExpression value, TomType type)
    {
        var from = value.Type;
        Advice advice = value switch
        {
            _ when from == TomType.Dynamic => "A dynamic argument can only be passed on as another dynamic argument.",
            BoundIf when from == TomType.Void => "An 'if' has no value unless the types of its branches match.",
            _ when type == TomType.Void => "A void method has no result.",
            _ when type == TomType.Boolean && (from.IsNumber || from.IsObject) => new Advice(
                $"Compare it with {(from.IsObject ? "nil" : "0")}, or put !! before it.",
                Fix.Operate("", span, from.IsObject ? " != nil" : " != 0")),
            _ when from.IsNumber && type.ToString() is "All" or "Any" or "Top" or "Number" =>
                new Advice($"Box it with [{BoxOf(from)} with {span.Brief()}].", Fix.Wrap($"[{BoxOf(from)} with ", span, "]")),
            _ when type.IsNumber && from == TomType.Any =>
                new Advice($"If it is a boxed number, write [Number ({span.Brief()}) {type}Value].", Unbox(span, type)),
            _ when from is Side { IsClassSide: true } side && type == side.Other =>
                new Advice($"For an instance, write [{type} new].", Fix.Wrap("[", span, " new]")),
            _ when Conversions.CanCast(from, type) => new Advice($"To convert it, write {type} (...).", Cast(span, value, type)),
            _ => "",
        };
        bag.TypeMismatch(span, type.ToString()!, from.ToString()!, advice);
        return new(span);
    }

    public static BoundError NotAnObject(this DiagnosticBag bag, Span span, string role, TomType actual) =>
        bag.Fail(span, "not-an-object", $"{role} must be an object, but this is {actual}.");

    public static void HandlerValue(this DiagnosticBag bag, Span span, TomType actual, bool isItem)
    {
        bag.Error(span, "not-an-object", new(
            $"A handler's value must be an object, but this is {actual}. End it with 'condition' to decline, or with 'nil'.",
            EndWith("condition"),
            EndWith("nil")));

        Fix? EndWith(string value) =>
            Fix.Of($"End it with '{value}'", (span.AtStart, isItem ? "" : "{ "), (span.AtEnd, isItem ? $"; {value}" : $"; {value} }}"));
    }

    public static BoundError BadCast(this DiagnosticBag bag, Span span, TomType from, TomType to) =>
        bag.Fail(span, "bad-cast",
            $"{from} cannot be cast to {to}. A cast goes from a number to a number, or from an object to an object.");

    public static BoundError DynamicMisused(this DiagnosticBag bag, Span span) =>
        bag.Fail(span, "dynamic-misused", "A dynamic argument can only be passed on, as a whole dynamic argument of another message.");

    public static BoundError BadOperand(this DiagnosticBag bag, Span @operator, string wanted, TomType actual) =>
        bag.Fail(@operator, "bad-operand", $"'{@operator.Text}' needs {wanted}, but has {actual}.");

    public static BoundError BadOperands(this DiagnosticBag bag, Span @operator, string wanted, BoundExpression left, BoundExpression right)
    {
        var unknown = left.Type.IsNumber ? right : right.Type.IsNumber ? left : null;
        Advice advice = (unknown?.Type == TomType.Any ? unknown : null) switch
        {
            BoundSend { Method.Name: "at", Receiver: var holder, Arguments: [var index] } when holder.Type == TomType.Any =>
                new Advice(
                    $" Only a cast tells what an Any holds, as in String ({holder.Span.Brief()})[{index.Span.Brief()}].",
                    Fix.Wrap("String (", holder.Span, ")")),
            { Span: var span } and not BoundLiteral =>
                new Advice($" If the Any is a boxed number, write [Number ({span.Brief()}) intValue].", Unbox(span, TomType.Int)),
            _ when @operator.Text[0] == '+' && (left.Type.IsObject || right.Type.IsObject) =>
                new Advice(
                    " To join strings, write [[MutableByteString new] print (a, b)].",
                    @operator.Length > 1 ? null : Fix.Of(
                        "Print both to a new string",
                        (left.Span.AtStart, "[[MutableByteString new] print ("),
                        (left.Span.GapTo(right.Span).Text.Trim() == "+" ? left.Span.GapTo(right.Span) : null, ", "),
                        (right.Span.AtEnd, ")]"))),
            _ => "",
        };
        return bag.Fail(@operator, "bad-operand", $"'{@operator.Text}' needs {wanted}, but has {left.Type} and {right.Type}." + advice);
    }

    public static void NotAPlace(this DiagnosticBag bag, Span span, string what) =>
        bag.Error(span, "not-assignable", $"Cannot assign to {what}.");

    public static void ResultIsSelf(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "result-is-self", "This method's result is 'self', so it cannot be set.");

    public static void ValueIsNotResult(this DiagnosticBag bag, Span span) =>
        bag.Warning(span, "value-is-not-result", new(
            "A body's last value is not the method's result, which stays at its default. Put '=' before it.",
            Fix.Insert(span.AtStart, "= ")));

    public static BoundError JumpOutsideLoop(this DiagnosticBag bag, Span keyword, string? barrier) =>
        bag.Fail(keyword, "jump-outside-loop", $"'{keyword.Text}' must be in the body of a loop"
            + (barrier is null ? "." : $", and cannot leave {barrier}."));

    public static void ReturnAcrossBarrier(this DiagnosticBag bag, Span keyword, string barrier) =>
        bag.Error(keyword, "misplaced-return", $"'return' cannot leave {barrier}.");

    public static void UnknownMethod(this DiagnosticBag bag, Span span, string receiver, string name, Advice advice) =>
        bag.Error(span, "unknown-method", $"{receiver} has no method '{name}'." + advice);

    public static void MethodOutOfReach(this DiagnosticBag bag, Span span, MethodSymbol method) =>
        bag.Error(span, "inaccessible-method", method.Qualifiers.HasFlag(Qualifiers.Private)
            ? $"'{method.Selector.Name}' is private to {method.Owner.Class.Name}."
            : $"'{method.Selector.Name}' is protected: only {method.Owner.Class.Name} and its subclasses may send it.",
            See(method.Span, "Its declaration."));

    public static void PartsDoNotFit(
        this DiagnosticBag bag, Span span, string name, bool hasArguments, IEnumerable<MethodSymbol> methods, Fix?[] fixes) =>
        bag.Error(span, "parts-do-not-fit",
            new($"No method fits '{name}' {(hasArguments ? "with these parts" : "without an argument")}. {List(methods)}", fixes),
            Declarations(methods));

    public static void NoOverloadFits(
        this DiagnosticBag bag, Span span, string name, IEnumerable<TomType> arguments, IEnumerable<MethodSymbol> methods) =>
        bag.Error(span, "no-overload-fits", $"No method '{name}' takes {string.Join(" and ", arguments)}. {List(methods)}",
            Declarations(methods));

    public static void NotADirectSuperclass(this DiagnosticBag bag, Span span, string name, Side heir) =>
        bag.Error(span, "not-a-superclass", $"{name} is not a direct superclass of {heir}.");

    public static void NoSingleSuperMethod(
        this DiagnosticBag bag, Span span, string name, List<MethodSymbol> implementations, Span super, IEnumerable<Side> asked) =>
        bag.Error(span, implementations.Count == 0 ? "no-super-method" : "ambiguous-super", implementations.Count == 0
            ? $"No superclass implements '{name}'."
            : new Advice(
                $"'{name}' is inherited from {string.Join(" and from ", implementations.Select(method => method.Owner.Class.Name))}; "
                    + "say which superclass to ask, as in [super (Superclass) ...].",
                [.. asked.Take(MostListedMethods).Select(side => Fix.Replace(super, $"super ({side.Class.Name})"))]),
            Declarations(implementations));

    /// <summary>In <c>b += 1</c> it is the sum that does not convert, and that has to be written out.</summary>
    private static Fix? Cast(Span span, BoundExpression value, TomType type)
    {
        if (value is not BoundBinary { Left.Span: var place, Right.Span: var step }
            || place.GapTo(step).Text.Trim() is not [.. var op, '='])
        {
            return Fix.Wrap($"{type} (", span, ")");
        }

        return Fix.Replace(span, $"{place.Text} = {type} ({place.Text} {op} {(step.IsOperand() ? step.Text : $"({step.Text})")})");
    }

    private static Fix? Unbox(Span boxed, TomType number) => Fix.Wrap("[Number (", boxed, $") {number}Value]");

    private static string BoxOf(TomType number) => $"{CultureInfo.InvariantCulture.TextInfo.ToTitleCase($"{number}")}Number";

    private static string List(IEnumerable<MethodSymbol> methods) =>
        $"There is {string.Join(" and ", methods.Select(method => $"'{method.Heading}'").Distinct().Take(MostListedMethods))}.";

    private static RelatedLocation[] Declarations(IEnumerable<MethodSymbol> methods) =>
        [.. methods.Take(MostListedMethods).SelectMany(method => See(method.Span, method.Heading))];
}
