using Toc.Core.Diagnostics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Conditions, guards, branches and loops.</summary>
internal abstract class ControlParser(TokenList tokens, SyntaxTreeBuilder tree) : ExpressionParser(tokens, tree)
{
    protected abstract ExpressionSyntax ParseDeclaration();

    private ExpressionSyntax ParseCondition()
    {
        var condition = ParseExpressionOnLine();
        if (AtOnLine(TokenKind.Ampersand) && NextOnLine(TokenKind.Ampersand))
        {
            // This would otherwise pass for an inline block that starts with a pointer.
            ComplainHere("a block");
        }

        if (!AtOnLine(TokenKind.Equals))
        {
            return condition;
        }

        if (BeginError(Current.Span))
        {
            Diagnostics.AssignmentAsCondition(Current.Span);
        }

        Take();
        return new BinarySyntax(condition, BinaryOperator.Equal, null, ParseExpressionOnLine());
    }

    protected override GuardSyntax ParseGuard()
    {
        var keyword = Take();
        var condition = ParseCondition();
        return new(SpanFrom(keyword.Span), keyword.Kind == TokenKind.Unless, condition);
    }

    protected override ExpressionSyntax ParseValue() => Current.Kind switch
    {
        TokenKind.If or TokenKind.Unless => ParseIf(),
        TokenKind.When => ParseWhen(),
        TokenKind.For => ParseFor(),
        TokenKind.While => ParseWhile(),
        TokenKind.Do => ParseDo(),
        _ => AtRepeat ? ParseWhile() : ParseExpression(),
    };

    private BlockSyntax ParseBlockAfter(TokenKind optionalWord)
    {
        AcceptOnLine(optionalWord);
        return ParseBlock();
    }

    private bool ContinuesConstruct(int startIndent) => !StartsLine || Indent == startIndent;

    private ElseSyntax? ParseElse(int startIndent) =>
        At(TokenKind.Else) && ContinuesConstruct(startIndent) ? new(Take().Span, ParseBlock()) : null;

    private IfSyntax ParseIf()
    {
        int indent = Indent;
        var keyword = Take();
        bool declares = keyword.Kind == TokenKind.If && AtOnLine(TokenKind.Name) && NextOnLine(TokenKind.Colon) && !Layout(2).StartsLine;
        var condition = declares ? ParseDeclaration() : ParseCondition();
        if (At(TokenKind.Then) && Indent >= indent)
        {
            Take();
        }

        var then = ParseBlock();
        var otherwise = ParseElse(indent);
        return new(SpanFrom(keyword.Span), keyword.Kind == TokenKind.Unless, condition, then, otherwise);
    }

    private WhenSyntax ParseWhen()
    {
        int indent = Indent;
        var keyword = Take().Span;
        var subject = ParseExpressionOnLine();
        List<ClauseSyntax> clauses = [];
        while (AtIs && ContinuesConstruct(indent))
        {
            var word = Take().Span;
            List<ExpressionSyntax> patterns = [ParseExpressionOnLine()];
            while (AcceptOnLine(TokenKind.Comma))
            {
                patterns.Add(ParseExpression());
            }

            var body = ParseBlockAfter(TokenKind.Then);
            clauses.Add(new(SpanFrom(word), patterns, body));
        }

        var otherwise = ParseElse(indent);
        return new(SpanFrom(keyword), subject, clauses, otherwise);
    }

    private ForSyntax ParseFor()
    {
        int indent = Indent;
        var keyword = Current.Span;
        var (variables, subject) = ParseLoopHeader();
        var body = ParseBlockAfter(TokenKind.Do);
        var otherwise = ParseElse(indent);
        return new(SpanFrom(keyword), variables, subject, body, otherwise);
    }

    protected override (List<NameSyntax> Variables, ExpressionSyntax Subject) ParseLoopHeader()
    {
        Take();
        List<NameSyntax> variables = [];
        while (AtOnLine(TokenKind.Name))
        {
            variables.Add(TakeName());
            if (!AcceptOnLine(TokenKind.Comma))
            {
                break;
            }
        }

        if (!AcceptOnLine(TokenKind.In))
        {
            Complain("'in'");
        }

        return (variables, ParseExpressionOnLine());
    }

    private WhileSyntax ParseWhile()
    {
        var keyword = Take();
        var condition = keyword.Kind == TokenKind.While ? ParseCondition() : null;
        var body = condition is null ? ParseBlock() : ParseBlockAfter(TokenKind.Do);
        return new(SpanFrom(keyword.Span), condition, body);
    }

    private DoSyntax ParseDo()
    {
        var keyword = Take().Span;
        var body = ParseBlock();
        return new(SpanFrom(keyword), body);
    }
}
