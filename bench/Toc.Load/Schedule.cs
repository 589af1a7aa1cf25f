using System.Diagnostics;

namespace Toc.Load;

internal static class Schedule
{
    /// <returns>When what comes next is due, which is earlier than now if the caller was held up.</returns>
    public static async Task<long> WaitUntilAsync(long start, TimeSpan time, CancellationToken stop)
    {
        long due = start + (long)(time.TotalSeconds * Stopwatch.Frequency);
        var remaining = Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp(), due);
        if (remaining <= TimeSpan.Zero)
        {
            return due;
        }

        await Task.Delay(remaining, stop);
        return Math.Min(due, Stopwatch.GetTimestamp());
    }
}
