using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>time.h, and sleeping.</summary>
internal static class CTime
{
    [CFunction("time_t time(time_t *copy)")]
    public static long Time(long copy)
    {
        long seconds = ProgramClock.Current.UnixSeconds();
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
        var now = ProgramClock.Current.Elapsed;
        return (long)(now - (RunContext.Current.State<ClockStart>().Time ??= now)).TotalMicroseconds;
    }

    [CFunction("int usleep(unsigned microseconds)")]
    public static int Usleep(uint microseconds)
    {
        ProgramClock.Current.Sleep(microseconds / 1e6);
        return 0;
    }

    private sealed class ClockStart
    {
        public TimeSpan? Time { get; set; }
    }
}
