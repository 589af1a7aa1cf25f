using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <param name="Indent">The indentation, in columns, of the line that the token is on.</param>
/// <param name="IsUnclosed">An opening bracket that nothing closes, so the parser must not read on in search of its end.</param>
internal readonly record struct TokenLayout(int Indent, bool StartsLine, bool IsUnclosed = false);

/// <summary>A file's tokens, and beside each where it stands on its line. There are no tokens for line breaks or indentation.</summary>
internal sealed class TokenList(int capacity)
{
    private readonly List<int> _openBrackets = [];
    private readonly int[] _openOfKind = new int[(int)TokenKind.CloseBrace + 1];

    public List<Token<TokenKind>> Tokens { get; } = new(capacity);

    public List<TokenLayout> Layout { get; } = new(capacity);

    public int BracketDepth => _openBrackets.Count;

    public Token<TokenKind> Last => Tokens.Count > 0 ? Tokens[^1] : default;

    /// <summary>The next token is all of an interpolation, but for a sign.</summary>
    public bool AtInterpolatedValue =>
        Tokens is [.., { Kind: TokenKind.InterpolationMark }] or [.., { Kind: TokenKind.InterpolationMark }, { Kind: TokenKind.Operator }];

    public void Add(TokenKind kind, Span span, object? value, TokenLayout layout)
    {
        if (kind.IsOpener())
        {
            _openBrackets.Add(Tokens.Count);
            _openOfKind[(int)kind.Closer()]++;
        }
        else if (kind.IsCloser() && _openOfKind[(int)kind] > 0)
        {
            int depth = _openBrackets.FindLastIndex(opener => Tokens[opener].Kind.Closer() == kind);
            AbandonBrackets(depth + 1);
            PopBracket();
        }

        Tokens.Add(new(kind, span, value));
        Layout.Add(layout);
    }

    /// <summary>Gives up on the brackets that are open beyond a depth.</summary>
    public void AbandonBrackets(int depth)
    {
        while (_openBrackets.Count > depth)
        {
            int opener = PopBracket();
            Layout[opener] = Layout[opener] with { IsUnclosed = true };
        }
    }

    private int PopBracket()
    {
        int opener = _openBrackets[^1];
        _openBrackets.RemoveAt(_openBrackets.Count - 1);
        _openOfKind[(int)Tokens[opener].Kind.Closer()]--;
        return opener;
    }
}
