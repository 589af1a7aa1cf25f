using System.Globalization;
using System.Text;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Time;

/// <summary>C's <c>strftime</c> in the C locale.</summary>
internal sealed class TimeFormatter(long seconds, Zone zone)
{
    private const string Flags = "-_0^";
    private const int DaysPerWeek = 7;

    private readonly DateTime _time = Calendar.Reading(seconds, zone);

    private static DateTimeFormatInfo Names => DateTimeFormatInfo.InvariantInfo;

    private int DaysSinceMonday => ((int)_time.DayOfWeek + DaysPerWeek - 1) % DaysPerWeek;

    private int HourOfTwelve => ((_time.Hour + 11) % 12) + 1;

    public string Format(ReadOnlySpan<char> format)
    {
        var output = new StringBuilder();
        while (format.IndexOf('%') is >= 0 and var start)
        {
            var flag = format[start..] is [_, var next, ..] && Flags.Contains(next) ? next : default(char?);
            var end = start + (flag is null ? 2 : 3);
            if (end > format.Length)
            {
                break;
            }

            var field = Field(format[end - 1], flag);
            output.Append(format[..(field is null ? end : start)]).Append(flag == '^' ? field?.ToUpperInvariant() : field);
            format = format[end..];
        }

        return output.Append(format).ToString();
    }

    private string? Field(char code, char? flag)
    {
        if (Number(code) is not var (value, width, usualFill))
        {
            return Calendar.Expansion(code) is { } longer ? Format(longer) : Word(code);
        }

        var fill = flag switch { '_' => ' ', '0' => '0', _ => usualFill };
        return value.ToString(CultureInfo.InvariantCulture).PadLeft(flag == '-' ? 0 : width, fill);
    }

    private (long Value, int Width, char Fill)? Number(char code) => code switch
    {
        'Y' => (_time.Year, 1, '0'),
        'C' => (_time.Year / 100, 2, '0'),
        'y' => (_time.Year % 100, 2, '0'),
        'm' => (_time.Month, 2, '0'),
        'd' => (_time.Day, 2, '0'),
        'e' => (_time.Day, 2, ' '),
        'H' => (_time.Hour, 2, '0'),
        'k' => (_time.Hour, 2, ' '),
        'I' => (HourOfTwelve, 2, '0'),
        'l' => (HourOfTwelve, 2, ' '),
        'M' => (_time.Minute, 2, '0'),
        'S' => (_time.Second, 2, '0'),
        'j' => (_time.DayOfYear, 3, '0'),
        'u' => (DaysSinceMonday + 1, 1, '0'),
        'w' => ((int)_time.DayOfWeek, 1, '0'),
        'U' => (Week((int)_time.DayOfWeek), 2, '0'),
        'W' => (Week(DaysSinceMonday), 2, '0'),
        'V' => (ISOWeek.GetWeekOfYear(_time), 2, '0'),
        'G' => (ISOWeek.GetYear(_time), 1, '0'),
        'g' => (ISOWeek.GetYear(_time) % 100, 2, '0'),
        's' => (seconds, 1, '0'),
        _ => null,
    };

    private string? Word(char code) => code switch
    {
        'B' => Names.GetMonthName(_time.Month),
        'b' or 'h' => Names.GetAbbreviatedMonthName(_time.Month),
        'A' => Names.GetDayName(_time.DayOfWeek),
        'a' => Names.GetAbbreviatedDayName(_time.DayOfWeek),
        'p' => _time.Hour < 12 ? "AM" : "PM",
        'P' => _time.Hour < 12 ? "am" : "pm",
        'z' => $"{(zone.Offset < 0 ? '-' : '+')}{Math.Abs(zone.Offset) / 3600:00}{Math.Abs(zone.Offset) / 60 % 60:00}",
        'Z' => zone.Label,
        'n' => "\n",
        't' => "\t",
        '%' => "%",
        _ => null,
    };

    /// <summary>The days before the year's first whole week are week 0.</summary>
    private int Week(int daysIntoWeek) => (_time.DayOfYear - 1 - daysIntoWeek + DaysPerWeek) / DaysPerWeek;
}
