using Toc.Core.Numerics;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>Nums as Tomo prints them.</summary>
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

        var digits = ShortestDigits.Of(value);
        var isPositional = digits.Scale >= 0 ? digits.Scale <= (value < 0 ? 6 : 7) : digits.Scale > -7 || Math.Abs(digits.Exponent) < 4;
        return sign + (isPositional ? digits.Positional() : digits.Scientific(leastExponentDigits: 1));
    }
}
