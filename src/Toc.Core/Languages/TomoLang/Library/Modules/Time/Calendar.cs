using System.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Time;

/// <summary>Between seconds since 1970 and what a clock shows, in the years 1 to 9999.</summary>
internal static class Calendar
{
    private const int MonthsPerYear = 12;

    private static readonly long Earliest = DateTimeOffset.MinValue.ToUnixTimeSeconds();
    private static readonly long Latest = DateTimeOffset.MaxValue.ToUnixTimeSeconds();

    /// <summary>The format that a code such as <c>%F</c> is short for, in writing and in reading.</summary>
    public static string? Expansion(char code) => code switch
    {
        'F' => "%Y-%m-%d",
        'R' => "%H:%M",
        'T' or 'X' => "%H:%M:%S",
        'r' => "%I:%M:%S %p",
        'D' or 'x' => "%m/%d/%y",
        'c' => "%a %b %e %T %Y",
        _ => null,
    };

    public static DateTime Reading(long seconds, Zone zone) => seconds >= Earliest - zone.Offset && seconds <= Latest - zone.Offset
        ? DateTimeOffset.FromUnixTimeSeconds(seconds + zone.Offset).DateTime
        : throw OutOfRange();

    /// <summary>For a clock that shows UTC. Fields out of range roll over, the month first.</summary>
    public static BigInteger Seconds(BigInteger year, BigInteger month, BigInteger day, BigInteger hour, BigInteger minute)
    {
        var (wholeYears, months) = BigInteger.DivRem((year * MonthsPerYear) + month - 1, MonthsPerYear);
        if (wholeYears < DateTime.MinValue.Year || wholeYears > DateTime.MaxValue.Year)
        {
            throw OutOfRange();
        }

        var monthStart = new DateTimeOffset((int)wholeYears, (int)months + 1, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();
        return monthStart + ((((((day - 1) * 24) + hour) * 60) + minute) * 60);
    }

    private static FaultException OutOfRange() => Failures.BadArgument("The time is outside the years 1 to 9999.");
}
