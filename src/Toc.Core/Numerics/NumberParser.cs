using System.Globalization;
using System.Numerics;
using System.Text;

namespace Toc.Core.Numerics;

/// <summary>C's strtol and strtod: each reads the longest number at the start of a text, and has a length of 0 if there is none.</summary>
internal static class NumberParser
{
    private const int LargestRadix = 36;

    /// <summary>Beyond this, any exponent gives zero or infinity.</summary>
    private const long ExponentLimit = 1L << 40;

    /// <summary>The value of a digit or letter; more than any radix for anything else.</summary>
    public static int DigitValue(int c) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'z' => c - 'a' + 10,
        >= 'A' and <= 'Z' => c - 'A' + 10,
        _ => LargestRadix,
    };

    /// <summary>A radix of 0 goes by the prefix. Out of range gives the nearest limit, but a negative unsigned number wraps.</summary>
    public static (long Value, int Length) ParseInteger(ReadOnlySpan<byte> text, int radix, bool isUnsigned = false)
    {
        if (radix is < 0 or 1 or > LargestRadix)
        {
            return (0, 0);
        }

        (int at, bool isNegative) = SkipSign(text, SkipSpace(text));
        if (radix is 0 or 16 && HasAt(text, at, "0x"u8) && SkipDigits(text, at + 2, 16) > at + 2)
        {
            (radix, at) = (16, at + 2);
        }
        else if (radix == 0)
        {
            radix = HasAt(text, at, "0"u8) ? 8 : 10;
        }

        int end = SkipDigits(text, at, radix);
        Int128 value = Magnitude(text[at..end], radix) * (isNegative ? -1 : 1);
        long result = !isUnsigned ? long.CreateSaturating(value) : Int128.Abs(value) > ulong.MaxValue ? -1 : long.CreateTruncating(value);
        return (result, end > at ? end : 0);
    }

    public static (T Value, int Length) ParseFloat<T>(ReadOnlySpan<byte> text)
        where T : IBinaryFloatingPointIeee754<T>
    {
        (int at, bool isNegative) = SkipSign(text, SkipSpace(text));
        (T value, int length) = ParseUnsignedFloat<T>(text[at..]);
        return length == 0 ? (T.Zero, 0) : (T.CopySign(value, isNegative ? T.NegativeOne : T.One), at + length);
    }

    private static (T Value, int Length) ParseUnsignedFloat<T>(ReadOnlySpan<byte> text)
        where T : IBinaryFloatingPointIeee754<T>
    {
        if (HasAt(text, 0, "inf"u8))
        {
            return (T.PositiveInfinity, HasAt(text, 0, "infinity"u8) ? "infinity".Length : "inf".Length);
        }

        if (HasAt(text, 0, "nan"u8))
        {
            return (T.NaN, "nan".Length);
        }

        if (HasAt(text, 0, "0x"u8) && SkipMantissa(text, 2, 16) is > 2 and int hexEnd)
        {
            int end = SkipExponent(text, hexEnd, "p"u8);
            long power = end > hexEnd ? ParseInteger(text[(hexEnd + 1)..end], 10).Value : 0;
            return (FromHexadecimal<T>(text[2..hexEnd], Math.Clamp(power, -ExponentLimit, ExponentLimit)), end);
        }

        int length = SkipMantissa(text, 0, 10) is > 0 and int digitsEnd ? SkipExponent(text, digitsEnd, "e"u8) : 0;
        return (length == 0 ? T.Zero : T.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture), length);
    }

    private static T FromHexadecimal<T>(ReadOnlySpan<byte> digits, long power)
        where T : IBinaryFloatingPointIeee754<T>
    {
        long mantissa = 0;
        bool isFraction = false;
        foreach (byte digit in digits)
        {
            if (digit == '.')
            {
                isFraction = true;
                continue;
            }

            // Digits that do not fit only decide a tie, so the lowest bit stands for them all.
            bool fits = mantissa < 1L << 59;
            mantissa = fits ? (mantissa << 4) + DigitValue(digit) : mantissa | (digit == '0' ? 0L : 1L);
            power += (fits ? 0 : 4) - (isFraction ? 4 : 0);
        }

        return T.ScaleB(T.CreateChecked(mantissa), int.CreateSaturating(power));
    }

    /// <summary>The value of some digits, or 2^64 if it is larger.</summary>
    private static Int128 Magnitude(ReadOnlySpan<byte> digits, int radix)
    {
        Int128 value = 0;
        foreach (byte digit in digits)
        {
            value = Int128.Min((value * radix) + DigitValue(digit), Int128.One << 64);
        }

        return value;
    }

    private static bool HasAt(ReadOnlySpan<byte> text, int at, ReadOnlySpan<byte> word) =>
        at + word.Length <= text.Length && Ascii.EqualsIgnoreCase(text.Slice(at, word.Length), word);

    private static int SkipSpace(ReadOnlySpan<byte> text) => text.Length - text.TrimStart(" \t\n\v\f\r"u8).Length;

    private static (int End, bool IsNegative) SkipSign(ReadOnlySpan<byte> text, int at) =>
        HasAt(text, at, "-"u8) ? (at + 1, true) : (HasAt(text, at, "+"u8) ? at + 1 : at, false);

    private static int SkipDigits(ReadOnlySpan<byte> text, int at, int radix)
    {
        while (at < text.Length && DigitValue(text[at]) < radix)
        {
            at++;
        }

        return at;
    }

    /// <summary>Skips digits with a point among them, provided that there is at least one digit.</summary>
    private static int SkipMantissa(ReadOnlySpan<byte> text, int at, int radix)
    {
        int point = SkipDigits(text, at, radix);
        int end = HasAt(text, point, "."u8) ? SkipDigits(text, point + 1, radix) : point;
        return point > at || end > point + 1 ? end : at;
    }

    private static int SkipExponent(ReadOnlySpan<byte> text, int at, ReadOnlySpan<byte> letter)
    {
        if (!HasAt(text, at, letter))
        {
            return at;
        }

        int digits = SkipSign(text, at + 1).End;
        int end = SkipDigits(text, digits, 10);
        return end > digits ? end : at;
    }
}
