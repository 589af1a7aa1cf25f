using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using static Toc.Core.Languages.TomoLang.Binding.Diagnostics.TypeDiagnostics;

namespace Toc.Core.Languages.TomoLang.Binding.Diagnostics;

/// <summary>What the binder reports about statements and control flow.</summary>
internal static class FlowDiagnostics
{
    public static void IgnoredValue(this DiagnosticBag bag, ExpressionSyntax statement, TomoType type) =>
        bag.Error(statement.Span, "ignored-value", $"This {type} is never used. " + statement switch
        {
            _ when type == Types.Result => new Advice(
                "Add '!' to fail if it is a Failure, or discard it with '_ := ...'.", Unwrap(statement.Span), Discard(statement)),
            BinarySyntax { Operator: BinaryOperator.Equal } test =>
                new Advice("To assign, write '='.", Fix.Replace(test.Left.Span.Next("=="), "=")),
            NameSyntax or MemberSyntax when type is FunctionType => new Advice("To call it, add '()'.", Fix.Wrap("", statement.Span, "()")),
            _ => new Advice("Use it, return it, or discard it with '_ := ...'.", Discard(statement)),
        });

    public static void Unreachable(this DiagnosticBag bag, Span exit, Span next) =>
        bag.Error(exit, "unreachable-code",
            "The code after this 'return' can never run.", new RelatedLocation(next, "This is never reached."));

    public static void MissingReturn(this DiagnosticBag bag, Span name, TomoType result, ExpressionSyntax? last) =>
        bag.Error(name, "missing-return", (result == Types.Abort
            ? "This function is Abort, but can reach its end; finish it with 'fail(...)' or 'exit(...)'."
            : $"This function can reach its end without returning {result}.") + last switch
            {
                ForSyntax or WhileSyntax => " A loop never counts as returning, so something must follow it.",
                IfSyntax { Else: null } or GuardedSyntax => " Its last condition may not hold.",
                _ => "",
            });

    public static void BadReturn(this DiagnosticBag bag, Span span, TomoType result, TomoType? returned, SignatureSyntax? signature) =>
        bag.Error(span, "bad-return", result == Types.Abort ? "An Abort function cannot return."
            : returned is null ? $"This function must return {result}."
            : new Advice(
                $"This function is Void, so it cannot return a value. To give it a result, end its parameters with '-> {returned}'.",
                signature is { Result: null, Flags: [] } && signature.Span.Text.EndsWith(')')
                    && returned is { HasValues: true, IsComplete: true }
                    ? Fix.Insert(signature.Span.TakeLast(1).AtStart, $"{(signature.Groups is [] ? "" : " ")}-> {returned}")
                    : null));

    public static BoundError ReturnOutsideFunction(this DiagnosticBag bag, Span span, FrameKind place) =>
        bag.Fail(span, "return-outside-function",
            place == FrameKind.Defer ? "A deferred block cannot 'return'." : "'return' can only stand in a function.");

    public static BoundError JumpOutsideLoop(this DiagnosticBag bag, Span span, bool isCutOff) =>
        bag.Fail(span, "jump-outside-loop",
            $"'{span.Text}' must be inside a loop{(isCutOff ? " of the same lambda or deferred block" : "")}.");

    public static void NotACondition(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Error(span, "not-a-condition",
            $"A condition must be a Bool, an optional, a text, a list or a table, but this is {type}." + type switch
            {
                IntegerType or FloatType => new Advice(" Compare it, as in 'n != 0'.", Fix.Operate("", span, " != 0")),
                PointerType => new Advice(" Add '[]' to test what it points at.", Fix.Operate("", span, "[]")),
                _ => "",
            });

    public static BoundError NotIterable(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "not-iterable", $"A loop walks a list, table, text, integer or iterator, but this is {type}." + type switch
        {
            IntegerType => new Advice(" Convert it with Int(...), or use 'first.to(last)'.", Fix.Wrap("Int(", span, ")")),
            OptionalType => new Advice(" It may be none; add '!' to insist that it is there.", Unwrap(span)),
            _ => "",
        });

    public static BoundError InPlaceNeedsListPointer(this DiagnosticBag bag, Span span, TomoType type) =>
        bag.Fail(span, "needs-pointer", $"A 'for &' loop changes a list in place, so it needs a pointer to one, but this is {type}."
            + (type is ListType ? new Advice($" Write '&{span.Text}', or make it with '@'.", Fix.Operate("&", span, "")) : ""));

    public static void IndexBesideCounter(this DiagnosticBag bag, Span index) =>
        bag.Error(index, "too-many-loop-variables", $"'{index.Text}' and the name after 'at' would both count the passes; keep one.");

    public static void TooManyLoopVariables(this DiagnosticBag bag, Span name, TomoType subject, int most) =>
        bag.Error(name, "too-many-loop-variables", $"A loop over {subject} has at most {(most == 1 ? "one variable" : "two variables")}.");

    public static void UnhandledTags(this DiagnosticBag bag, WhenSyntax choice, IEnumerable<Tag> tags)
    {
        var last = choice.Clauses is [.., { Span.StartsLine: true }] ? choice.Span.Ahead() : default;
        string indent = choice.Span.Indentation(), pass = $"\n{indent}{(indent.StartsWith('\t') ? "\t" : "    ")}pass";
        var end = last.Text.TrimStart() is "" or ['#', ..] ? last.AtEnd : last.AtStart;
        bag.Error(choice.Span.AtStart.To(choice.Subject.Span), "unhandled-tags", new(
            $"This 'when' does not handle {string.Join(", ", tags.Select(tag => tag.Name))}; add an 'is' for each, or an 'else'.",
            Fix.Of("Add an 'is' for each", (end, string.Concat(tags.Select(tag => $"\n{indent}is {tag.Name}{pass}")))),
            Fix.Of("Add an 'else'", (end, $"\n{indent}else{pass}"))));
    }

    public static void NeedlessElse(this DiagnosticBag bag, ElseSyntax otherwise) =>
        bag.Error(otherwise.Keyword, "needless-else", new(
            "Every tag is already handled, so this 'else' can never run.",
            Fix.Of("Remove the 'else'", (otherwise.Span.WithOwnLines(), ""))));

    public static void RepeatedTag(this DiagnosticBag bag, Span name, Span earlier) =>
        bag.Error(name, "repeated-tag", $"'{name.Text}' is already handled.", new RelatedLocation(earlier, "The earlier pattern."));

    public static void NotATagPattern(this DiagnosticBag bag, ExpressionSyntax pattern, EnumType type) =>
        bag.Error(pattern.Span, "bad-pattern", new(
            $"A pattern for {type} is one of its tags, written bare: {string.Join(", ", type.Tags.Take(3).Select(tag => tag.Name))}"
                + (type.Tags.Count > 3 ? "..." : "."),
            pattern is MemberSyntax { Name.Text: var name } && type.FindTag(name) is not null ? Fix.Replace(pattern.Span, name) : null));

    public static void PatternNeedsEnum(this DiagnosticBag bag, Span subject, TomoType type) =>
        bag.Error(subject, "bad-pattern", new(
            $"Patterns with names need the enum itself, but this is {type}; add '{(type is PointerType ? "[]" : "!")}'.",
            Fix.Operate("", subject, type is PointerType ? "[]" : "!")));

    public static void NotAPatternName(this DiagnosticBag bag, Span span) =>
        bag.Error(span, "bad-pattern", "A pattern gives each field a name, or '_'; test the value in the body.");

    public static void PatternNameCount(this DiagnosticBag bag, Span span, Tag tag, int count) =>
        bag.Error(span, "bad-pattern", $"This pattern has {count} {(count == 1 ? "name" : "names")}, but the tag is {tag.Declaration}.",
            NameDiagnostics.Where(tag, "It is declared here."));

    private static Fix? Discard(ExpressionSyntax statement) => Fix.Of("Discard it with '_ := '", (statement.Span.AtStart, "_ := "));
}
