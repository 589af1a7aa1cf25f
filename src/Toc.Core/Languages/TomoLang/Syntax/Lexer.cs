using System.Globalization;
using System.Numerics;
using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Cuts a file into tokens.</summary>
internal sealed class Lexer(SyntaxTreeBuilder tree) : TextLexer(tree)
{
    private const double RadiansPerDegree = 0.017453292519943295;

    /// <summary>Whether a bracket here would be a call's or a signature's, and so cannot open a path.</summary>
    private bool TouchesOperand => Output.Last.Span.End == Position && (Output.Last.Kind.IsCloser() || Output.Last.Kind
        is TokenKind.Name or TokenKind.Bang or TokenKind.TextEnd or TokenKind.Path or TokenKind.Func or TokenKind.Enum);

    public TokenList Tokenize()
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

        Output.AbandonBrackets(0);
        Output.Add(TokenKind.EndOfFile, SpanFrom(Text.Length), null, new(Indent: -1, StartsLine: true));
        return Output;
    }

    protected override void LexToken()
    {
        if (Output.Last.Kind == TokenKind.Use && !AtLineStart && Output.Last.Span.End < Position)
        {
            int start = Position;
            SkipWhile(c => !char.IsWhiteSpace(c));
            if (Position > start)
            {
                Add(TokenKind.Word, start, isUnclosed: true);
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

    private void LexWord()
    {
        int start = Position;
        string word = TakeName();
        if (Output.Last is { Kind: TokenKind.Dot } dot && dot.Span.End == start)
        {
            Add(TokenKind.Name, start, word);
        }
        else if (SyntaxFacts.FindOperator(word) is { } op)
        {
            AddOperator(op, start);
        }
        else
        {
            Add(SyntaxFacts.KindOfWord(word), start, word);
        }
    }

    private void AddOperator(BinaryOperator op, int start) =>
        Add(op.HasUpdateForm() && Accept('=') ? TokenKind.Update : TokenKind.Operator, start, op);

    protected override void LexPunctuation()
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
            if (SyntaxFacts.FindOperator(Text.AsSpan(start, length)) is { } op)
            {
                Position += length;
                AddOperator(op, start);
                return;
            }
        }

        if (SyntaxFacts.KindOfPunctuation(Current) is { } kind)
        {
            Position++;
            Add(kind, start);
            return;
        }

        var character = TakeRune();
        Record(TokenClass.Invalid, start);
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

        bool isUnclosed = !Accept(')');
        if (isUnclosed && BeginError(start))
        {
            Diagnostics.Unclosed(new(File, start, start + 1), "path");
        }

        Add(TokenKind.Path, start, path.ToString(), isUnclosed);
    }
}
