using System.Globalization;

namespace Toc.Core.Numerics;

/// <summary>The fewest digits that read back as a finite, non-zero magnitude. Each language chooses between the two forms.</summary>
/// <param name="Digits">No zero stands at either end.</param>
/// <param name="Exponent">The power of ten of the first digit.</param>
internal readonly record struct ShortestDigits(string Digits, int Exponent)
{
    /// <summary>The power of ten of the last digit.</summary>
    public int Scale => Exponent + 1 - Digits.Length;

    public static ShortestDigits Of(double value) => Read(Math.Abs(value).ToString("R", CultureInfo.InvariantCulture));

    public static ShortestDigits Of(float value) => Read(Math.Abs(value).ToString("R", CultureInfo.InvariantCulture));

    /// <summary>Such as <c>0.025</c>, or <c>2500</c> with no point.</summary>
    public string Positional() => Scale >= 0 ? Digits + new string('0', Scale)
        : Exponent >= 0 ? Digits.Insert(Exponent + 1, ".")
        : $"0.{new string('0', -Exponent - 1)}{Digits}";

    /// <summary>Such as <c>2.5e-2</c>.</summary>
    public string Scientific(int leastExponentDigits)
    {
        string power = Math.Abs(Exponent).ToString(CultureInfo.InvariantCulture).PadLeft(leastExponentDigits, '0');
        return $"{(Digits.Length > 1 ? Digits.Insert(1, ".") : Digits)}e{(Exponent < 0 ? '-' : '+')}{power}";
    }

    private static ShortestDigits Read(string roundTrip)
    {
        string[] halves = roundTrip.Split('E');
        string all = halves[0].Replace(".", "", StringComparison.Ordinal), digits = all.Trim('0');
        int point = halves[0].Contains('.') ? halves[0].IndexOf('.') : all.Length;
        int power = halves is [_, var written] ? int.Parse(written, CultureInfo.InvariantCulture) : 0;
        return new(digits, power + point - all.IndexOf(digits[0]) - 1);
    }
}
