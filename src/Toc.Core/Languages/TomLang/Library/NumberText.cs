using System.Globalization;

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

    public static string Of(float value) => Arrange(value, Math.Abs(value).ToString("R", CultureInfo.InvariantCulture));

    public static string Of(double value) => Arrange(value, Math.Abs(value).ToString("R", CultureInfo.InvariantCulture));

    /// <param name="shortest">The fewest digits that read back as the value's magnitude, in whichever form .NET chose.</param>
    private static string Arrange(double value, string shortest)
    {
        string sign = double.IsNegative(value) ? "-" : "";
        if (!double.IsFinite(value) || value == 0)
        {
            return double.IsNaN(value) ? "nan" : sign + (value == 0 ? "0.0" : "inf");
        }

        string[] halves = shortest.Split('E');
        string all = halves[0].Replace(".", "", StringComparison.Ordinal), digits = all.Trim('0');
        int point = halves[0].Contains('.') ? halves[0].IndexOf('.') : all.Length;
        int exponent = point - all.IndexOf(digits[0]) - 1 + (halves is [_, var power] ? int.Parse(power, CultureInfo.InvariantCulture) : 0);
        return sign + exponent switch
        {
            < LeastPlainExponent or > GreatestPlainExponent =>
                $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits[1..]}e{(exponent < 0 ? '-' : '+')}{Math.Abs(exponent):00}",
            < 0 => $"0.{new string('0', -exponent - 1)}{digits}",
            _ => digits.PadRight(exponent + 2, '0').Insert(exponent + 1, "."),
        };
    }
}
