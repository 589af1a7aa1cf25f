using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;
using static Toc.Core.Semantics.OriginalNote;

namespace Toc.Core.Languages.TomoLang.Binding.Original;

/// <summary>Spellings that the original's parser refuses, or reads as something else.</summary>
internal static class SpellingNotes
{
    public static Diagnostic? About(SyntaxNode node) => node switch
    {
        BinarySyntax { Operator: BinaryOperator.NotEqual } test when Between(test.Left, test.Right).StartsWith('!') => Rejects(
            test.Span, "'!=' that touches its left operand", "Put a space before it.",
            Fix.Of("Insert a space", (test.Left.Span.AtEnd, " "))),
        BinarySyntax { Operator: BinaryOperator.Subtract } minus when BreaksLine(Between(minus.Left, minus.Right).TrimStart()) =>
            Rejects(minus.Left.Span.AtEnd.To(minus.Right.Span.AtStart), "a '-' at the end of a line", "Subtract within one line."),
        BinarySyntax { Left: BinarySyntax { Operator: BinaryOperator.Min or BinaryOperator.Max } choice } => Rejects(
            choice.Span, "an operator after '_min_' or '_max_' and its operands", "Put these in parentheses.", Parenthesize(choice)),
        GuardedSyntax { Statement: CallSyntax { Callee: MemberSyntax } } guarded =>
            Rejects(guarded.Guard.Span, "a guard after a method call", "Put the call in an 'if' block."),
        CallSyntax { Callee: MemberSyntax method } when BreaksLine(Between(method.Target, method.Name)) =>
            Rejects(method.Name.Span, "a method call that starts a line", "Keep it on the line before."),
        CallSyntax call when call.Arguments.Find(LooksNamed) is { } argument => Rejects(
            argument.Span, "an argument that starts with a name and '==', as it takes that for a named one", "Add parentheses.",
            Parenthesize(argument)),
        ParametersSyntax { Default: BinarySyntax value } => Rejects(
            value.Span, "a default of several terms", "Add parentheses.", Parenthesize(value)),
        ExpectationSyntax => Rejects(node.Span, "a doctest's expected value", "Use 'assert'."),
        InspectSyntax when node.Span.File!.Text.AsSpan(node.Span.Start).StartsWith(">>>") => Rejects(
            node.Span, "'>>>'", "Write '>>'.", Fix.Replace(node.Span.Take(3), ">>")),
        TextSyntax when node.Span.Text.ReplaceLineEndings("\n").Split('\n') is [_, .. var inner, _] && inner.Any(IsOnlySpaces) =>
            Rejects(node.Span, "a line of only spaces in a text", "Leave that line empty."),
        IntegerSyntax when node.Span.Text.TrimStart('-') is ['0', >= '0' and <= '9', ..] => Differs(
            node.Span, "a leading 0 makes a number octal", "Leave it out.",
            CommonFixes.DropLeadingZeros(node.Span.Skip(node.Span.Text[0] == '-' ? 1 : 0))),
        NumSyntax when node.Span.Text.Contains("e+", StringComparison.Ordinal) =>
            Differs(node.Span, "the '+' of an exponent adds, so 1e+3 is 4", "Leave it out.", Fix.Remove(node.Span.Find("+"))),
        NumSyntax { Value: 0 } zero when double.IsNegative(zero.Value) =>
            Differs(node.Span, "this zero loses its sign", "Write '-1. * 0.'.", Fix.Replace(node.Span, "(-1. * 0.)")),
        _ => null,
    };

    private static Fix? Parenthesize(SyntaxNode code) => Fix.Wrap("(", code.Span, ")");

    private static ReadOnlySpan<char> Between(SyntaxNode first, SyntaxNode second) =>
        first.Span.File!.Text.AsSpan(first.Span.End..second.Span.Start);

    private static bool BreaksLine(ReadOnlySpan<char> gap) => gap.ContainsAny('\n', '\r');

    private static bool IsOnlySpaces(string line) => line.Length > 0 && !line.AsSpan().ContainsAnyExcept(' ');

    private static bool LooksNamed(ArgumentSyntax argument)
    {
        var first = argument.Value as BinarySyntax;
        while (first?.Left is BinarySyntax earlier)
        {
            first = earlier;
        }

        return argument.Keyword is null && first is { Operator: BinaryOperator.Equal, Left: NameSyntax };
    }
}
