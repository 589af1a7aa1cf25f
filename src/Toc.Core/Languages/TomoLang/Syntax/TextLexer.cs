using System.Globalization;
using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomoLang.Library.Unicode;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Text literals, whose interpolations hold tokens of their own.</summary>
internal abstract class TextLexer(SyntaxTreeBuilder tree) : LineScanner(tree)
{
    private const string EscapeLetters = "abefnrtv_";
    private const string EscapedCharacters = "\a\b\e\f\n\r\t\v ";

    private readonly NestingGuard _nesting = new(tree.Diagnostics);

    private bool AtQuote => Current is '"' or '\'' or '`';

    protected bool AtText
    {
        get
        {
            if (Current != '$')
            {
                return AtQuote;
            }

            int start = Position++;
            bool isLang = StartsName(CurrentRune) && TakeName().Length > 0 && AtQuote;
            Position = start;
            return isLang;
        }
    }

    protected abstract void LexToken();

    protected abstract void LexPunctuation();

    protected void LexText()
    {
        int start = Position;
        string? lang = Current == '$' ? TakeLang() : null;
        string quote = new(Current, Peek(1) == Current && Peek(2) == Current ? 3 : 1);
        Position += quote.Length;
        AddForParser(TokenKind.TextStart, start, lang);
        var literal = new OpenText(SpanFrom(start), quote, Indent) { PieceStart = Position, RunStart = Position - quote.Length };
        using var level = _nesting.Enter(literal.Opening);
        bool isClosed = LexTextContent(literal);
        EndPiece(literal);
        if (!isClosed && BeginError(start))
        {
            Diagnostics.UnclosedText(literal.Opening, quote);
        }

        int end = Position;
        Position += isClosed ? quote.Length : 0;
        AddForParser(TokenKind.TextEnd, end);
        if (isClosed)
        {
            Accept("~colorized");
        }

        EndRun(literal, isOpen: !isClosed);
    }

    private string TakeLang()
    {
        int mark = Position++;
        Record(TokenClass.Punctuation, mark);
        string name = TakeName();
        Record(TokenClass.Name, mark + 1);
        return name;
    }

    /// <summary>Gives the tree all of the literal since its opening quote or its last interpolation.</summary>
    private void EndRun(OpenText literal, bool isOpen)
    {
        if (Position > literal.RunStart)
        {
            Tree.Tokens.Add(new(TokenClass.Text, SpanFrom(literal.RunStart), isOpen, literal.RunFollowsValue));
        }
    }

    /// <summary>Stops at the closing quote, or at the end of the line if there is none.</summary>
    private bool LexTextContent(OpenText literal)
    {
        while (!AtEnd)
        {
            if (AtLineBreak)
            {
                if (!ContinueText(literal))
                {
                    return false;
                }
            }
            else if (!literal.IsOnInnerLine && At(literal.Quote))
            {
                return true;
            }
            else if (Current == (literal.Quote[0] == '`' ? '@' : '$'))
            {
                EndPiece(literal);
                EndRun(literal, isOpen: true);
                literal.RunFollowsValue = LexInterpolation(literal);
                (literal.PieceStart, literal.RunStart, literal.KeepsNewlines) = (Position, Position, true);
            }
            else if (literal.Quote.Length == 1 && Accept('\\'))
            {
                literal.Piece.Append(TakeEscape());
            }
            else
            {
                literal.Piece.Append(Text[Position++]);
            }
        }

        return false;
    }

    private void EndPiece(OpenText literal)
    {
        if (literal.Piece.Length > 0)
        {
            AddForParser(TokenKind.TextPiece, literal.PieceStart, literal.Piece.ToString());
            literal.Piece.Clear();
        }
    }

    /// <summary>Moves from a line break to the next line's content, unless that line cannot be part of the literal.</summary>
    private bool ContinueText(OpenText literal)
    {
        if (!literal.IsOnInnerLine && !ResumesAfterInnerLines(literal))
        {
            return false;
        }

        AcceptLineBreak();
        (Indent, int content) = Indentation(Position);
        literal.IsOnInnerLine = IsInnerLine(literal, Indent, content);
        if (!literal.IsOnInnerLine)
        {
            Position = content;
            SkipWhile(c => c == '.');
            return true;
        }

        for (int column = 0; column < literal.Indent + IndentStep && Position < content; Position++)
        {
            column += Current == '\t' ? IndentStep : 1;
        }

        if (literal.KeepsNewlines || literal.Piece.Length > 0)
        {
            literal.Piece.Append('\n');
        }

        literal.KeepsNewlines = true;
        return true;
    }

    private bool IsInnerLine(OpenText literal, int indent, int content) =>
        indent >= literal.Indent + IndentStep || (content < Text.Length && Text[content] is '\r' or '\n');

    /// <summary>Looks ahead, so that a forgotten quote spoils one line and not the block below it.</summary>
    private bool ResumesAfterInnerLines(OpenText literal)
    {
        for (int end = Text.IndexOf('\n', Position); end >= 0; end = Text.IndexOf('\n', end + 1))
        {
            var (indent, content) = Indentation(end + 1);
            if (!IsInnerLine(literal, indent, content))
            {
                return indent == literal.Indent
                    && (Text.AsSpan(content).StartsWith(literal.Quote) || Text.AsSpan(content).StartsWith(".."));
            }
        }

        return false;
    }

    /// <returns>Whether anything follows the mark.</returns>
    private bool LexInterpolation(OpenText literal)
    {
        int start = Position++;
        if (!AtInterpolatedPrimary(literal))
        {
            if (BeginError(start))
            {
                Diagnostics.LoneInterpolationMark(SpanFrom(start));
            }

            Record(TokenClass.Punctuation, start);
            return false;
        }

        Add(TokenKind.InterpolationMark, start);
        if (Current is '@' or '&' or '-')
        {
            LexPunctuation();
        }

        int depth = Output.BracketDepth, indent = Indent;
        LexToken();
        while (Output.BracketDepth > depth)
        {
            SkipTrivia();
            if (AtEnd || (AtLineBreak && !NextLineContinuesBrackets(indent)))
            {
                Output.AbandonBrackets(depth);
            }
            else if (AcceptLineBreak())
            {
                StartLine();
            }
            else
            {
                LexToken();
            }
        }

        return true;
    }

    private bool AtInterpolatedPrimary(OpenText literal)
    {
        if (At(literal.Quote) && !literal.IsOnInnerLine)
        {
            // The quote opens a nested literal only if enough others follow to close both.
            int next = Text.AsSpan(Position + 1).IndexOfAny(Current, '\n') + Position + 1;
            int last = Text.AsSpan(next + 1).IndexOfAny(Current, '\n') + next + 1;
            return next > Position && last > next && Text[next] == Current && Text[last] == Current;
        }

        return Current switch
        {
            '(' or '[' or '{' => true,
            '@' or '&' => char.IsLetterOrDigit(Peek(1)) || Peek(1) is '(' or '[' or '{',
            '-' => char.IsAsciiDigit(Peek(1)),
            _ => !AtEnd && (StartsName(CurrentRune) || AtNumber || AtText),
        };
    }

    private bool NextLineContinuesBrackets(int openingIndent)
    {
        var (indent, content) = Indentation(Text.IndexOf('\n', Position) + 1);
        var rest = Text.AsSpan(content);
        return indent > openingIndent || rest is [')' or ']' or '}' or '\r' or '\n', ..] || rest.StartsWith("else")
            || rest.StartsWith("is ");
    }

    /// <summary>Reads what follows a backslash.</summary>
    private string TakeEscape()
    {
        int start = Position - 1;
        if (AtEnd || AtLineBreak)
        {
            return "";
        }

        if (Current is '{' or '[')
        {
            return TakeBracketedEscape(start);
        }

        if (Current == 'x' && DigitValue(Peek(1)) < 16 && DigitValue(Peek(2)) < 16)
        {
            Position += 3;
            return ((char)((DigitValue(Peek(-2)) * 16) + DigitValue(Peek(-1)))).ToString();
        }

        if (DigitValue(Current) < 8 && DigitValue(Peek(1)) < 8 && DigitValue(Peek(2)) < 8)
        {
            Position += 3;
            return ((char)Convert.ToInt32(Text[(start + 1)..Position], 8)).ToString();
        }

        int letter = EscapeLetters.IndexOf(Current, StringComparison.Ordinal);
        var character = TakeRune();
        return letter >= 0 ? EscapedCharacters[letter].ToString() : character.ToString();
    }

    private string TakeBracketedEscape(int start)
    {
        char closer = Current == '{' ? '}' : ']';
        int length = Text.AsSpan(++Position).IndexOfAny(closer, '\n');
        if (length < 0 || Peek(length) != closer)
        {
            if (BeginError(start))
            {
                Diagnostics.Unclosed(SpanFrom(start), "escape");
            }

            return "";
        }

        string content = Text.Substring(Position, length);
        Position += length + 1;
        if (closer == ']')
        {
            return $"\e[{content}m";
        }

        int? codePoint = content is ['U', .. var digits] && int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int number)
            ? number
            : UnicodeNames.Find(content);
        if (Rune.TryCreate(codePoint ?? -1, out var rune))
        {
            return rune.ToString();
        }

        if (BeginError(start))
        {
            Diagnostics.UnknownCodePoint(SpanFrom(start), content);
        }

        return "";
    }

    /// <param name="Indent">That of the line where the literal opens.</param>
    private sealed record OpenText(Span Opening, string Quote, int Indent)
    {
        public StringBuilder Piece { get; } = new();

        public int PieceStart { get; set; }

        public int RunStart { get; set; }

        public bool RunFollowsValue { get; set; }

        /// <summary>On a blank or indented line, where quotes are ordinary characters.</summary>
        public bool IsOnInnerLine { get; set; }

        public bool KeepsNewlines { get; set; }
    }
}
