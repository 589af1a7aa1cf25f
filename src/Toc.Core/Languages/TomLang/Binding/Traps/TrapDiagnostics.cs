using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Binding.Traps;

internal static class TrapDiagnostics
{
    public static void ResultOverwritten(this DiagnosticBag bag, SetResultSyntax set) =>
        bag.Warning(set.Span, "result-overwritten",
            $"'=' sets the result and carries on, so this one is always overwritten. To leave, write 'return {set.Value.Span.Brief()}'.");

    public static void StringIdentity(this DiagnosticBag bag, BinarySyntax test) =>
        bag.Warning(test.Span, "string-identity",
            $"'{test.Label}' compares the identity of strings, and not their text. "
            + $"Write {(test.Operator.Kind == TokenKind.Equal ? "" : "!")}[{test.Left.Span.Brief()} equal {test.Right.Span.Brief()}].");

    public static void FloatAsDouble(this DiagnosticBag bag, Span number) =>
        bag.Warning(number, "float-as-double",
            $"{number.Text} is a float, so it is rounded to about 7 digits before it becomes a double. Write {number.Text}d.");

    public static void LogicBeforeComparison(this DiagnosticBag bag, BinarySyntax test, BinarySyntax logic) =>
        bag.Warning(test.Span, "surprising-precedence",
            $"'{logic.Label}' binds tighter than '{test.Label}', so ({logic.Span.Brief()}) is compared. "
            + $"Add those parentheses, or write '{logic.Label}{logic.Label}'.");

    public static void SubclassHasOwnCopy(this DiagnosticBag bag, Span send, FieldSymbol variable, ClassSymbol heir) =>
        bag.Warning(send, "class-variable-copy",
            $"This misses what instances of {heir.Name} do, as each subclass has its own '{variable.Name}'. "
            + "To share one, mark it 'static'.",
            new RelatedLocation(variable.Span, "Its declaration."));
}
