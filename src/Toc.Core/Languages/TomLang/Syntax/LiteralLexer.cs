using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Toc.Core.Syntax;
using static Toc.Core.Syntax.Scanner;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>
/// Scans constants. A value's .NET type tells its TOM type: byte, int, long, float, double, or a byte array for a string.
/// It is null when the constant was reported as malformed.
/// </summary>
internal static class LiteralLexer
{
    private const int MostOctalEscapeDigits = 3;

    public static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    public static object? ScanNumber(Scanner s)
    {
        int start = s.Position;
        if (s.Accept("0x") || s.Accept("0X"))
        {
            s.SkipWhile(char.IsAsciiHexDigit);
            return FinishInteger(s, start, start + 2, radix: 16);
        }

        s.SkipWhile(char.IsAsciiDigit);
        bool hasPoint = s.Accept('.');
        s.SkipWhile(char.IsAsciiDigit);
        bool isDouble = s.Current is 'd' or 'D';
        bool hasDigits = char.IsAsciiDigit(s.Peek(s.Peek(1) is '+' or '-' ? 2 : 1));
        if ((isDouble || s.Current is 'e' or 'E') && hasDigits)
        {
            s.Position += 2;
            s.SkipWhile(char.IsAsciiDigit);
        }
        else if (isDouble)
        {
            s.Position++;
        }
        else if (!hasPoint)
        {
            return FinishInteger(s, start, start, radix: s.Text[start] == '0' ? 8 : 10);
        }

        return EndsCleanly(s, start) ? FloatingValue(s, s.SpanFrom(start), isDouble) : null;
    }

    public static object? ScanByte(Scanner s)
    {
        int start = s.Position;
        byte[]? bytes = ScanQuoted(s, "byte constant");
        if (bytes is { Length: not 1 })
        {
            s.Diagnostics.NotOneByte(s.SpanFrom(start), bytes.Length);
        }

        return bytes is [var only] ? only : null;
    }

    public static byte[]? ScanQuoted(Scanner s, string what)
    {
        int start = s.Position;
        int errors = s.Diagnostics.ErrorCount;
        char quote = s.Text[s.Position++];
        List<byte> bytes = [];
        Span<byte> encoded = stackalloc byte[4];
        while (!s.AtEnd && s.Current != quote)
        {
            if (s.Current == '\\')
            {
                bytes.Add(ScanEscape(s));
            }
            else if (s.AcceptQuotedReturn(quote))
            {
                bytes.Add((byte)'\r');
            }
            else if (s.AtLineBreak)
            {
                break;
            }
            else
            {
                bytes.AddRange(encoded[..s.TakeRune().EncodeToUtf8(encoded)]);
            }
        }

        bool isUnclosed = !s.Accept(quote);
        if (isUnclosed)
        {
            s.Diagnostics.Unclosed(s.SpanFrom(start), what, CommonFixes.CloseQuotation(s.SpanFrom(start).Take(1), $"{quote}"));
        }

        s.Record(TokenClass.Text, start, isUnclosed);
        return s.Diagnostics.ErrorCount == errors ? [.. bytes] : null;
    }

    private static byte ScanEscape(Scanner s)
    {
        int start = s.Position++;
        int value = 0;
        while (DigitValue(s.Current) < 8 && s.Position - start <= MostOctalEscapeDigits)
        {
            value = (value * 8) + DigitValue(s.Text[s.Position++]);
        }

        if (s.Position == start + 1 && !s.AtEnd && !s.AtLineBreak)
        {
            int letter = s.TakeRune().Value;
            value = letter switch
            {
                '\'' or '"' or '\\' => letter,
                'b' => '\b',
                't' => '\t',
                'n' => '\n',
                'v' => '\v',
                'f' => '\f',
                'r' => '\r',
                _ => int.MaxValue,
            };
        }

        if (value > byte.MaxValue)
        {
            s.Diagnostics.BadEscape(s.SpanFrom(start));
        }

        return (byte)value;
    }

    [SuppressMessage("Performance", "CA1859", Justification = "Whether the box holds an int or a long is part of the result.")]
    private static object? FinishInteger(Scanner s, int start, int firstDigit, int radix)
    {
        var digits = s.Text.AsSpan(firstDigit..s.Position);
        bool isLong = s.Accept('l') || s.Accept('L');
        if (!EndsCleanly(s, start))
        {
            return null;
        }

        if (digits.IsEmpty)
        {
            s.Diagnostics.MalformedNumber(s.SpanFrom(start));
            return null;
        }

        if (radix == 8 && digits.ContainsAny('8', '9'))
        {
            s.Diagnostics.BadOctalDigit(s.SpanFrom(start));
            return null;
        }

        long value = 0;
        foreach (char digit in digits)
        {
            if (value > (long.MaxValue - DigitValue(digit)) / radix)
            {
                s.Diagnostics.ConstantTooLarge(s.SpanFrom(start), "long");
                return null;
            }

            value = (value * radix) + DigitValue(digit);
        }

        if (isLong || value > int.MaxValue)
        {
            return value;
        }

        return (int)value;
    }

    private static object? FloatingValue(Scanner s, Span span, bool isDouble)
    {
        string text = span.Text.ToLowerInvariant().TrimEnd('d').Replace('d', 'e');
        if (!isDouble && float.Parse(text, CultureInfo.InvariantCulture) is var single && float.IsFinite(single))
        {
            return single;
        }

        double value = double.Parse(text, CultureInfo.InvariantCulture);
        if (double.IsFinite(value))
        {
            return value;
        }

        s.Diagnostics.ConstantTooLarge(span, "double");
        return null;
    }

    /// <summary>Letters or a point straight after a number make the whole of it malformed, as in <c>1.5f</c>.</summary>
    private static bool EndsCleanly(Scanner s, int start)
    {
        int end = s.Position;
        s.SkipWhile(c => IsNameCharacter(c) || c == '.');
        if (s.Position > end)
        {
            s.Diagnostics.MalformedNumber(s.SpanFrom(start));
        }

        return s.Position == end;
    }
}
