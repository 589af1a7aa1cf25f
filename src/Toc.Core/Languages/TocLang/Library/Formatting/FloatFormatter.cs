namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>printf's <c>f</c>, <c>e</c> and <c>g</c> conversions.</summary>
internal static class FloatFormatter
{
    private const int DefaultPrecision = 6;
    private const int LeastPlainExponent = -4;

    public static void Write(FormatOutput output, in Conversion conversion, double value)
    {
        // The sign of a NaN depends on the processor that made it, so it is not shown.
        string sign = double.IsNegative(value) && !double.IsNaN(value) ? "-" : conversion.PositiveSign;
        bool isUpper = char.IsAsciiLetterUpper(conversion.Letter);
        if (!double.IsFinite(value))
        {
            ReadOnlySpan<byte> name = double.IsNaN(value) ? (isUpper ? "NAN"u8 : "nan"u8) : (isUpper ? "INF"u8 : "inf"u8);
            output.WriteField(conversion, name, sign);
            return;
        }

        (DecimalDigits number, long decimals, bool isScientific) = Round(conversion, DecimalDigits.Of(value));
        int point = isScientific ? 1 : number.Point;
        string exponent = isScientific ? $"{(isUpper ? 'E' : 'e')}{(number.Exponent < 0 ? '-' : '+')}{Math.Abs(number.Exponent):00}" : "";
        string separator = decimals > 0 || conversion.Alternate ? "." : "";
        int wholeDigits = Math.Max(point, 1);

        long after = output.OpenField(conversion, sign, wholeDigits + separator.Length + decimals + exponent.Length, conversion.ZeroPadded);
        WriteDigits(output, number.Digits, point - wholeDigits, wholeDigits);
        output.Write(separator);
        WriteDigits(output, number.Digits, point, decimals);
        output.Write(exponent);
        output.Fill(' ', after);
    }

    private static (DecimalDigits Number, long Decimals, bool IsScientific) Round(in Conversion conversion, DecimalDigits exact)
    {
        long precision = conversion.Precision ?? DefaultPrecision;
        switch (conversion.Letter)
        {
            case 'f' or 'F':
                return (exact.Round(exact.Point + precision), precision, false);
            case 'e' or 'E':
                return (exact.Round(precision + 1), precision, true);
            default:
                long significant = Math.Max(precision, 1);
                DecimalDigits number = exact.Round(significant);
                bool isScientific = number.Exponent < LeastPlainExponent || number.Exponent >= significant;
                long shown = conversion.Alternate ? significant : number.Digits.Length;
                return (number, Math.Max(shown - (isScientific ? 1 : number.Point), 0), isScientific);
        }
    }

    /// <summary>Writes a stretch of the digits as if zeros ran on without end before and after them.</summary>
    private static void WriteDigits(FormatOutput output, string digits, int start, long count)
    {
        long leading = Math.Clamp(-start, 0, count);
        ReadOnlySpan<char> stored = digits.AsSpan(Math.Clamp(start, 0, digits.Length));
        stored = stored[..(int)Math.Min(stored.Length, count - leading)];
        output.Fill('0', leading);
        output.Write(stored);
        output.Fill('0', count - leading - stored.Length);
    }
}
