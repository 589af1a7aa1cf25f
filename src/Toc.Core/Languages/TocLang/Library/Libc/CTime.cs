using System.Diagnostics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>time.h.</summary>
internal static class CTime
{
    [CFunction("time_t time(time_t *copy)")]
    public static long Time(long copy)
    {
        long seconds = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        if (copy != 0)
        {
            RunContext.Current.Memory.Write(copy, seconds);
        }

        return seconds;
    }

    /// <summary>Microseconds, as on Linux. C leaves the start open; here it is the run's first call.</summary>
    [CFunction("clock_t clock(void)")]
    public static long Clock()
    {
        var watch = RunContext.Current.State<Stopwatch>();
        watch.Start();
        return (long)watch.Elapsed.TotalMicroseconds;
    }
}
