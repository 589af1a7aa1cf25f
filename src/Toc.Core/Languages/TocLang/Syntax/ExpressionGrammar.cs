using Toc.Core.Syntax;
using static Toc.Core.Languages.TocLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TocLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Operators and operands.</summary>
internal static class ExpressionGrammar
{
    /// <summary>Parses a whole expression, in which a comma builds a tuple.</summary>
    public static ExpressionSyntax ParseExpression(Cursor p, Braces rule)
    {
        using var level = p.Enter(rule);
        var left = ParseTuple(p);
        while (p.Current.Kind.IsAssignment() && !p.HasEnded)
        {
            left = new AssignmentSyntax(left, p.Take().Kind, ParseTuple(p));
        }

        return left;
    }

    /// <summary>Parses an expression that a comma ends.</summary>
    public static ExpressionSyntax ParseItem(Cursor p, Braces rule = Braces.Nothing)
    {
        using var level = p.Enter(rule);
        return ParseBinary(p, SyntaxFacts.CastLevel);
    }

    private static ExpressionSyntax ParseTuple(Cursor p)
    {
        var first = ParseBinary(p, SyntaxFacts.CastLevel);
        if (!p.At(TokenKind.Comma) || p.HasEnded)
        {
            return first;
        }

        List<ExpressionSyntax> members = [first];
        while (!p.HasEnded && p.Accept(TokenKind.Comma))
        {
            members.Add(ParseBinary(p, SyntaxFacts.CastLevel));
        }

        return new TupleSyntax(members);
    }

    private static ExpressionSyntax ParseBinary(Cursor p, int loosest)
    {
        var left = ParseOperand(p);
        while (p.Current.Kind.Level() is var level && level >= loosest && !p.HasEnded)
        {
            if (p.Accept(TokenKind.As))
            {
                left = new CastSyntax(left, ParseCType(p));
                if (p.Current.Kind.Level() > SyntaxFacts.CastLevel && !p.HasEnded)
                {
                    p.BeginError()?.OperatorAfterCast(p.Current.Span, left.Span);
                }
            }
            else if (!SkipForeignOperator(p))
            {
                left = new BinarySyntax(left, p.Take().Kind, ParseBinary(p, level + 1));
            }
        }

        return left;
    }

    /// <summary>Explains the operators of C that lex as two of toc's.</summary>
    private static bool SkipForeignOperator(Cursor p)
    {
        if (p.Peek(1).Kind != p.Current.Kind || p.Peek(1).Span.Start != p.Current.Span.End)
        {
            return false;
        }

        var both = p.Current.Span.To(p.Peek(1).Span);
        Advice? advice = p.Current.Kind switch
        {
            TokenKind.Plus or TokenKind.Minus
                when p.Peek(2).Kind is TokenKind.Semicolon or TokenKind.CloseParen or TokenKind.CloseBracket =>
                new($"Write '{p.Current.Text}= 1'.", p.Peek(2).Kind == TokenKind.Semicolon
                    ? Fix.Replace(both.WithBlanksBefore(), $" {p.Current.Text}= 1")
                    : null),
            TokenKind.Less or TokenKind.Greater => new("Multiply or divide by a power of two."),
            _ => null,
        };
        if (advice is null)
        {
            return false;
        }

        p.BeginError()?.NoSuchOperator(both, advice);
        p.Skip();
        p.Skip();
        return true;
    }

    public static ExpressionSyntax ParseOperand(Cursor p)
    {
        if (p.Current.Kind is TokenKind.Minus or TokenKind.Plus or TokenKind.Bang or TokenKind.Ampersand or TokenKind.AndAnd
            or TokenKind.Star or TokenKind.Sizeof or TokenKind.Alignof or TokenKind.Typeof)
        {
            using var nesting = p.Nesting.Enter(p.Current.Span);
            return Prefix(p.Take(), ParseOperand(p));
        }

        return ParsePostfix(p);
    }

    public static UnarySyntax Prefix(Token<TokenKind> op, ExpressionSyntax operand)
    {
        var span = op.Span.To(operand.Span);
        return op.Kind == TokenKind.AndAnd
            ? new(span, TokenKind.Ampersand, new UnarySyntax(span with { Start = span.Start + 1 }, TokenKind.Ampersand, operand))
            : new(span, op.Kind, operand);
    }

    public static ExpressionSyntax ParsePostfix(Cursor p)
    {
        var operand = ParsePrimary(p);
        while (operand is not (FunctionSyntax or ErrorSyntax) && !p.HasEnded)
        {
            if (p.At(TokenKind.OpenParen))
            {
                operand = ParseCall(p, operand);
            }
            else if (p.At(TokenKind.OpenBracket))
            {
                operand = ParseIndex(p, operand);
            }
            else if (p.Accept(TokenKind.Dot))
            {
                operand = new MemberSyntax(operand, p.Previous.Span, ParseMemberName(p));
            }
            else
            {
                break;
            }
        }

        return operand;
    }

    /// <summary>After a dot at the end of a line, someone is still typing: a statement on the next line is not the member.</summary>
    private static NameSyntax ParseMemberName(Cursor p)
    {
        if (p.At(TokenKind.Name) && p.Peek(1).Kind == TokenKind.Colon && p.Current.Span.Line > p.Previous.Span.Line)
        {
            p.ReportMissing("a member's name");
            return new(p.Previous.Span.AtEnd, "");
        }

        return ParseName(p);
    }

    private static CallSyntax ParseCall(Cursor p, ExpressionSyntax callee)
    {
        var opening = p.Take().Span;
        int start = p.Position;
        var arguments = p.ParseListAndClose(ParseArgument);
        bool isClosed = p.Position > start && p.Previous.Kind == TokenKind.CloseParen
            && (arguments is [] || arguments[^1].Span.End < p.Previous.Span.End);
        Span inside = new(opening.File, opening.End, isClosed ? p.Previous.Span.Start : p.Current.Span.Start);
        return new(p.SpanFrom(callee.Span), callee, arguments, inside);
    }

    private static ArgumentSyntax ParseArgument(Cursor p)
    {
        NameSyntax? name = null;
        if (p.At(TokenKind.Name) && p.Peek(1).Kind == TokenKind.Equal)
        {
            name = ParseName(p);
            p.Take();
        }

        return new(name, ParseItem(p));
    }

    private static ExpressionSyntax ParseIndex(Cursor p, ExpressionSyntax target)
    {
        using var nesting = p.Nesting.Enter(p.Take().Span);
        var from = p.At(TokenKind.Colon) ? null : ParseExpression(p, Braces.Nothing);
        bool isSlice = p.Accept(TokenKind.Colon);
        var to = isSlice && !p.At(TokenKind.CloseBracket) ? ParseExpression(p, Braces.Nothing) : null;
        p.Close(TokenKind.CloseBracket);
        var span = p.SpanFrom(target.Span);
        return isSlice ? new SliceSyntax(span, target, from, to) : new IndexSyntax(span, target, from!);
    }

    private static ExpressionSyntax ParsePrimary(Cursor p)
    {
        switch (p.Current.Kind)
        {
            case TokenKind.Name:
                return ParseName(p);
            case TokenKind.Integer or TokenKind.Float or TokenKind.Character or TokenKind.String:
            case TokenKind.True or TokenKind.False or TokenKind.Null:
                return new LiteralSyntax(p.Take());
            case TokenKind.OpenParen:
                var start = p.Current.Span;
                var inner = ParseParenthesized(p);
                return new ParenthesizedSyntax(p.SpanFrom(start), inner);
            case TokenKind.Invalid:
                p.BeginError();
                p.Skip();
                return new ErrorSyntax(p.Previous.Span);
            case TokenKind.OpenBrace when p.Previous.Kind == TokenKind.Equal && p.BraceRule != Braces.OpeningEnds:
                return SkipBracedLiteral(p);
            default:
                return ParseKeywordOperand(p) ?? ParseMissing(p, "an expression");
        }
    }

    /// <summary>C's <c>= {1, 2}</c>, which would give more errors as a block. Braces round statements are left to be one.</summary>
    private static ExpressionSyntax SkipBracedLiteral(Cursor p)
    {
        var missing = ParseMissing(p, "an expression");
        int length = 0, depth = 0;
        do
        {
            depth += p.Peek(length++).Kind switch { TokenKind.OpenBrace => 1, TokenKind.CloseBrace => -1, _ => 0 };
        }
        while (depth > 0 && p.Peek(length).Kind is not (TokenKind.Semicolon or TokenKind.Equal or TokenKind.EndOfFile));

        for (; depth == 0 && length > 0; length--)
        {
            p.Skip();
        }

        return missing;
    }

    public static ExpressionSyntax ParseParenthesized(Cursor p)
    {
        using var nesting = p.Nesting.Enter(p.Current.Span);
        if (!p.Require(TokenKind.OpenParen))
        {
            return new ErrorSyntax(p.Previous.Span.AtEnd);
        }

        var inner = ParseExpression(p, Braces.Nothing);
        p.Close(TokenKind.CloseParen);
        return inner;
    }

    public static NameSyntax ParseName(Cursor p, string? documentation = null)
    {
        if (p.At(TokenKind.Name))
        {
            return new(p.Current.Span, (string)p.Take().Value!) { Documentation = documentation };
        }

        p.ReportMissing("a name");
        return new(p.Previous.Span.AtEnd, "");
    }

    public static ExpressionSyntax ParseMissing(Cursor p, string wanted)
    {
        p.ReportMissing(wanted);
        return new ErrorSyntax(p.Previous.Span.AtEnd);
    }
}
