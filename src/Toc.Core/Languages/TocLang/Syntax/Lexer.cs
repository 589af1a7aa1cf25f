using System.Globalization;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>
/// Splits a file into tokens. A literal's value is a <c>ulong</c>, <c>double</c>, <c>byte</c> or <c>byte[]</c>;
/// a malformed one is reported here and becomes <see cref="TokenKind.Invalid"/>.
/// </summary>
internal sealed class Lexer(SyntaxTreeBuilder tree) : Scanner(tree)
{
    private const string CurlyQuotes = "\u201C\u201D\u201E\u2018\u2019\u201A";

    /// <summary>The token being read is a literal that never ends.</summary>
    private bool _isUnclosed;

    /// <summary>The lines that hold a <c>#no_warn</c>.</summary>
    public HashSet<int> QuietLines { get; } = [];

    public List<Token<TokenKind>> Tokenize()
    {
        List<Token<TokenKind>> tokens = new(Tree.Tokens.Capacity);
        while (SkipTrivia())
        {
            int start = Position;
            _isUnclosed = false;
            var (kind, value) = ScanToken();
            bool followsInclude = tokens is [.., { Kind: TokenKind.HashInclude or TokenKind.HashForce }];
            Record(followsInclude && Text[start] == '"' ? TokenClass.Path : Classify(kind, Text[start]), start, _isUnclosed);
            if (kind == TokenKind.HashNoWarn)
            {
                QuietLines.Add(SpanFrom(start).Line);
            }
            else
            {
                tokens.Add(new(kind, SpanFrom(start), value));
            }
        }

        tokens.Add(new(TokenKind.EndOfFile, SpanFrom(Text.Length)));
        return tokens;
    }

    private static (TokenKind, object?) Invalid => (TokenKind.Invalid, null);

    private static TokenClass Classify(TokenKind kind, char first) => (kind, first) switch
    {
        (TokenKind.Name, _) => TokenClass.Name,
        (_, '"' or '\'') => TokenClass.Text,
        (_, >= '0' and <= '9') => TokenClass.Number,
        ( >= TokenKind.Semicolon, _) => TokenClass.Punctuation,
        (TokenKind.Invalid, not '#') => TokenClass.Invalid,
        _ => TokenClass.Keyword,
    };

    private static bool IsNameCharacter(char c) =>
        char.IsAscii(c) ? char.IsAsciiLetterOrDigit(c) || c == '_' : !LookAlikes.Contains(c);

    private static bool IsBlankLookAlike(char c) =>
        !char.IsAscii(c) && LookAlikes.Contains(c) && (char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format);

    /// <summary>Says whether a token follows.</summary>
    private bool SkipTrivia()
    {
        while (!AtEnd)
        {
            if (Current is ' ' or (>= '\t' and <= '\r'))
            {
                Position++;
            }
            else if (Current == '/' && Peek(1) == '/')
            {
                TakeLineComment();
            }
            else if (Current == '/' && Peek(1) == '*')
            {
                TakeBlockComment();
            }
            else if (IsBlankLookAlike(Current))
            {
                SkipUnexpectedCharacter();
                Record(TokenClass.Invalid, Position - 1);
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private void TakeBlockComment()
    {
        Span opening = new(File, Position, Position + 2);
        int depth = 0;
        do
        {
            if (Accept("/*"))
            {
                depth++;
            }
            else if (Accept("*/"))
            {
                depth--;
            }
            else
            {
                Position++;
            }
        }
        while (depth > 0 && !AtEnd);

        RecordComment(CommentKind.Block, opening.Start, opening.Length, closing: depth > 0 ? 0 : 2);
        if (depth > 0)
        {
            Diagnostics.Unclosed(opening, "comment");
        }
    }

    private (TokenKind Kind, object? Value) ScanToken() => Current switch
    {
        >= '0' and <= '9' => ScanNumber(),
        '"' => ScanString(),
        '\'' => ScanCharacter(),
        '#' => ScanDirective(),
        _ when IsNameCharacter(Current) => ScanWord(),
        _ => ScanSymbol(),
    };

    private (TokenKind, object?) ScanWord()
    {
        int start = Position;
        SkipWhile(IsNameCharacter);
        string word = Tree.Respell(start, Text[start..Position]);
        return (SyntaxFacts.KindOf(word) ?? TokenKind.Name, word);
    }

    private (TokenKind, object?) ScanDirective()
    {
        int start = Position++;
        SkipWhile(IsNameCharacter);
        if (SyntaxFacts.KindOf(Text.AsSpan(start..Position)) is { } kind)
        {
            return (kind, null);
        }

        Diagnostics.UnknownDirective(SpanFrom(start));

        // People write #elif and #else from habit, and the rest of the statement is sound.
        return SyntaxFacts.KindOf(Text.AsSpan((start + 1)..Position)) is { } plain and (TokenKind.Elif or TokenKind.Else or TokenKind.For)
            ? (plain, null)
            : Invalid;
    }

    private (TokenKind, object?) ScanSymbol()
    {
        for (int length = Math.Min(2, Text.Length - Position); length > 0; length--)
        {
            if (SyntaxFacts.KindOf(Text.AsSpan(Position, length)) is { } kind)
            {
                Position += length;
                return (kind, null);
            }
        }

        if (Habits.Advice(Current) is { } advice)
        {
            Diagnostics.NotToc(SpanFrom(Position++), advice);
            return Invalid;
        }

        bool opensQuotation = CurlyQuotes.Contains(Current);
        SkipUnexpectedCharacter();
        if (opensQuotation)
        {
            int end = Text.AsSpan(Position).IndexOfAny(CurlyQuotes + "\"\n");
            Position += end >= 0 && Peek(end) != '\n' ? end + 1 : 0;
        }

        return Invalid;
    }

    private (TokenKind, object?) ScanNumber()
    {
        int start = Position;
        int radix = Accept("0x") ? 16 : Accept("0o") ? 8 : Accept("0b") ? 2 : 10;
        int firstDigit = Position;
        SkipWhile(radix == 16 ? char.IsAsciiHexDigit : char.IsAsciiDigit);
        bool isFloat = radix == 10 && SkipFractionAndExponent();
        var digits = Text.AsSpan(firstDigit..Position);
        if (digits.IsEmpty || IsNameCharacter(Current))
        {
            SkipWhile(IsNameCharacter);
            Diagnostics.MalformedNumber(SpanFrom(start));
            return Invalid;
        }

        if (radix == 10 && digits is ['0', >= '0' and <= '9', ..])
        {
            Diagnostics.LeadingZero(SpanFrom(start));
            return Invalid;
        }

        return isFloat
            ? (TokenKind.Float, double.Parse(digits, CultureInfo.InvariantCulture))
            : IntegerValue(digits, radix, SpanFrom(start));
    }

    private bool SkipFractionAndExponent()
    {
        int start = Position;
        if (Current == '.' && char.IsAsciiDigit(Peek(1)))
        {
            Position++;
            SkipWhile(char.IsAsciiDigit);
        }

        int marker = Peek(1) is '+' or '-' ? 2 : 1;
        if (Current == 'e' && char.IsAsciiDigit(Peek(marker)))
        {
            Position += marker;
            SkipWhile(char.IsAsciiDigit);
        }

        return Position > start;
    }

    private (TokenKind, object?) IntegerValue(ReadOnlySpan<char> digits, int radix, Span span)
    {
        UInt128 value = 0;
        foreach (char digit in digits)
        {
            if (DigitValue(digit) >= radix)
            {
                Diagnostics.DigitTooLarge(span, digit, radix);
                return Invalid;
            }

            value = (value * (uint)radix) + (uint)DigitValue(digit);
            if (value > ulong.MaxValue)
            {
                Diagnostics.IntegerTooLarge(span);
                return Invalid;
            }
        }

        return (TokenKind.Integer, (ulong)value);
    }

    private (TokenKind, object?) ScanString()
    {
        int end = FindClosing('"', withinLine: false);
        if (end < 0)
        {
            return SkipUnclosed("string");
        }

        return ScanQuoted(end) is { } bytes ? (TokenKind.String, bytes) : Invalid;
    }

    private (TokenKind, object?) ScanCharacter()
    {
        int start = Position;
        int end = FindClosing('\'', withinLine: true);
        if (end < 0)
        {
            return SkipUnclosed("character");
        }

        switch (ScanQuoted(end))
        {
            case [var only]:
                return (TokenKind.Character, only);
            case { } bytes:
                Diagnostics.CharacterIsNotOneByte(SpanFrom(start), bytes.Length);
                break;
        }

        return Invalid;
    }

    private int FindClosing(char quote, bool withinLine)
    {
        for (int at = Position + 1; at < Text.Length; at += Text[at] == '\\' ? 2 : 1)
        {
            if (Text[at] == quote || (withinLine && Text[at] == '\n' && !File.IsQuotedReturn(at, quote)))
            {
                return Text[at] == quote ? at : -1;
            }
        }

        return -1;
    }

    private (TokenKind, object?) SkipUnclosed(string what)
    {
        int start = Position;
        SkipRestOfLine();
        var opening = SpanFrom(start).Take(1);

        // After a string of several lines, the quote that is missing is more likely that one's.
        bool isBlamed = Tree.Tokens.FindLast(token => token.Class == TokenClass.Text).Span is var last
            && (what != "string" || last.Line == last.AtEnd.Line);
        Diagnostics.Unclosed(SpanFrom(start), what, isBlamed ? CommonFixes.CloseQuotation(opening, opening.Text) : null);
        _isUnclosed = true;
        return Invalid;
    }

    /// <summary>The bytes from the quote at the cursor to the one at <paramref name="end"/>, or null if an escape is wrong.</summary>
    private byte[]? ScanQuoted(int end)
    {
        int errors = Diagnostics.ErrorCount;
        List<byte> bytes = new(end - Position);
        Span<byte> encoded = stackalloc byte[4];
        Position++;
        while (Position < end)
        {
            if (Current == '\\')
            {
                bytes.Add(ScanEscape());
            }
            else
            {
                var character = AcceptQuotedReturn(Text[end]) ? new('\r') : AcceptLineBreak() ? new('\n') : TakeRune();
                bytes.AddRange(encoded[..character.EncodeToUtf8(encoded)]);
            }
        }

        Position = end + 1;
        return Diagnostics.ErrorCount == errors ? [.. bytes] : null;
    }

    private byte ScanEscape()
    {
        int start = Position++;
        int letter = TakeRune().Value;
        if (letter == 'x' && char.IsAsciiHexDigit(Current) && char.IsAsciiHexDigit(Peek(1)))
        {
            Position += 2;
            return (byte)((DigitValue(Peek(-2)) * 16) + DigitValue(Peek(-1)));
        }

        char? meaning = letter switch
        {
            'n' => '\n',
            't' => '\t',
            'r' => '\r',
            '0' => '\0',
            '\\' or '\'' or '"' => (char)letter,
            _ => null,
        };
        if (meaning is null)
        {
            Diagnostics.UnknownEscape(SpanFrom(start));
        }

        return (byte)(meaning ?? 0);
    }
}
