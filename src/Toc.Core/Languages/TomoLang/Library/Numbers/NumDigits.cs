using System.Globalization;
using System.Text;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>Nums to digits and back.</summary>
internal static class NumDigits
{
    public static string Format(double value)
    {
        if (double.IsNaN(value))
        {
            return "nan";
        }

        var sign = double.IsNegative(value) ? "-" : "";
        if (value == 0 || double.IsInfinity(value))
        {
            return sign + (value == 0 ? "0" : "inf");
        }

        var (digits, scale) = ShortestDigits(Math.Abs(value));
        var exponent = scale + digits.Length - 1;
        if (scale >= 0 && scale <= (value < 0 ? 6 : 7))
        {
            return sign + digits + new string('0', scale);
        }

        if (scale < 0 && (scale > -7 || Math.Abs(exponent) < 4))
        {
            var padded = digits.PadLeft(1 - scale, '0');
            return sign + padded.Insert(padded.Length + scale, ".");
        }

        return $"{sign}{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e{(exponent < 0 ? '-' : '+')}{Math.Abs(exponent)}";
    }

    /// <summary>Reads what C's <c>strtod</c> would, and returns its length in bytes, or 0 if there is no number.</summary>
    public static int Scan(ReadOnlySpan<byte> text, out double value)
    {
        var signed = text.TrimStart(" \t\n\v\f\r"u8);
        var body = signed is [(byte)'+' or (byte)'-', ..] ? signed[1..] : signed;
        var length = ScanWord(body, out value);
        if (length == 0 && StartsWith(body, "0x") && ScanHexadecimal(body[2..], out value) is > 0 and var hexadecimalLength)
        {
            length = hexadecimalLength + 2;
        }

        if (length == 0 && MantissaLength(body, 10) is > 0 and var mantissa)
        {
            length = mantissa + ScanExponent(body[mantissa..], "e", out _);
            value = double.Parse(body[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
        }

        value = signed is [(byte)'-', ..] ? -value : value;
        return length == 0 ? 0 : text.Length - body.Length + length;
    }

    /// <summary>The value is the digits, which have no zero at either end, times ten to the scale.</summary>
    private static (string Digits, int Scale) ShortestDigits(double magnitude)
    {
        var parts = magnitude.ToString("R", CultureInfo.InvariantCulture).Split('E');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var digits = (point < 0 ? parts[0] : parts[0].Remove(point, 1)).TrimEnd('0');
        var exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return (digits.TrimStart('0'), exponent + (point < 0 ? parts[0].Length : point) - digits.Length);
    }

    private static bool StartsWith(ReadOnlySpan<byte> text, string word) =>
        text.Length >= word.Length && Ascii.EqualsIgnoreCase(text[..word.Length], word);

    private static int ScanWord(ReadOnlySpan<byte> text, out double value)
    {
        value = StartsWith(text, "nan") ? double.NaN : double.PositiveInfinity;
        return StartsWith(text, "infinity") ? "infinity".Length : StartsWith(text, "inf") || double.IsNaN(value) ? "inf".Length : 0;
    }

    private static int MantissaLength(ReadOnlySpan<byte> text, int radix)
    {
        var length = 0;
        var points = 0;
        while (length < text.Length && (IntDigits.DigitValue(text[length]) < radix || (text[length] == '.' && points == 0)))
        {
            points += text[length++] == '.' ? 1 : 0;
        }

        return length > points ? length : 0;
    }

    private static int ScanExponent(ReadOnlySpan<byte> text, string letter, out long exponent)
    {
        TomoInt value = default;
        var length = StartsWith(text, letter) ? IntDigits.Scan(text[1..], Optionals.Some<TomoInt>(10), out value) : 0;
        exponent = Math.Clamp(value.Word, int.MinValue, int.MaxValue);
        return length == 0 ? 0 : length + 1;
    }

    private static int ScanHexadecimal(ReadOnlySpan<byte> text, out double value)
    {
        var length = MantissaLength(text, 16);
        var exponentLength = ScanExponent(text[length..], "p", out var exponent);
        var bits = 0L;
        var afterPoint = false;
        foreach (var digit in text[..length])
        {
            if (digit == '.')
            {
                afterPoint = true;
            }
            else if (bits >> 59 == 0)
            {
                bits = (bits * 16) + IntDigits.DigitValue(digit);
                exponent -= afterPoint ? 4 : 0;
            }
            else
            {
                // Digits beyond the precision matter only in breaking a tie.
                bits |= digit == '0' ? 0L : 1L;
                exponent += afterPoint ? 0 : 4;
            }
        }

        value = Math.ScaleB(bits, (int)Math.Clamp(exponent, -9999, 9999));
        return length == 0 ? 0 : length + exponentLength;
    }
}
