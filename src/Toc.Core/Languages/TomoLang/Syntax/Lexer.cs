using System.Globalization;
using System.Numerics;
using Toc.Core.Syntax;
using static Toc.Core.Languages.TomoLang.Syntax.LineScanner;
using static Toc.Core.Languages.TomoLang.Syntax.PathLexer;
using static Toc.Core.Languages.TomoLang.Syntax.TextLexer;
using static Toc.Core.Syntax.Scanner;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Cuts a file into tokens.</summary>
internal static class Lexer
{
    private const double RadiansPerDegree = 0.017453292519943295;

    public static TokenList Tokenize(SyntaxTreeBuilder tree)
    {
        LineScanner s = new(tree);
        s.StartLine();
        for (s.SkipTrivia(); !s.AtEnd; s.SkipTrivia())
        {
            if (s.AcceptLineBreak())
            {
                s.StartLine();
            }
            else
            {
                LexToken(s);
            }
        }

        s.Output.AbandonBrackets(0);
        s.Output.Add(TokenKind.EndOfFile, s.SpanFrom(s.Text.Length), null, new(Indent: -1, StartsLine: true));
        return s.Output;
    }

    public static void LexToken(LineScanner s)
    {
        if (s.Output.Last.Kind == TokenKind.Use && !s.AtLineStart && s.Output.Last.Span.End < s.Position)
        {
            int start = s.Position;
            s.SkipWhile(c => !char.IsWhiteSpace(c));
            if (s.Position > start)
            {
                s.Add(TokenKind.Word, start, isUnclosed: true);
                return;
            }
        }

        if (StartsName(s.CurrentRune))
        {
            LexWord(s);
        }
        else if (s.AtNumber)
        {
            LexNumber(s);
        }
        else if (AtText(s))
        {
            LexText(s);
        }
        else if (AtPath(s))
        {
            LexPath(s);
        }
        else
        {
            LexPunctuation(s);
        }
    }

    private static void LexWord(LineScanner s)
    {
        int start = s.Position;
        string word = s.Tree.Respell(start, s.TakeName());
        if (s.Output.Last is { Kind: TokenKind.Dot } dot && dot.Span.End == start)
        {
            s.Add(TokenKind.Name, start, word);
        }
        else if (SyntaxFacts.FindOperator(word) is { } op)
        {
            AddOperator(s, op, start);
        }
        else
        {
            s.Add(SyntaxFacts.KindOfWord(word), start, word);
        }
    }

    private static void AddOperator(LineScanner s, BinaryOperator op, int start) =>
        s.Add(op.HasUpdateForm() && s.Accept('=') ? TokenKind.Update : TokenKind.Operator, start, op);

    public static void LexPunctuation(LineScanner s)
    {
        int start = s.Position;
        if (s.Accept("->") || s.Accept("???"))
        {
            s.Add(s.Text[start] == '-' ? TokenKind.Arrow : TokenKind.Placeholder, start);
            return;
        }

        // In `a!==b` the mark unwraps `a`.
        for (int length = s.At("!==") ? 0 : Math.Min(3, s.Text.Length - start); length > 0; length--)
        {
            if (SyntaxFacts.FindOperator(s.Text.AsSpan(start, length)) is { } op)
            {
                s.Position += length;
                AddOperator(s, op, start);
                return;
            }
        }

        if (SyntaxFacts.KindOfPunctuation(s.Current) is { } kind)
        {
            s.Position++;
            s.Add(kind, start);
            return;
        }

        var character = s.TakeRune();
        s.Record(TokenClass.Invalid, start);
        if (character.Value == '%')
        {
            s.BeginError(start)?.NoPercentOperator(s.SpanFrom(start));
        }
        else
        {
            s.BeginError(start)?.UnexpectedCharacter(s.SpanFrom(start), character);
        }
    }

    private static void LexNumber(LineScanner s)
    {
        int start = s.Position;
        int radix = s.Current != '0' ? 10 : s.Peek(1) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 };
        if (radix != 10 && DigitValue(s.Peek(2)) < radix)
        {
            s.Position += 2;
            SkipDigits(s, radix);
            s.Add(TokenKind.Integer, start, ParseInteger(DigitsFrom(s, start + 2), radix));
            return;
        }

        SkipDigits(s, 10);
        int wholeEnd = s.Position;
        if (!AtMethodOfNumber(s) && s.Accept('.') && char.IsAsciiDigit(s.Current))
        {
            SkipDigits(s, 10);
        }

        if (s.Current == 'e' && char.IsAsciiDigit(s.Peek(s.Peek(1) is '+' or '-' ? 2 : 1)))
        {
            s.Position += 2;
            SkipDigits(s, 10);
        }

        string digits = DigitsFrom(s, start);
        if (s.Accept('%') || s.Accept("deg") || s.Position > wholeEnd)
        {
            double value = double.Parse(digits, CultureInfo.InvariantCulture);
            s.Add(TokenKind.Num, start, s.Peek(-1) switch { '%' => value / 100, 'g' => value * RadiansPerDegree, _ => value });
        }
        else
        {
            s.Add(TokenKind.Integer, start, ParseInteger(digits, 10));
        }
    }

    /// <summary>At the point in <c>5.abs()</c>. In <c>"$5.abs()"</c> the interpolation ends with the Num <c>5.</c> as ever.</summary>
    private static bool AtMethodOfNumber(LineScanner s)
    {
        int point = s.Position;
        bool isMethod = s.Accept('.') && StartsName(s.CurrentRune) && !SyntaxFacts.IsReserved(s.TakeName()) && s.Current == '(';
        s.Position = point;
        return isMethod && !s.Output.AtInterpolatedValue;
    }

    private static void SkipDigits(LineScanner s, int radix) => s.SkipWhile(c => c == '_' || DigitValue(c) < radix);

    private static string DigitsFrom(LineScanner s, int start) => s.Text[start..s.Position].Replace("_", "", StringComparison.Ordinal);

    private static BigInteger ParseInteger(string digits, int radix) => radix switch
    {
        10 => BigInteger.Parse(digits, CultureInfo.InvariantCulture),
        16 => BigInteger.Parse("0" + digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture),
        2 => BigInteger.Parse("0" + digits, NumberStyles.BinaryNumber, CultureInfo.InvariantCulture),
        _ => ParseInteger(string.Concat(digits.Select(digit => DigitValue(digit).ToString("b3", CultureInfo.InvariantCulture))), 2),
    };
}
