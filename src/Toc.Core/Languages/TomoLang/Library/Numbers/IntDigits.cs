using System.Globalization;
using System.Numerics;
using System.Text;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Numerics;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>Integers to digits and back.</summary>
internal static class IntDigits
{
    private const int PieceLength = 512;

    /// <summary>BigInteger's own printing is quadratic: splitting draws level here, and is 12 times as fast at a million digits.</summary>
    private const int LeastBitsToSplit = 4096;

    public static string Decimal(BigInteger value)
    {
        if (value.GetBitLength() < LeastBitsToSplit)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        var powers = new List<BigInteger> { BigInteger.Pow(10, PieceLength) };
        var magnitude = BigInteger.Abs(value);
        while ((powers[^1].GetBitLength() - 1) * 2 < magnitude.GetBitLength())
        {
            powers.Add(powers[^1] * powers[^1]);
        }

        var digits = new StringBuilder(value.Sign < 0 ? "-" : "");
        Append(magnitude, powers.Count - 1, leading: true);
        return digits.ToString();

        // The part is below the square of powers[level].
        void Append(BigInteger part, int level, bool leading)
        {
            if (level < 0)
            {
                digits.Append(part.ToString(CultureInfo.InvariantCulture).PadLeft(leading ? 0 : PieceLength, '0'));
                return;
            }

            var (high, low) = BigInteger.DivRem(part, powers[level]);
            if (!leading || !high.IsZero)
            {
                Append(high, level - 1, leading);
            }

            Append(low, level - 1, leading && high.IsZero);
        }
    }

    /// <summary>Sign, prefix and the zero-padded magnitude, in a base that is a power of two.</summary>
    public static TomoText InBase(TomoInt value, int bitsPerDigit, TomoInt minimumDigits, bool uppercase, string prefix)
    {
        var magnitude = BigInteger.Abs(value.ToBigInteger());
        byte[] bytes = [.. magnitude.ToByteArray(isUnsigned: true), 0];
        var alphabet = uppercase ? "0123456789ABCDEF"u8 : "0123456789abcdef"u8;
        var needed = Math.Max(1, (int)(magnitude.GetBitLength() + bitsPerDigit - 1) / bitsPerDigit);
        var head = Encoding.ASCII.GetBytes(value.Word < 0 ? "-" + prefix : prefix);
        var text = new byte[head.Length + TomoText.CheckSize(Math.Max(needed, minimumDigits.Word))];
        Array.Fill(text, (byte)'0');
        head.CopyTo(text, 0);
        for (var digit = 0; digit < needed; digit++)
        {
            var (index, shift) = Math.DivRem(digit * bitsPerDigit, 8);
            text[^(digit + 1)] = alphabet[((bytes[index] | (bytes[index + 1] << 8)) >> shift) & ((1 << bitsPerDigit) - 1)];
        }

        return TomoText.OfAscii(text);
    }

    /// <summary>Reads the longest integer that starts the text, and returns its length in bytes, or 0 if there is none.</summary>
    public static int Scan(ReadOnlySpan<byte> text, Optional<TomoInt> wantedBase, out TomoInt value)
    {
        value = default;
        var start = text is [(byte)'+' or (byte)'-', ..] ? 1 : 0;
        var prefixBase = text[start..] switch
        {
            [(byte)'0', (byte)'x', ..] => 16,
            [(byte)'0', (byte)'o', ..] => 8,
            [(byte)'0', (byte)'b', ..] => 2,
            _ => 10,
        };
        var radix = wantedBase.HasValue ? wantedBase.Value.Word : prefixBase;
        if (radix is < 1 or > 36)
        {
            return 0;
        }

        if (radix == prefixBase && radix != 10)
        {
            start += 2;
        }

        var length = radix == 1 ? ScanTally(text[start..], out value) : ScanDigits(text[start..], (int)radix, out value);
        if (length == 0)
        {
            return 0;
        }

        value = text[0] == '-' ? IntMath.Negate(value) : value;
        return start + length;
    }

    private static int ScanTally(ReadOnlySpan<byte> text, out TomoInt value)
    {
        var ones = text.TrimStart((byte)'0');
        var rest = ones.TrimStart((byte)'1');
        value = ones.Length - rest.Length;
        return text.Length - rest.Length;
    }

    private static int ScanDigits(ReadOnlySpan<byte> text, int radix, out TomoInt value)
    {
        var length = 0;
        while (length < text.Length && NumberParser.DigitValue(text[length]) < radix)
        {
            length++;
        }

        value = ValueOf(text[..length], radix);
        return length;
    }

    private static TomoInt ValueOf(ReadOnlySpan<byte> digits, int radix)
    {
        if (digits.Length > (radix <= 10 ? 18 : 12))
        {
            var half = digits.Length / 2;
            var high = ValueOf(digits[..^half], radix).ToBigInteger();
            return new TomoInt((high * BigInteger.Pow(radix, half)) + ValueOf(digits[^half..], radix).ToBigInteger());
        }

        var value = 0L;
        foreach (var digit in digits)
        {
            value = (value * radix) + NumberParser.DigitValue(digit);
        }

        return value;
    }
}
