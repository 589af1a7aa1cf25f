using System.Diagnostics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>time.h, and sleeping.</summary>
internal static class CTime
{
    /// <summary>Compile-time code can be interrupted, and wakes this often to find out.</summary>
    private const int LongestNapMilliseconds = 10;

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

    [CFunction("int usleep(unsigned microseconds)")]
    public static int Usleep(uint microseconds)
    {
        RunContext.Current.Output.Flush();
        long start = Stopwatch.GetTimestamp();
        while ((microseconds / 1000.0) - Stopwatch.GetElapsedTime(start).TotalMilliseconds is > 0 and double left)
        {
            RunContext.CheckStack();
            Thread.Sleep((int)Math.Min(Math.Ceiling(left), LongestNapMilliseconds));
        }

        return 0;
    }
}
