using static Toc.Core.Languages.TocLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TocLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TocLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Branches and loops.</summary>
internal static class ControlGrammar
{
    public static IfSyntax ParseIf(Cursor p)
    {
        var first = p.Current;
        List<BranchSyntax> branches = [];
        bool hasCondition;
        do
        {
            var keyword = p.Take();
            hasCondition = keyword.Kind != TokenKind.Else;
            if (!hasCondition && p.Accept(TokenKind.If))
            {
                p.Diagnostics.ElseIf(p.SpanFrom(keyword.Span));
                hasCondition = true;
            }

            var condition = hasCondition ? ParseExpression(p, Braces.OpeningEnds) : null;
            var body = ParseBlock(p);
            branches.Add(new(keyword.Span.To(body.Span), condition, body));
        }
        while (hasCondition && p.Current.Kind is TokenKind.Elif or TokenKind.Else);

        return new(first.Span.To(branches[^1].Span), first.Kind == TokenKind.HashIf, branches);
    }

    public static WhileSyntax ParseWhile(Cursor p)
    {
        var start = p.Take().Span;
        var condition = ParseExpression(p, Braces.OpeningEnds);
        var body = ParseBlock(p);
        return new(start.To(body.Span), condition, body);
    }

    public static ForSyntax ParseFor(Cursor p)
    {
        var start = p.Take().Span;
        using var level = p.Enter(Braces.OpeningEnds);
        var header = ParseDeclaration(p, DeclarationRole.Declaration, ParseLoopSource);
        if (header.Value is null)
        {
            p.Require(TokenKind.Equal);
        }

        var body = ParseBlock(p);
        return new(start.To(body.Span), header, body);
    }

    private static ExpressionSyntax ParseLoopSource(Cursor p)
    {
        var from = ParseItem(p, Braces.OpeningEnds);
        var step = p.Accept(TokenKind.Comma) ? ParseItem(p, Braces.OpeningEnds) : null;
        if (!p.Current.Kind.IsRangeSeparator())
        {
            return step is null ? from : ParseMissing(p, "'..' and the end of the range");
        }

        var separator = p.Take().Kind;
        var to = p.At(TokenKind.OpenBrace) ? null : ParseItem(p, Braces.OpeningEnds);
        return new RangeSyntax(p.SpanFrom(from.Span), from, step, separator, to);
    }
}
