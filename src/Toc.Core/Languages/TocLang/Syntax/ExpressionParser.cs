using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Parses operators and operands. What contains declarations or statements is left to the subclasses.</summary>
internal abstract class ExpressionParser(List<Token<TokenKind>> tokens, SyntaxTreeBuilder tree)
    : TokenParser<TokenKind>(tokens, tree)
{
    /// <summary>What a brace outside all brackets does to the expression being parsed.</summary>
    protected enum Braces
    {
        Nothing,

        /// <summary>An opening one ends it, as in a condition.</summary>
        OpeningEnds,

        /// <summary>A closing one ends it, as in an initialiser.</summary>
        ClosingEnds,
    }

    protected Braces BraceRule { get; set; }

    /// <summary>A token was missing in this statement already, so the rest of it is not worth complaining about.</summary>
    protected bool IsLost { get; set; }

    private bool HasEnded => BraceRule == Braces.ClosingEnds && Previous.Kind == TokenKind.CloseBrace;

    protected abstract ExpressionSyntax ParseType();

    /// <summary>Parses what starts with a keyword or directive: a type, a function, a namespace.</summary>
    protected abstract ExpressionSyntax? ParseKeywordOperand();

    protected abstract ExpressionSyntax ParseCType();

    protected void Fail(string wanted)
    {
        // The lexer has reported an invalid token, which may well have swallowed the one that is wanted.
        if (IsLost || At(TokenKind.Invalid) || Previous.Kind == TokenKind.Invalid)
        {
            BeginError();
        }
        else if (Position == 0 || Habits.Advice(Previous, Current, Peek(1)) is not { } advice)
        {
            ReportExpected(wanted);
        }
        else if (BeginError())
        {
            Diagnostics.NotToc(Current.Span, advice);
        }

        IsLost = true;
    }

    protected bool Require(TokenKind kind)
    {
        bool found = Accept(kind);
        if (!found)
        {
            Fail($"'{kind.Text()}'");
        }

        return found;
    }

    protected NameSyntax ParseName(string? documentation = null)
    {
        if (At(TokenKind.Name))
        {
            return new(Current.Span, (string)Take().Value!) { Documentation = documentation };
        }

        Fail("a name");
        return new(Previous.Span.AtEnd, "");
    }

    protected ExpressionSyntax ParseMissing(string wanted)
    {
        Fail(wanted);
        return new ErrorSyntax(Previous.Span.AtEnd);
    }

    /// <summary>Parses a whole expression, in which a comma builds a tuple.</summary>
    protected ExpressionSyntax ParseExpression(Braces rule)
    {
        using var level = Enter(rule);
        var left = ParseTuple();
        while (Current.Kind.IsAssignment() && !HasEnded)
        {
            left = new AssignmentSyntax(left, Take().Kind, ParseTuple());
        }

        return left;
    }

    /// <summary>Parses an expression that a comma ends.</summary>
    protected ExpressionSyntax ParseItem(Braces rule = Braces.Nothing)
    {
        using var level = Enter(rule);
        return ParseBinary(SyntaxFacts.CastLevel);
    }

    protected BraceLevel Enter(Braces rule)
    {
        BraceLevel level = new(this, BraceRule);
        BraceRule = rule;
        return level;
    }

    /// <summary>Parses the items after an opening parenthesis, and the closing one.</summary>
    protected List<T> ParseList<T>(Func<T> parseItem)
    {
        using var nesting = Nesting.Enter(Previous.Span);
        using var level = Enter(Braces.Nothing);
        List<T> items = [];
        if (!At(TokenKind.CloseParen))
        {
            do
            {
                items.Add(parseItem());
            }
            while (Accept(TokenKind.Comma));
        }

        Close(TokenKind.CloseParen);
        return items;
    }

    /// <summary>Takes a closing bracket, skipping anything stray before it on the line.</summary>
    protected void Close(TokenKind closing)
    {
        if (Require(closing))
        {
            return;
        }

        int line = Previous.Span.Line;
        for (int depth = 0; !AtEnd && Current.Span.Line == line; Skip())
        {
            depth += Current.Kind switch
            {
                TokenKind.OpenParen or TokenKind.OpenBracket => 1,
                TokenKind.CloseParen or TokenKind.CloseBracket => -1,
                _ => 0,
            };
            if (depth < 0 || Current.Kind is TokenKind.Semicolon or TokenKind.OpenBrace or TokenKind.CloseBrace)
            {
                break;
            }
        }

        Accept(closing);
    }

    protected ExpressionSyntax ParseOperand()
    {
        if (Current.Kind is TokenKind.Minus or TokenKind.Plus or TokenKind.Bang or TokenKind.Ampersand or TokenKind.AndAnd or TokenKind.Star
            or TokenKind.Sizeof or TokenKind.Alignof or TokenKind.Typeof)
        {
            using var nesting = Nesting.Enter(Current.Span);
            return Prefix(Take(), ParseOperand());
        }

        return ParsePostfix();
    }

    protected static UnarySyntax Prefix(Token<TokenKind> op, ExpressionSyntax operand)
    {
        var span = op.Span.To(operand.Span);
        return op.Kind == TokenKind.AndAnd
            ? new(span, TokenKind.Ampersand, new UnarySyntax(span with { Start = span.Start + 1 }, TokenKind.Ampersand, operand))
            : new(span, op.Kind, operand);
    }

    protected ExpressionSyntax ParsePostfix()
    {
        var operand = ParsePrimary();
        while (operand is not (FunctionSyntax or ErrorSyntax) && !HasEnded)
        {
            if (At(TokenKind.OpenParen))
            {
                operand = ParseCall(operand);
            }
            else if (At(TokenKind.OpenBracket))
            {
                operand = ParseIndex(operand);
            }
            else if (Accept(TokenKind.Dot))
            {
                operand = new MemberSyntax(operand, Previous.Span, ParseMemberName());
            }
            else
            {
                break;
            }
        }

        return operand;
    }

    private ExpressionSyntax ParseTuple()
    {
        var first = ParseBinary(SyntaxFacts.CastLevel);
        if (!At(TokenKind.Comma) || HasEnded)
        {
            return first;
        }

        List<ExpressionSyntax> members = [first];
        while (!HasEnded && Accept(TokenKind.Comma))
        {
            members.Add(ParseBinary(SyntaxFacts.CastLevel));
        }

        return new TupleSyntax(members);
    }

    private ExpressionSyntax ParseBinary(int loosest)
    {
        var left = ParseOperand();
        while (Current.Kind.Level() is var level && level >= loosest && !HasEnded)
        {
            if (Accept(TokenKind.As))
            {
                left = new CastSyntax(left, ParseCType());
                if (Current.Kind.Level() > SyntaxFacts.CastLevel && !HasEnded && BeginError())
                {
                    Diagnostics.OperatorAfterCast(Current.Span);
                }
            }
            else if (!SkipForeignOperator())
            {
                left = new BinarySyntax(left, Take().Kind, ParseBinary(level + 1));
            }
        }

        return left;
    }

    /// <summary>Explains the operators of C that lex as two of toc's.</summary>
    private bool SkipForeignOperator()
    {
        if (Peek(1).Kind != Current.Kind || Peek(1).Span.Start != Current.Span.End)
        {
            return false;
        }

        string? advice = Current.Kind switch
        {
            TokenKind.Plus or TokenKind.Minus when Peek(2).Kind is TokenKind.Semicolon or TokenKind.CloseParen or TokenKind.CloseBracket =>
                $"Write '{Current.Text}= 1'.",
            TokenKind.Less or TokenKind.Greater => "Multiply or divide by a power of two.",
            _ => null,
        };
        if (advice is null)
        {
            return false;
        }

        if (BeginError())
        {
            Diagnostics.NoSuchOperator(Current.Span.To(Peek(1).Span), advice);
        }

        Skip();
        Skip();
        return true;
    }

    /// <summary>After a dot at the end of a line, someone is still typing: a statement on the next line is not the member.</summary>
    private NameSyntax ParseMemberName()
    {
        if (At(TokenKind.Name) && Peek(1).Kind == TokenKind.Colon && Current.Span.Line > Previous.Span.Line)
        {
            Fail("a member's name");
            return new(Previous.Span.AtEnd, "");
        }

        return ParseName();
    }

    private CallSyntax ParseCall(ExpressionSyntax callee)
    {
        var opening = Take().Span;
        int start = Position;
        var arguments = ParseList(ParseArgument);
        bool isClosed = Position > start && Previous.Kind == TokenKind.CloseParen
            && (arguments is [] || arguments[^1].Span.End < Previous.Span.End);
        Span inside = new(opening.File, opening.End, isClosed ? Previous.Span.Start : Current.Span.Start);
        return new(SpanFrom(callee.Span), callee, arguments, inside);
    }

    private ArgumentSyntax ParseArgument()
    {
        NameSyntax? name = null;
        if (At(TokenKind.Name) && Peek(1).Kind == TokenKind.Equal)
        {
            name = ParseName();
            Take();
        }

        return new(name, ParseItem());
    }

    private ExpressionSyntax ParseIndex(ExpressionSyntax target)
    {
        using var nesting = Nesting.Enter(Take().Span);
        var from = At(TokenKind.Colon) ? null : ParseExpression(Braces.Nothing);
        bool isSlice = Accept(TokenKind.Colon);
        var to = isSlice && !At(TokenKind.CloseBracket) ? ParseExpression(Braces.Nothing) : null;
        Close(TokenKind.CloseBracket);
        return isSlice ? new SliceSyntax(SpanFrom(target.Span), target, from, to) : new IndexSyntax(SpanFrom(target.Span), target, from!);
    }

    private ExpressionSyntax ParsePrimary()
    {
        switch (Current.Kind)
        {
            case TokenKind.Name:
                return ParseName();
            case TokenKind.Integer or TokenKind.Float or TokenKind.Character or TokenKind.String:
            case TokenKind.True or TokenKind.False or TokenKind.Null:
                return new LiteralSyntax(Take());
            case TokenKind.OpenParen:
                var start = Current.Span;
                var inner = ParseParenthesized();
                return new ParenthesizedSyntax(SpanFrom(start), inner);
            case TokenKind.Invalid:
                BeginError();
                Skip();
                return new ErrorSyntax(Previous.Span);
            default:
                return ParseKeywordOperand() ?? ParseMissing("an expression");
        }
    }

    protected ExpressionSyntax ParseParenthesized()
    {
        using var nesting = Nesting.Enter(Current.Span);
        if (!Require(TokenKind.OpenParen))
        {
            return new ErrorSyntax(Previous.Span.AtEnd);
        }

        var inner = ParseExpression(Braces.Nothing);
        Close(TokenKind.CloseParen);
        return inner;
    }

    protected readonly struct BraceLevel(ExpressionParser parser, Braces outer) : IDisposable
    {
        public void Dispose() => parser.BraceRule = outer;
    }
}
