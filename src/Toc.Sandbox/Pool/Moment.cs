namespace Toc.Sandbox.Pool;

/// <summary>The time at which it was made, by the pool's clock.</summary>
internal readonly struct Moment(TimeProvider time)
{
    private readonly long _timestamp = time.GetTimestamp();

    public TimeSpan Age => time.GetElapsedTime(_timestamp);
}
