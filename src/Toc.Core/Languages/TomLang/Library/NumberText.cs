using Toc.Core.Numerics;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>Numbers as <c>print</c> writes them.</summary>
internal static class NumberText
{
    private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 15;

    public static int GreatestRadix => Digits.Length;

    public static string Of(long value, int radix)
    {
        Span<char> text = stackalloc char[65];
        int start = text.Length;
        ulong magnitude = value < 0 ? (ulong)-value : (ulong)value;
        do
        {
            (magnitude, ulong digit) = Math.DivRem(magnitude, (ulong)radix);
            text[--start] = Digits[(int)digit];
        }
        while (magnitude > 0);

        return value < 0 ? $"-{text[start..]}" : new(text[start..]);
    }

    public static string Of(float value) => Special(value) ?? Arrange(value, ShortestDigits.Of(value));

    public static string Of(double value) => Special(value) ?? Arrange(value, ShortestDigits.Of(value));

    private static string? Special(double value) =>
        double.IsNaN(value) ? "nan" : double.IsInfinity(value) ? Sign(value) + "inf" : value == 0 ? Sign(value) + "0.0" : null;

    private static string Sign(double value) => double.IsNegative(value) ? "-" : "";

    private static string Arrange(double value, ShortestDigits digits) =>
        Sign(value) + (digits.Exponent is < LeastPlainExponent or > GreatestPlainExponent
            ? digits.Scientific(leastExponentDigits: 2)
            : digits.Positional() + (digits.Scale >= 0 ? ".0" : ""));
}
