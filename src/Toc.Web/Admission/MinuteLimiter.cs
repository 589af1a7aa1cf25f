using System.Threading.RateLimiting;

namespace Toc.Web.Admission;

/// <summary>Allows each sender so many of something a minute.</summary>
/// <param name="perMinute">0 is no limit.</param>
/// <param name="things">What is counted, for the refusal: <c>runs</c>.</param>
internal class MinuteLimiter(int perMinute, string things) : IDisposable
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private readonly PartitionedRateLimiter<string>? _senders = perMinute == 0
        ? null
        : PartitionedRateLimiter.Create((string sender) =>
            RateLimitPartition.GetFixedWindowLimiter(sender, _ => new() { PermitLimit = perMinute, Window = Minute }));

    /// <exception cref="RefusedException">The sender has had its share.</exception>
    public void Count(string sender)
    {
        using var permit = _senders?.AttemptAcquire(sender);
        if (permit is { IsAcquired: false })
        {
            throw new RefusedException(StatusCodes.Status429TooManyRequests, $"Too many {things}: the limit is {perMinute} a minute.")
            {
                RetryAfter = Minute,
            };
        }
    }

    public void Dispose() => _senders?.Dispose();
}

/// <summary>One count for each address, which the hub and the HTTP API share.</summary>
internal sealed class RunLimiter(RequestLimits limits) : MinuteLimiter(limits.RunsPerMinute, "runs");
