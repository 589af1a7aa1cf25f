using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>What a brace outside all brackets does to the expression being parsed.</summary>
internal enum Braces
{
    Nothing,

    /// <summary>An opening one ends it, as in a condition.</summary>
    OpeningEnds,

    /// <summary>A closing one ends it, as in an initialiser.</summary>
    ClosingEnds,
}

/// <summary>The parser's place in the tokens, what braces mean there, and how to get past a mistake.</summary>
internal sealed class Cursor(List<Token<TokenKind>> tokens, SyntaxTreeBuilder tree) : TokenCursor<TokenKind>(tokens, tree)
{
    public Braces BraceRule { get; set; }

    /// <summary>A token was missing in this statement already, so the rest of it is not worth complaining about.</summary>
    public bool IsLost { get; set; }

    public int BlockDepth { get; set; }

    /// <summary>How many more braces the file opens than it closes. While it is positive, indentation ends blocks too.</summary>
    public int UnclosedBraces { get; set; } = CountUnclosedBraces(tokens);

    public bool HasEnded => BraceRule == Braces.ClosingEnds && Previous.Kind == TokenKind.CloseBrace;

    public BraceLevel Enter(Braces rule)
    {
        BraceLevel level = new(this, BraceRule);
        BraceRule = rule;
        return level;
    }

    public void ReportMissing(string wanted)
    {
        // The lexer has reported an invalid token, which may well have swallowed the one that is wanted.
        if (IsLost || At(TokenKind.Invalid) || Previous.Kind == TokenKind.Invalid)
        {
            BeginError();
        }
        else if (Position == 0 || Habits.Advice(this) is not { } advice)
        {
            ReportExpected(wanted);
        }
        else
        {
            BeginError()?.NotToc(Current.Span, advice);
        }

        IsLost = true;
    }

    public bool Require(TokenKind kind)
    {
        bool found = Accept(kind);
        if (!found)
        {
            ReportMissing($"'{kind.Text()}'");
        }

        return found;
    }

    /// <summary>Parses one or more items with commas between them.</summary>
    public List<T> ParseList<T>(Func<Cursor, T> parseItem)
    {
        List<T> items = [parseItem(this)];
        while (Accept(TokenKind.Comma))
        {
            items.Add(parseItem(this));
        }

        return items;
    }

    /// <summary>Parses the items after an opening parenthesis, and the closing one.</summary>
    public List<T> ParseListAndClose<T>(Func<Cursor, T> parseItem)
    {
        using var nesting = Nesting.Enter(Previous.Span);
        using var level = Enter(Braces.Nothing);
        var items = At(TokenKind.CloseParen) ? [] : ParseList(parseItem);
        Close(TokenKind.CloseParen);
        return items;
    }

    /// <summary>Takes a closing bracket, skipping anything stray before it on the line.</summary>
    public void Close(TokenKind closing)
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

    private static int CountUnclosedBraces(List<Token<TokenKind>> tokens)
    {
        int count = 0;
        tokens.ForEach(token => count += token.Kind switch { TokenKind.OpenBrace => 1, TokenKind.CloseBrace => -1, _ => 0 });
        return count;
    }

    public readonly struct BraceLevel(Cursor cursor, Braces outer) : IDisposable
    {
        public void Dispose() => cursor.BraceRule = outer;
    }
}
