using System.Diagnostics;

namespace Toc.Core.Runtime;

/// <summary>
/// The time as a program sees it. Its first reading is the seed's moment, plus whatever it has slept, so that reading is the same
/// with and without the debugger. From there it goes on at the real pace, or under the debugger at 100 ns a step.
/// </summary>
internal sealed class ProgramClock(RunContext run)
{
    /// <summary>Compile-time code can be interrupted, and wakes this often to find out.</summary>
    private const int LongestNapMilliseconds = 10;

    /// <summary>A century, which is beyond any run's time and keeps a date within range.</summary>
    private const double LongestSleepSeconds = 100 * 365 * 86_400.0;

    /// <summary>How far the clock of a run that nobody seeded may be from the real one.</summary>
    private static readonly TimeSpan Tolerance = TimeSpan.FromSeconds(1);

    private readonly long _started = Stopwatch.GetTimestamp();
    private TimeSpan _slept;
    private DateTime? _zero;

    public static ProgramClock Current => RunContext.Current.Clock;

    /// <summary>From a start that is not defined.</summary>
    public TimeSpan Elapsed => run.Stepper is { } stepper ? new TimeSpan(stepper.Steps) + _slept : Stopwatch.GetElapsedTime(_started);

    public TimeSpan SinceUnixEpoch()
    {
        var elapsed = Elapsed;
        _zero ??= FirstReading() - elapsed;
        return _zero.Value + elapsed - DateTime.UnixEpoch;
    }

    public long UnixSeconds() => SinceUnixEpoch().Ticks / TimeSpan.TicksPerSecond;

    /// <summary>Under the debugger it only moves the clock.</summary>
    public void Sleep(double seconds)
    {
        run.Output.Flush();
        var (start, time) = (Elapsed, TimeSpan.FromSeconds(Math.Min(seconds, LongestSleepSeconds - _slept.TotalSeconds)));
        _slept += time;
        while (run.Stepper is null && (time - (Elapsed - start)).TotalMilliseconds is > 0 and double left)
        {
            RunContext.CheckStack();
            Thread.Sleep((int)Math.Min(Math.Ceiling(left), LongestNapMilliseconds));
        }
    }

    private DateTime FirstReading()
    {
        var (promised, real) = (run.Seed.Moment() + _slept, DateTime.UtcNow);
        return run is { Seed.IsFresh: true, Stepper: null } && (real - promised).Duration() > Tolerance ? real : promised;
    }
}
