using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>
/// Scans constants. A value's .NET type tells its TOM type: byte, int, long, float, double, or a byte array for a string.
/// It is null when the constant was reported as malformed.
/// </summary>
internal abstract class LiteralScanner(SyntaxTreeBuilder tree) : Scanner(tree)
{
    private const int MostOctalEscapeDigits = 3;

    protected static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    protected object? ScanNumber()
    {
        int start = Position;
        if (Accept("0x") || Accept("0X"))
        {
            SkipWhile(char.IsAsciiHexDigit);
            return FinishInteger(start, start + 2, radix: 16);
        }

        SkipWhile(char.IsAsciiDigit);
        bool hasPoint = Accept('.');
        SkipWhile(char.IsAsciiDigit);
        bool isDouble = Current is 'd' or 'D';
        bool hasDigits = char.IsAsciiDigit(Peek(Peek(1) is '+' or '-' ? 2 : 1));
        if ((isDouble || Current is 'e' or 'E') && hasDigits)
        {
            Position += 2;
            SkipWhile(char.IsAsciiDigit);
        }
        else if (isDouble)
        {
            Position++;
        }
        else if (!hasPoint)
        {
            return FinishInteger(start, start, radix: Text[start] == '0' ? 8 : 10);
        }

        return EndsCleanly(start) ? FloatingValue(SpanFrom(start), isDouble) : null;
    }

    protected object? ScanByte()
    {
        int start = Position;
        byte[]? bytes = ScanQuoted("byte constant");
        if (bytes is { Length: not 1 })
        {
            Diagnostics.NotOneByte(SpanFrom(start), bytes.Length);
        }

        return bytes is [var only] ? only : null;
    }

    protected byte[]? ScanQuoted(string what)
    {
        int start = Position;
        int errors = Diagnostics.ErrorCount;
        char quote = Text[Position++];
        List<byte> bytes = [];
        Span<byte> encoded = stackalloc byte[4];
        while (!AtEnd && !AtLineBreak && Current != quote)
        {
            if (Current == '\\')
            {
                bytes.Add(ScanEscape());
            }
            else
            {
                bytes.AddRange(encoded[..TakeRune().EncodeToUtf8(encoded)]);
            }
        }

        bool isUnclosed = !Accept(quote);
        if (isUnclosed)
        {
            Diagnostics.Unclosed(SpanFrom(start), what);
        }

        Record(TokenClass.Text, start, isUnclosed);
        return Diagnostics.ErrorCount == errors ? [.. bytes] : null;
    }

    private byte ScanEscape()
    {
        int start = Position++;
        int value = 0;
        while (DigitValue(Current) < 8 && Position - start <= MostOctalEscapeDigits)
        {
            value = (value * 8) + DigitValue(Text[Position++]);
        }

        if (Position == start + 1 && !AtEnd && !AtLineBreak)
        {
            int letter = TakeRune().Value;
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
            Diagnostics.BadEscape(SpanFrom(start));
        }

        return (byte)value;
    }

    [SuppressMessage("Performance", "CA1859", Justification = "Whether the box holds an int or a long is part of the result.")]
    private object? FinishInteger(int start, int firstDigit, int radix)
    {
        var digits = Text.AsSpan(firstDigit..Position);
        bool isLong = Accept('l') || Accept('L');
        if (!EndsCleanly(start))
        {
            return null;
        }

        if (digits.IsEmpty)
        {
            Diagnostics.MalformedNumber(SpanFrom(start));
            return null;
        }

        if (radix == 8 && digits.ContainsAny('8', '9'))
        {
            Diagnostics.BadOctalDigit(SpanFrom(start));
            return null;
        }

        long value = 0;
        foreach (char digit in digits)
        {
            if (value > (long.MaxValue - DigitValue(digit)) / radix)
            {
                Diagnostics.ConstantTooLarge(SpanFrom(start), "long");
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

    private object? FloatingValue(Span span, bool isDouble)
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

        Diagnostics.ConstantTooLarge(span, "double");
        return null;
    }

    /// <summary>Letters or a point straight after a number make the whole of it malformed, as in <c>1.5f</c>.</summary>
    private bool EndsCleanly(int start)
    {
        int end = Position;
        SkipWhile(c => IsNameCharacter(c) || c == '.');
        if (Position > end)
        {
            Diagnostics.MalformedNumber(SpanFrom(start));
        }

        return Position == end;
    }
}
