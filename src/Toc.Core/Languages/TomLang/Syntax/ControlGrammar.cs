using static Toc.Core.Languages.TomLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>The closers, which reach as far right as they can: conditionals, loops, jumps and the constructs of conditions.</summary>
internal static class ControlGrammar
{
    public static ExpressionSyntax? TryParseCloser(Cursor p) => p.Current.Kind switch
    {
        TokenKind.OpenBrace => ParseCompound(p),
        TokenKind.If => ParseIf(p),
        TokenKind.While => ParseGuarded(p, (span, condition, body) => new WhileSyntax(span, condition, body)),
        TokenKind.Catch => ParseGuarded(p, (span, tag, body) => new CatchSyntax(span, tag, body)),
        TokenKind.Unwind => ParseGuarded(p, (span, cleanup, body) => new UnwindSyntax(span, cleanup, body)),
        TokenKind.Do => ParseDo(p),
        TokenKind.For => ParseFor(p),
        TokenKind.Bind => ParseBind(p),
        TokenKind.Assign => ParseSetResult(p),
        TokenKind.Return or TokenKind.Break or TokenKind.Continue => ParseJump(p),
        _ => null,
    };

    private static ExpressionSyntax ParseHead(Cursor p)
    {
        var head = ParseParentheses(p);
        return head.Elements is [var only] ? only : head;
    }

    private static ExpressionSyntax ParseBody(Cursor p)
    {
        if (p.At(TokenKind.Semicolon))
        {
            p.BeginError()?.EmptyBody(p.Current.Span, hasBraces: p.Peek(1).Kind == TokenKind.OpenBrace);
        }

        // A construct and its braces are one level of nesting, not two.
        return p.At(TokenKind.OpenBrace) ? ParsePostfix(p) : ParseExpression(p);
    }

    private static ExpressionSyntax ParseGuarded(Cursor p, Func<Span, ExpressionSyntax, ExpressionSyntax, ExpressionSyntax> create)
    {
        var first = p.Take().Span;
        var head = ParseHead(p);
        var body = ParseBody(p);
        return create(p.SpanFrom(first), head, body);
    }

    /// <summary>A chain of <c>else if</c> is flat to its author, so it is parsed by a loop and does not count as nesting.</summary>
    private static ExpressionSyntax ParseIf(Cursor p)
    {
        Stack<(Span First, ExpressionSyntax Condition, ExpressionSyntax Then)> branches = [];
        bool hasElse;
        do
        {
            branches.Push((p.Take().Span, ParseHead(p), ParseBody(p)));
            hasElse = AcceptAfterSemicolon(p, TokenKind.Else);
        }
        while (hasElse && p.At(TokenKind.If));

        var result = hasElse ? ParseBody(p) : null;
        foreach (var (first, condition, then) in branches)
        {
            result = new IfSyntax(p.SpanFrom(first), condition, then, result);
        }

        return result!;
    }

    private static bool AcceptAfterSemicolon(Cursor p, TokenKind keyword) =>
        p.Accept(keyword) || (p.Peek(1).Kind == keyword && p.Accept(TokenKind.Semicolon) && p.Accept(keyword));

    private static DoSyntax ParseDo(Cursor p)
    {
        var first = p.Take().Span;
        var body = ParseBody(p);
        if (!AcceptAfterSemicolon(p, TokenKind.While))
        {
            p.ReportMissing("'while'");
        }

        var condition = ParseHead(p);
        return new(p.SpanFrom(first), body, condition);
    }

    private static ForSyntax ParseFor(Cursor p)
    {
        var first = p.Take().Span;
        p.Require(TokenKind.OpenParenthesis, "'('");
        var start = AtDeclaration(p) ? ParseDeclarationInFor(p) : ParseForPart(p, TokenKind.Semicolon);
        p.Require(TokenKind.Semicolon, "';'");
        var condition = ParseForPart(p, TokenKind.Semicolon);
        p.Require(TokenKind.Semicolon, "';'");
        var step = ParseForPart(p, TokenKind.CloseParenthesis);
        p.Require(TokenKind.CloseParenthesis, "')'");
        var body = ParseBody(p);
        return new(p.SpanFrom(first), start, condition, step, body);
    }

    private static DeclarationSyntax ParseDeclarationInFor(Cursor p)
    {
        // Only where the loop is an item can another stand before it.
        bool isItem = p.Position == 2 || p.Peek(-3).Kind is TokenKind.Semicolon or TokenKind.OpenBrace or TokenKind.CloseBrace;
        Span? loop = isItem && p.Peek(-2).Kind == TokenKind.For ? p.Peek(-2).Span : null;
        var declaration = ParseDeclaration(p);
        p.Diagnostics.DeclarationInFor(declaration, loop);
        return declaration;
    }

    private static ExpressionSyntax? ParseForPart(Cursor p, TokenKind end)
    {
        var part = p.At(end) ? null : ParseExpression(p);
        if (!p.At(TokenKind.Comma))
        {
            return part;
        }

        var comma = p.Current.Span;
        p.BeginError()?.NoSuchConstruct(comma, "comma operator", "use a compound, as in { i++; j-- }");
        List<(Span?, string)> changes = [(part?.Span.AtStart, "{ ")];
        while (p.Accept(TokenKind.Comma))
        {
            changes.Add((p.Previous.Span, ";"));
            ParseExpression(p);
        }

        p.Diagnostics.Offer(comma, Fix.Of("Use a compound", [.. changes, (p.Previous.Span.AtEnd, " }")]));
        return part;
    }

    private static BindSyntax ParseBind(Cursor p)
    {
        var first = p.Take().Span;
        p.Require(TokenKind.OpenParenthesis, "'('");
        List<HandlerSyntax> handlers = [];
        do
        {
            var opening = p.Current.Span;
            p.Require(TokenKind.OpenParenthesis, "a handler, as in ((error, { ... }))");
            var conditionClass = ParseExpression(p);
            p.Require(TokenKind.Comma, "','");
            var handler = ParseExpression(p);
            p.Require(TokenKind.CloseParenthesis, "')'");
            handlers.Add(new(p.SpanOrGap(opening), conditionClass, handler));
        }
        while (p.Accept(TokenKind.Semicolon));

        p.Require(TokenKind.CloseParenthesis, "')'");
        var body = ParseBody(p);
        return new(p.SpanFrom(first), handlers, body);
    }

    private static SetResultSyntax ParseSetResult(Cursor p)
    {
        var first = p.Take().Span;
        var value = ParseExpression(p);
        return new(p.SpanFrom(first), value);
    }

    private static JumpSyntax ParseJump(Cursor p)
    {
        var keyword = p.Take();
        bool isBare = p.Current.Kind is TokenKind.Semicolon or TokenKind.CloseBrace or TokenKind.CloseParenthesis or TokenKind.CloseBracket
            or TokenKind.Comma or TokenKind.Colon or TokenKind.Else or TokenKind.EndOfFile;
        var value = isBare ? null : ParseExpression(p);
        return new(p.SpanFrom(keyword.Span), keyword, value);
    }
}
