using System.Globalization;
using System.Text;
using Toc.Core.Syntax;
using Toc.Core.Text.Unicode;
using static Toc.Core.Languages.TomoLang.Syntax.Lexer;
using static Toc.Core.Languages.TomoLang.Syntax.LineScanner;
using static Toc.Core.Syntax.Scanner;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Text literals, whose interpolations hold tokens of their own.</summary>
internal static class TextLexer
{
    private const string EscapeLetters = "abefnrtv_";
    private const string EscapedCharacters = "\a\b\e\f\n\r\t\v ";

    private static bool AtQuote(LineScanner s) => s.Current is '"' or '\'' or '`';

    public static bool AtText(LineScanner s)
    {
        int start = s.Position;
        bool isText = s.Accept('$') ? StartsName(s.CurrentRune) && s.TakeName().Length > 0 && AtQuote(s) : AtQuote(s);
        s.Position = start;
        return isText;
    }

    public static void LexText(LineScanner s)
    {
        int start = s.Position;
        string? lang = s.Current == '$' ? TakeLang(s) : null;
        string quote = new(s.Current, s.Peek(1) == s.Current && s.Peek(2) == s.Current ? 3 : 1);
        s.Position += quote.Length;
        s.AddForParser(TokenKind.TextStart, start, lang);
        var literal = new OpenText(s.SpanFrom(start), quote, s.Indent) { PieceStart = s.Position, RunStart = s.Position - quote.Length };
        using var level = s.Nesting.Enter(literal.Opening);
        bool isClosed = LexTextContent(s, literal);
        EndPiece(s, literal);
        if (!isClosed)
        {
            s.BeginError(start)?.UnclosedText(literal.Opening, quote);
        }

        int end = s.Position;
        s.Position += isClosed ? quote.Length : 0;
        s.AddForParser(TokenKind.TextEnd, end);
        if (isClosed)
        {
            s.Accept("~colorized");
        }

        EndRun(s, literal, isOpen: !isClosed);
    }

    private static string TakeLang(LineScanner s)
    {
        int mark = s.Position++;
        s.Record(TokenClass.Punctuation, mark);
        string name = s.TakeName();
        s.Record(TokenClass.Name, mark + 1);
        return name;
    }

    /// <summary>Gives the tree all of the literal since its opening quote or its last interpolation.</summary>
    private static void EndRun(LineScanner s, OpenText literal, bool isOpen)
    {
        if (s.Position > literal.RunStart)
        {
            s.Tree.Tokens.Add(new(TokenClass.Text, s.SpanFrom(literal.RunStart), isOpen, literal.RunFollowsValue));
        }
    }

    /// <summary>Stops at the closing quote, or at the end of the line if there is none.</summary>
    private static bool LexTextContent(LineScanner s, OpenText literal)
    {
        for (bool holdsReturns = false; !s.AtEnd;)
        {
            if (s.AtLineBreak)
            {
                if (!holdsReturns && ContinueText(s, literal))
                {
                    continue;
                }

                if (!s.AcceptQuotedReturn(literal.Quote[0]))
                {
                    return false;
                }

                literal.Piece.Append('\r');
                holdsReturns = true;
            }
            else if (!literal.IsOnInnerLine && s.At(literal.Quote))
            {
                return true;
            }
            else if (s.Current == (literal.Quote[0] == '`' ? '@' : '$'))
            {
                EndPiece(s, literal);
                EndRun(s, literal, isOpen: true);
                literal.RunFollowsValue = LexInterpolation(s, literal);
                (literal.PieceStart, literal.RunStart, literal.KeepsNewlines) = (s.Position, s.Position, true);
            }
            else if (literal.Quote.Length == 1 && s.Accept('\\'))
            {
                literal.Piece.Append(TakeEscape(s));
            }
            else
            {
                literal.Piece.Append(s.Text[s.Position++]);
            }
        }

        return false;
    }

    private static void EndPiece(LineScanner s, OpenText literal)
    {
        if (literal.Piece.Length > 0)
        {
            s.AddForParser(TokenKind.TextPiece, literal.PieceStart, literal.Piece.ToString());
            literal.Piece.Clear();
        }
    }

    /// <summary>Moves from a line break to the next line's content, unless that line cannot be part of the literal.</summary>
    private static bool ContinueText(LineScanner s, OpenText literal)
    {
        if (!literal.IsOnInnerLine && !ResumesAfterInnerLines(s, literal))
        {
            return false;
        }

        s.AcceptLineBreak();
        (s.Indent, int content) = Indentation(s.Text, s.Position);
        literal.IsOnInnerLine = IsInnerLine(s, literal, s.Indent, content);
        if (!literal.IsOnInnerLine)
        {
            s.Position = content;
            s.SkipWhile(c => c == '.');
            return true;
        }

        s.Position = Indentation(s.Text, s.Position, most: literal.Indent + IndentStep).Content;
        if (literal.KeepsNewlines || literal.Piece.Length > 0)
        {
            literal.Piece.Append('\n');
        }

        literal.KeepsNewlines = true;
        return true;
    }

    private static bool IsInnerLine(LineScanner s, OpenText literal, int indent, int content) =>
        indent >= literal.Indent + IndentStep || (content < s.Text.Length && s.Text[content] is '\r' or '\n');

    /// <summary>Looks ahead, so that a forgotten quote spoils one line and not the block below it.</summary>
    private static bool ResumesAfterInnerLines(LineScanner s, OpenText literal)
    {
        for (int end = s.Text.IndexOf('\n', s.Position); end >= 0; end = s.Text.IndexOf('\n', end + 1))
        {
            var (indent, content) = Indentation(s.Text, end + 1);
            if (!IsInnerLine(s, literal, indent, content))
            {
                return indent == literal.Indent
                    && (s.Text.AsSpan(content).StartsWith(literal.Quote) || s.Text.AsSpan(content).StartsWith(".."));
            }
        }

        return false;
    }

    /// <returns>Whether anything follows the mark.</returns>
    private static bool LexInterpolation(LineScanner s, OpenText literal)
    {
        int start = s.Position++;
        if (!AtInterpolatedPrimary(s, literal))
        {
            s.BeginError(start)?.LoneInterpolationMark(s.SpanFrom(start), hasEscapes: literal.Quote.Length == 1);
            s.Record(TokenClass.Punctuation, start);
            return false;
        }

        s.Add(TokenKind.InterpolationMark, start);
        if (s.Current is '@' or '&' or '-')
        {
            LexPunctuation(s);
        }

        int depth = s.Output.BracketDepth, indent = s.Indent;
        LexToken(s);
        while (s.Output.BracketDepth > depth)
        {
            s.SkipTrivia();
            if (s.AtEnd || (s.AtLineBreak && !NextLineContinuesBrackets(s, indent)))
            {
                s.Output.AbandonBrackets(depth);
            }
            else if (s.AcceptLineBreak())
            {
                s.StartLine();
            }
            else
            {
                LexToken(s);
            }
        }

        return true;
    }

    private static bool AtInterpolatedPrimary(LineScanner s, OpenText literal)
    {
        if (s.At(literal.Quote) && !literal.IsOnInnerLine)
        {
            // The quote opens a nested literal only if enough others follow to close both.
            int next = s.Text.AsSpan(s.Position + 1).IndexOfAny(s.Current, '\n') + s.Position + 1;
            int last = s.Text.AsSpan(next + 1).IndexOfAny(s.Current, '\n') + next + 1;
            return next > s.Position && last > next && s.Text[next] == s.Current && s.Text[last] == s.Current;
        }

        return s.Current switch
        {
            '(' or '[' or '{' => true,
            '@' or '&' => char.IsLetterOrDigit(s.Peek(1)) || s.Peek(1) is '(' or '[' or '{',
            '-' => char.IsAsciiDigit(s.Peek(1)),
            _ => !s.AtEnd && (StartsName(s.CurrentRune) || s.AtNumber || AtText(s)),
        };
    }

    private static bool NextLineContinuesBrackets(LineScanner s, int openingIndent)
    {
        var (indent, content) = Indentation(s.Text, s.Text.IndexOf('\n', s.Position) + 1);
        var rest = s.Text.AsSpan(content);
        return indent > openingIndent || rest is [')' or ']' or '}' or '\r' or '\n', ..] || rest.StartsWith("else")
            || rest.StartsWith("is ");
    }

    /// <summary>Reads what follows a backslash.</summary>
    private static string TakeEscape(LineScanner s)
    {
        int start = s.Position - 1;
        if (s.AtEnd || s.AtLineBreak)
        {
            return "";
        }

        if (s.Current is '{' or '[')
        {
            return TakeBracketedEscape(s, start);
        }

        if (s.Current == 'x' && DigitValue(s.Peek(1)) < 16 && DigitValue(s.Peek(2)) < 16)
        {
            s.Position += 3;
            return ((char)((DigitValue(s.Peek(-2)) * 16) + DigitValue(s.Peek(-1)))).ToString();
        }

        if (DigitValue(s.Current) < 8 && DigitValue(s.Peek(1)) < 8 && DigitValue(s.Peek(2)) < 8)
        {
            s.Position += 3;
            return ((char)Convert.ToInt32(s.Text[(start + 1)..s.Position], 8)).ToString();
        }

        int letter = EscapeLetters.IndexOf(s.Current, StringComparison.Ordinal);
        var character = s.TakeRune();
        return letter >= 0 ? EscapedCharacters[letter].ToString() : character.ToString();
    }

    private static string TakeBracketedEscape(LineScanner s, int start)
    {
        char closer = s.Current == '{' ? '}' : ']';
        int length = s.Text.AsSpan(++s.Position).IndexOfAny(closer, '\n');
        if (length < 0 || s.Peek(length) != closer)
        {
            s.BeginError(start)?.Unclosed(s.SpanFrom(start), "escape");
            return "";
        }

        string content = s.Text.Substring(s.Position, length);
        s.Position += length + 1;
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

        s.BeginError(start)?.UnknownCodePoint(s.SpanFrom(start), content);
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
