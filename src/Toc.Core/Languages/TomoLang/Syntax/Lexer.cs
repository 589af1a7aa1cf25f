using System.Globalization;
using System.Numerics;
using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Cuts a file into tokens. Text literals, which hold code of their own, are in the other half of the class.</summary>
internal sealed partial class Lexer(SourceFile file, DiagnosticBag diagnostics) : Scanner(file, diagnostics)
{
    public const int IndentStep = 4;

    private const double RadiansPerDegree = 0.017453292519943295;

    private readonly TokenList _output = new();
    private readonly NestingGuard _nesting = new(diagnostics);
    private int _indent;
    private bool _atLineStart = true;

    private bool AtNumber => char.IsAsciiDigit(Current) || (Current == '.' && char.IsAsciiDigit(Peek(1)));

    /// <summary>Whether a bracket here would be a call's or a signature's, and so cannot open a path.</summary>
    private bool TouchesOperand => _output.Last.Span.End == Position && (_output.Last.Kind.IsCloser() || _output.Last.Kind
        is TokenKind.Name or TokenKind.Bang or TokenKind.TextEnd or TokenKind.Path or TokenKind.Func or TokenKind.Enum);

    public TokenList Lex()
    {
        StartLine();
        for (SkipTrivia(); !AtEnd; SkipTrivia())
        {
            if (AcceptLineBreak())
            {
                StartLine();
            }
            else
            {
                LexToken();
            }
        }

        _output.AbandonBrackets(0);
        _output.Add(TokenKind.EndOfFile, SpanFrom(Text.Length), null, new(Indent: -1, StartsLine: true));
        return _output;
    }

    private static bool StartsName(Rune rune) =>
        rune.Value == '_' || Rune.IsLetter(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.LetterNumber;

    private static bool ContinuesName(Rune rune) => StartsName(rune) || rune.Value == '·' || Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        or UnicodeCategory.ConnectorPunctuation;

    private void Add(TokenKind kind, int start, object? value = null)
    {
        _output.Add(kind, SpanFrom(start), value, new(_indent, _atLineStart));
        _atLineStart = false;
    }

    /// <summary>Marks a line as broken, and says whether this is its first error.</summary>
    private bool BeginError(int offset) => _output.BrokenLines.Add(File.Position(offset).Line);

    private void SkipTrivia()
    {
        SkipWhile(c => c is ' ' or '\t');
        if (Current == '#')
        {
            SkipRestOfLine();
        }
    }

    /// <summary>The indentation of the line that starts at an offset, and where its content begins.</summary>
    private (int Columns, int Content) Indentation(int lineStart)
    {
        int columns = 0, at = lineStart;
        for (; at < Text.Length && Text[at] is ' ' or '\t'; at++)
        {
            columns += Text[at] == '\t' ? IndentStep : 1;
        }

        return (columns, at);
    }

    private void StartLine()
    {
        int start = Position;
        (_indent, Position) = Indentation(start);
        _atLineStart = true;
        var indentation = Text.AsSpan(start..Position);
        if (indentation.Contains(' ') && indentation.Contains('\t') && !AtEnd && !AtLineBreak && Current != '#' && BeginError(start))
        {
            Diagnostics.MixedIndentation(SpanFrom(start));
        }
    }

    private void LexToken()
    {
        if (_output.Last.Kind == TokenKind.Use && !_atLineStart && _output.Last.Span.End < Position)
        {
            int start = Position;
            SkipWhile(c => !char.IsWhiteSpace(c));
            if (Position > start)
            {
                Add(TokenKind.Word, start);
                return;
            }
        }

        if (StartsName(CurrentRune))
        {
            LexWord();
        }
        else if (AtNumber)
        {
            LexNumber();
        }
        else if (AtText)
        {
            LexText();
        }
        else if (Current == '(' && Peek(1) is '/' or '.' or '~' && !TouchesOperand)
        {
            LexPath();
        }
        else
        {
            LexPunctuation();
        }
    }

    private string TakeName()
    {
        int start = Position;
        while (char.IsAsciiLetterOrDigit(Current) || (!AtEnd && ContinuesName(CurrentRune)))
        {
            TakeRune();
        }

        return Text[start..Position];
    }

    private void LexWord()
    {
        int start = Position;
        string word = TakeName();
        if (_output.Last is { Kind: TokenKind.Dot } dot && dot.Span.End == start)
        {
            Add(TokenKind.Name, start, word);
        }
        else if (Vocabulary.FindOperator(word) is { } op)
        {
            AddOperator(op, start);
        }
        else
        {
            Add(Vocabulary.KindOfWord(word), start, word);
        }
    }

    private void AddOperator(BinaryOperator op, int start) =>
        Add(op.HasUpdateForm() && Accept('=') ? TokenKind.Update : TokenKind.Operator, start, op);

    private void LexPunctuation()
    {
        int start = Position;
        if (Accept("->") || Accept("???"))
        {
            Add(Text[start] == '-' ? TokenKind.Arrow : TokenKind.Placeholder, start);
            return;
        }

        // In `a!==b` the mark unwraps `a`.
        for (int length = At("!==") ? 0 : Math.Min(3, Text.Length - start); length > 0; length--)
        {
            if (Vocabulary.FindOperator(Text.AsSpan(start, length)) is { } op)
            {
                Position += length;
                AddOperator(op, start);
                return;
            }
        }

        if (Vocabulary.KindOfPunctuation(Current) is { } kind)
        {
            Position++;
            Add(kind, start);
            return;
        }

        var character = TakeRune();
        if (!BeginError(start))
        {
            return;
        }

        if (character.Value == '%')
        {
            Diagnostics.NoPercentOperator(SpanFrom(start));
        }
        else
        {
            Diagnostics.UnexpectedCharacter(SpanFrom(start), character);
        }
    }

    private void LexNumber()
    {
        int start = Position;
        int radix = Current != '0' ? 10 : Peek(1) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 };
        if (radix != 10 && DigitValue(Peek(2)) < radix)
        {
            Position += 2;
            SkipDigits(radix);
            Add(TokenKind.Integer, start, ParseInteger(DigitsFrom(start + 2), radix));
            return;
        }

        SkipDigits(10);
        int wholeEnd = Position;
        if (Accept('.') && char.IsAsciiDigit(Current))
        {
            SkipDigits(10);
        }

        if (Current == 'e' && char.IsAsciiDigit(Peek(Peek(1) is '+' or '-' ? 2 : 1)))
        {
            Position += 2;
            SkipDigits(10);
        }

        string digits = DigitsFrom(start);
        if (Accept('%') || Accept("deg") || Position > wholeEnd)
        {
            double value = double.Parse(digits, CultureInfo.InvariantCulture);
            Add(TokenKind.Num, start, Peek(-1) switch { '%' => value / 100, 'g' => value * RadiansPerDegree, _ => value });
        }
        else
        {
            Add(TokenKind.Integer, start, ParseInteger(digits, 10));
        }
    }

    private void SkipDigits(int radix) => SkipWhile(c => c == '_' || DigitValue(c) < radix);

    private string DigitsFrom(int start) => Text[start..Position].Replace("_", "", StringComparison.Ordinal);

    private static BigInteger ParseInteger(string digits, int radix) => radix switch
    {
        10 => BigInteger.Parse(digits, CultureInfo.InvariantCulture),
        16 => BigInteger.Parse("0" + digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture),
        2 => BigInteger.Parse("0" + digits, NumberStyles.BinaryNumber, CultureInfo.InvariantCulture),
        _ => ParseInteger(string.Concat(digits.Select(digit => DigitValue(digit).ToString("b3", CultureInfo.InvariantCulture))), 2),
    };

    private void LexPath()
    {
        int start = Position++;
        var path = new StringBuilder();
        for (int depth = 1; !AtEnd && !AtLineBreak;)
        {
            depth += Current == '(' ? 1 : Current == ')' ? -1 : 0;
            if (depth == 0)
            {
                break;
            }

            if (!Accept('\\') || !(AtEnd || AtLineBreak))
            {
                path.Append(Text[Position++]);
            }
        }

        if (!Accept(')') && BeginError(start))
        {
            Diagnostics.Unclosed(new(File, start, start + 1), "path");
        }

        Add(TokenKind.Path, start, path.ToString());
    }
}
