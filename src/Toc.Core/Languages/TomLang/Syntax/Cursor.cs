using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>The parser's place in the tokens, what it is inside, and how to get past a mistake.</summary>
internal sealed class Cursor(List<TomToken> tokens, SyntaxTreeBuilder tree) : TokenCursor<TokenKind>(tokens, tree)
{
    /// <summary>Where the method being parsed starts; null in a script.</summary>
    public Span? MethodStart { get; set; }

    /// <summary><c>old</c> is reserved only there.</summary>
    public bool InPostcondition { get; set; }

    public int CloserEnd { get; set; } = -1;

    /// <summary>The one that ends there.</summary>
    public ExpressionSyntax? Closer { get; set; }

    /// <summary>A closer ends every expression that it is in: no operator or index may follow it.</summary>
    public bool AfterCloser => CloserEnd == Position;

    public bool AtPart => Current.Kind.IsWord() || At(TokenKind.Colon);

    public bool AtLineStart => StartsLine(0);

    public bool StartsLine(int ahead) =>
        Peek(ahead - 1).Span.End <= Peek(ahead).Span.Start
        && Current.Span.File!.Text.AsSpan(Peek(ahead - 1).Span.End..Peek(ahead).Span.Start).Contains('\n');

    /// <summary>From a first token to the last one taken, or empty if none was.</summary>
    public Span SpanOrGap(Span first) => Previous.Span.End > first.Start ? SpanFrom(first) : Previous.Span.AtEnd;

    /// <summary>Reports what is missing, unless the lexer has already explained what stands in its place.</summary>
    public void ReportMissing(string wanted)
    {
        if (At(TokenKind.Bad) || Previous.Kind == TokenKind.Bad)
        {
            BeginError();
        }
        else if (!(At(TokenKind.Less) && Peek(1).Value is "doc" or "copyright" or "c" && Peek(2).Kind == TokenKind.Greater))
        {
            ReportExpected(wanted);
        }
        else
        {
            BeginError()?.Unclosed(Current.Span.To(Peek(2).Span), $"<{Peek(1).Value}>");
        }
    }

    public bool Require(TokenKind kind, string wanted)
    {
        bool found = Accept(kind);
        if (!found)
        {
            ReportMissing(wanted);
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

    public void SkipUntil(Func<TokenKind, bool> isSafePoint)
    {
        while (!AtEnd && !isSafePoint(Current.Kind))
        {
            Skip();
        }
    }

    /// <summary>Skips a token, or all of a compound that starts at it.</summary>
    public void SkipBalanced()
    {
        int depth = 0;
        do
        {
            depth += Current.Kind switch { TokenKind.OpenBrace => 1, TokenKind.CloseBrace => -1, _ => 0 };
            Skip();
        }
        while (depth > 0 && !AtEnd && !At(TokenKind.Implementation));
    }
}
