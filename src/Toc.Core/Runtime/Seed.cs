namespace Toc.Core.Runtime;

/// <summary>
/// All that a run depends on beside its program and input. It also names the moment at which the run's clock starts, so that a
/// program that seeds itself from the time does the same again: the low 32 bits count seconds, and the rest microseconds.
/// </summary>
/// <param name="IsFresh">Nobody chose it, so the run should see the real time.</param>
internal sealed record Seed(long Value, bool IsFresh = false)
{
    /// <summary>The largest whole number that JavaScript holds exactly.</summary>
    public const long Largest = (1L << 53) - 1;

    private static readonly DateTime Zero = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>The seed whose moment is now.</summary>
    public static Seed Fresh()
    {
        var now = DateTime.UtcNow;
        long seconds = (now.Ticks / TimeSpan.TicksPerSecond) - (Zero.Ticks / TimeSpan.TicksPerSecond);
        long microseconds = now.Ticks % TimeSpan.TicksPerSecond / TimeSpan.TicksPerMicrosecond;
        return new((microseconds << 32) | (uint)seconds, IsFresh: true);
    }

    public DateTime Moment() => Zero.AddTicks(((int)Value * TimeSpan.TicksPerSecond) + ((Value >> 32) * TimeSpan.TicksPerMicrosecond));
}
