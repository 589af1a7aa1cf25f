using static Toc.Core.Languages.TomoLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Conditions, guards, branches, loops and jumps.</summary>
internal static class ControlGrammar
{
    /// <summary>At the word <c>is</c>, unless what follows shows it to be a variable's name.</summary>
    public static bool AtIs(Cursor p) => p.AtWord("is") && !NextMakesName(p);

    public static bool AtRepeat(Cursor p) =>
        p.AtWord("repeat") && !NextMakesName(p) && (p.StartsLine || !p.Layout(1).StartsLine || p.Layout(1).Indent > p.Indent);

    public static bool AtGuard(Cursor p) => !p.StartsLine && p.Current.Kind is TokenKind.If or TokenKind.Unless;

    private static bool NextMakesName(Cursor p)
    {
        var next = p.Peek(1);
        bool touches = next.Span.Start == p.Current.Span.End;
        return !p.Layout(1).StartsLine && next.Kind switch
        {
            TokenKind.Colon => !p.Layout(2).StartsLine,
            TokenKind.Equals or TokenKind.Update or TokenKind.Dot or TokenKind.Comma or TokenKind.Bang => true,
            TokenKind.OpenParen or TokenKind.OpenBracket => touches,
            TokenKind.Operator => next.Value is not (BinaryOperator.Subtract or BinaryOperator.ShiftRight),
            _ => next.Kind.IsCloser(),
        };
    }

    public static ExpressionSyntax ParseValue(Cursor p) => p.Current.Kind switch
    {
        TokenKind.If or TokenKind.Unless => ParseIf(p),
        TokenKind.When => ParseWhen(p),
        TokenKind.For => ParseFor(p),
        TokenKind.While => ParseWhile(p),
        TokenKind.Do => ParseDo(p),
        _ => AtRepeat(p) ? ParseWhile(p) : ParseExpression(p),
    };

    private static ExpressionSyntax ParseCondition(Cursor p)
    {
        var condition = ParseExpressionOnLine(p);
        if (p.AtOnLine(TokenKind.Ampersand) && p.NextOnLine(TokenKind.Ampersand))
        {
            // This would otherwise pass for an inline block that starts with a pointer.
            p.ReportUnwanted("a block");
        }

        if (!p.AtOnLine(TokenKind.Equals))
        {
            return condition;
        }

        p.BeginError(p.Current.Span)?.AssignmentAsCondition(p.Current.Span);
        p.Take();
        return new BinarySyntax(condition, BinaryOperator.Equal, null, ParseExpressionOnLine(p));
    }

    public static GuardSyntax ParseGuard(Cursor p)
    {
        var keyword = p.Take();
        var condition = ParseCondition(p);
        return new(p.SpanFrom(keyword.Span), keyword.Kind == TokenKind.Unless, condition);
    }

    private static BlockSyntax ParseBlockAfter(Cursor p, TokenKind optionalWord)
    {
        p.AcceptOnLine(optionalWord);
        return ParseBlock(p);
    }

    private static bool ContinuesConstruct(Cursor p, int startIndent) => !p.StartsLine || p.Indent == startIndent;

    private static ElseSyntax? ParseElse(Cursor p, int startIndent) =>
        p.At(TokenKind.Else) && ContinuesConstruct(p, startIndent) ? new(p.Take().Span, ParseBlock(p)) : null;

    private static IfSyntax ParseIf(Cursor p)
    {
        int indent = p.Indent;
        var keyword = p.Take();
        bool declares = keyword.Kind == TokenKind.If && p.AtOnLine(TokenKind.Name)
            && p.NextOnLine(TokenKind.Colon) && !p.Layout(2).StartsLine;
        var condition = declares ? ParseDeclaration(p) : ParseCondition(p);
        if (p.At(TokenKind.Then) && p.Indent >= indent)
        {
            p.Take();
        }

        var then = ParseBlock(p);
        var otherwise = ParseElse(p, indent);
        return new(p.SpanFrom(keyword.Span), keyword.Kind == TokenKind.Unless, condition, then, otherwise);
    }

    private static WhenSyntax ParseWhen(Cursor p)
    {
        int indent = p.Indent;
        var keyword = p.Take().Span;
        var subject = ParseExpressionOnLine(p);
        List<ClauseSyntax> clauses = [];
        while (AtIs(p) && ContinuesConstruct(p, indent))
        {
            var word = p.Take().Span;
            List<ExpressionSyntax> patterns = [ParseExpressionOnLine(p)];
            while (p.AcceptOnLine(TokenKind.Comma))
            {
                patterns.Add(ParseExpression(p));
            }

            var body = ParseBlockAfter(p, TokenKind.Then);
            clauses.Add(new(p.SpanFrom(word), patterns, body));
        }

        var otherwise = ParseElse(p, indent);
        return new(p.SpanFrom(keyword), subject, clauses, otherwise);
    }

    private static ForSyntax ParseFor(Cursor p)
    {
        int indent = p.Indent;
        var keyword = p.Current.Span;
        var header = ParseLoopHeader(p);
        var body = ParseBlockAfter(p, TokenKind.Do);
        var otherwise = ParseElse(p, indent);
        return new(p.SpanFrom(keyword), header, body, otherwise);
    }

    public static LoopHeader ParseLoopHeader(Cursor p)
    {
        p.Take();
        bool isInPlace = p.NextOnLine(TokenKind.Name) && p.AcceptOnLine(TokenKind.Ampersand);
        List<NameSyntax> variables = [];
        for (p.MarkNewName(); p.AtOnLine(TokenKind.Name); p.MarkNewName())
        {
            variables.Add(p.TakeName());
            if (!p.AcceptOnLine(TokenKind.Comma))
            {
                break;
            }
        }

        var counter = p.AtWord("at") && p.AcceptOnLine(TokenKind.Name) ? p.ExpectName("a name for the count of passes") : null;
        if (!p.AcceptOnLine(TokenKind.In))
        {
            p.ReportMissing("'in'");
        }

        return new(isInPlace, variables, counter, ParseExpressionOnLine(p));
    }

    private static WhileSyntax ParseWhile(Cursor p)
    {
        var keyword = p.Take();
        var condition = keyword.Kind == TokenKind.While ? ParseCondition(p) : null;
        var body = condition is null ? ParseBlock(p) : ParseBlockAfter(p, TokenKind.Do);
        return new(p.SpanFrom(keyword.Span), condition, body);
    }

    private static DoSyntax ParseDo(Cursor p)
    {
        var keyword = p.Take().Span;
        var body = ParseBlock(p);
        return new(p.SpanFrom(keyword), body);
    }

    public static ReturnSyntax ParseReturn(Cursor p)
    {
        var keyword = p.Take().Span;
        using var level = p.Nesting.Enter(keyword);
        var value = !p.StartsLine && (AtOperand(p) || AtInspect(p)) ? ParseExpression(p) : null;
        return new(p.SpanFrom(keyword), value);
    }

    public static JumpSyntax ParseJump(Cursor p)
    {
        var keyword = p.Take();

        // In `[x or skip for x in xs]` the word starts a comprehension.
        bool startsClause = p.NextOnLine(TokenKind.In) || p.NextOnLine(TokenKind.Ampersand)
            || (p.NextOnLine(TokenKind.Name) && p.Peek(2) is { Kind: TokenKind.In or TokenKind.Comma } or { Value: "at" });
        bool isLabel = p.At(TokenKind.While) || (p.At(TokenKind.Name) && !AtIs(p)) || (p.At(TokenKind.For) && !startsClause);
        var label = isLabel && !p.StartsLine ? p.TakeName() : null;
        return new(p.SpanFrom(keyword.Span), keyword.Kind == TokenKind.Stop, label);
    }
}
