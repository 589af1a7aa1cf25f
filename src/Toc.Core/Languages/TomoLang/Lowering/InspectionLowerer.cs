using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Lowering.Values;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Lowers <c>assert</c>, <c>&gt;&gt;</c> and doctests.</summary>
internal sealed class InspectionLowerer(FunctionLowerer function) : LowererPart(function)
{
    public void Lower(BoundAssert assert)
    {
        if (assert.Condition is BoundComparison comparison)
        {
            Check(
                comparison,
                (left, right) => Fail(nameof(Failures.Comparison), Message(), left, Constant.Object(comparison.Operator.Text()), right));
        }
        else
        {
            Values.FailUnless(Function.Lower(assert.Condition), () => Fail(nameof(Failures.Assertion), Message()));
        }

        Value Message() => assert.Message is null ? ValueBuilder.Text("") : Function.Lower(assert.Message);
    }

    public void Lower(BoundInspect inspect)
    {
        string location = $"{Path.GetFileName(inspect.Span.File!.Name)}:{inspect.Span.Line}";
        Values.Host(
            typeof(DebugStatements), nameof(DebugStatements.Begin), Constant.Object(SourceOf(inspect.Span)), Constant.Object(location));
        void End() => Values.Host(typeof(DebugStatements), nameof(DebugStatements.End));
        if (inspect.Statement is BoundDefer defer)
        {
            // It waits for the end of the block, and not of the `>>`.
            Function.Lower(defer);
            End();
        }
        else
        {
            Flow.Protect(() => Function.Lower(inspect.Statement), End);
        }

        if (inspect.Shown is { } shown)
        {
            var value = Function.Lower(shown);
            Values.Host(typeof(DebugStatements), nameof(DebugStatements.Value), [value.Type], value, Values.Shape(shown.Type));
        }

        if (inspect.Expectation is { } expectation)
        {
            Check(expectation, (actual, expected) => Fail(nameof(Failures.Doctest), actual, expected));
        }
    }

    /// <summary>A statement's lines, less the indentation of the first.</summary>
    private static string SourceOf(Span statement)
    {
        int indent = LineScanner.Indentation(statement.File!.LineText(statement.Line), 0).Columns;
        string[] lines = statement.Text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n');
        return string.Join('\n', [lines[0], .. lines.Skip(1).Select(line => line[LineScanner.Indentation(line, 0, indent).Content..])]);
    }

    /// <param name="fail">Gets the display forms of both operands.</param>
    private void Check(BoundComparison comparison, Action<Value, Value> fail)
    {
        var (left, right) = Function.Operators.LowerOperands(comparison);
        var type = comparison.Left.Type;
        Values.FailUnless(
            Function.Operators.Compare(comparison, left, right), () => fail(Values.Display(type, left), Values.Display(type, right)));
    }

    private void Fail(string failure, params Value[] arguments) => Values.Host(typeof(Failures), failure, arguments);
}
