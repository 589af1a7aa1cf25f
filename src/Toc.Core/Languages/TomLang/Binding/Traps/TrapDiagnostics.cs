using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Traps;

internal static class TrapDiagnostics
{
    public static void ResultOverwritten(this DiagnosticBag bag, SetResultSyntax set) =>
        bag.Warning(set.Span, "result-overwritten", new(
            $"'=' sets the result and carries on, so this one is always overwritten. To leave, write 'return {set.Value.Span.Brief()}'.",
            Fix.Replace(set.Span.Take(1).WithBlanksAfter(), "return ")));

    public static void StringIdentity(this DiagnosticBag bag, BinarySyntax test)
    {
        var (left, right) = (test.Left.Span, test.Right.Span);
        string opening = test.Operator.Kind == TokenKind.Equal ? "[" : "![", message = $"{opening}{left.Brief()} equal {right.Brief()}]";
        bag.Warning(test.Span, "string-identity", new(
            $"'{test.Label}' compares the identity of strings, and not their text. Write {message}.",
            Fix.Of($"Change to '{message}'", (left.AtStart, opening), (left.GapTo(right), " equal "), (right.AtEnd, "]"))));
    }

    public static void FloatAsDouble(this DiagnosticBag bag, Span number) =>
        bag.Warning(number, "float-as-double", new(
            $"{number.Text} is a float, so it is rounded to about 7 digits before it becomes a double. Write {AsDouble(number)}.",
            Fix.Replace(number, AsDouble(number))));

    public static void LogicBeforeComparison(this DiagnosticBag bag, BinarySyntax test, BinarySyntax logic) =>
        bag.Warning(test.Span, "surprising-precedence", new(
            $"'{logic.Label}' binds tighter than '{test.Label}', so ({logic.Span.Brief()}) is compared. "
                + $"Add those parentheses, or write '{logic.Label}{logic.Label}'.",
            Fix.Replace(logic.Operator.Span, logic.Label + logic.Label),
            Fix.Wrap("(", logic.Span, ")")));

    public static void SubclassHasOwnCopy(this DiagnosticBag bag, Span send, FieldSymbol variable, ClassSymbol heir, Span? declaration) =>
        bag.Warning(send, "class-variable-copy",
            new(
                $"This misses what instances of {heir.Name} do, as each subclass has its own '{variable.Name}'. "
                    + "To share one, mark it 'static'.",
                Fix.Insert(declaration?.AtStart, "static ")),
            new RelatedLocation(variable.Span, "Its declaration."));

    /// <summary>A <c>d</c> takes the place of an exponent's <c>e</c>.</summary>
    private static string AsDouble(Span number) =>
        number.Text.AsSpan().ContainsAny('e', 'E') ? number.Text.ToLowerInvariant().Replace('e', 'd') : $"{number.Text}d";
}
