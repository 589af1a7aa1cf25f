using System.Globalization;
using System.Numerics;

namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>
/// The exact decimal expansion of a finite number: 0.<c>Digits</c> times ten to the <c>Point</c>, with no zero at either end of the digits.
/// .NET's own formats round an exact tie away from zero, where C rounds it to even.
/// </summary>
internal readonly record struct DecimalDigits(string Digits, int Point)
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    private static readonly DecimalDigits Zero = new("", 1);

    /// <summary>The power of ten in scientific notation.</summary>
    public int Exponent => Point - 1;

    /// <summary>The expansion of the number's magnitude.</summary>
    public static DecimalDigits Of(double value)
    {
        if (value == 0)
        {
            return Zero;
        }

        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        long fraction = bits & ((1L << FractionBits) - 1);
        long mantissa = double.IsSubnormal(value) ? fraction : fraction | (1L << FractionBits);
        int spareZeros = BitOperations.TrailingZeroCount(mantissa);
        int power = Math.Max((int)(bits >> FractionBits), 1) - ExponentBias - FractionBits + spareZeros;
        BigInteger whole = mantissa >> spareZeros;

        // m / 2^k is m * 5^k / 10^k.
        whole = power >= 0 ? whole << power : whole * BigInteger.Pow(5, -power);
        string digits = whole.ToString(CultureInfo.InvariantCulture);
        return new DecimalDigits(digits.TrimEnd('0'), digits.Length + Math.Min(power, 0));
    }

    /// <summary>Keeps the first <paramref name="count"/> digits, which may be none or fewer, rounding ties to even.</summary>
    public DecimalDigits Round(long count)
    {
        if (count >= Digits.Length || Digits.Length == 0)
        {
            return this;
        }

        if (count < 0)
        {
            return Zero;
        }

        ReadOnlySpan<char> kept = Digits.AsSpan(0, (int)count);
        char dropped = Digits[kept.Length];
        bool isTie = dropped == '5' && Digits.Length == count + 1;
        bool roundsUp = isTie ? !kept.IsEmpty && int.IsOddInteger(kept[^1] - '0') : dropped >= '5';
        if (!roundsUp)
        {
            return kept.IsEmpty ? Zero : new DecimalDigits(kept.TrimEnd('0').ToString(), Point);
        }

        kept = kept.TrimEnd('9');
        return kept.IsEmpty ? new DecimalDigits("1", Point + 1) : new DecimalDigits($"{kept[..^1]}{(char)(kept[^1] + 1)}", Point);
    }
}
