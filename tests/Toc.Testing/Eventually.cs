using System.Diagnostics;

namespace Toc.Testing;

/// <summary>Waits for something that another process is about to do.</summary>
public static class Eventually
{
    // Generous, because it only matters when a test is about to fail.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    public static Task HoldsAsync(Func<bool> condition, Func<string> failure) => HoldsAsync(() => Task.FromResult(condition()), failure);

    public static async Task HoldsAsync(Func<Task<bool>> condition, Func<string> failure)
    {
        long start = Stopwatch.GetTimestamp();
        while (!await condition())
        {
            if (Stopwatch.GetElapsedTime(start) > Patience)
            {
                throw new TimeoutException(failure());
            }

            await Task.Delay(25);
        }
    }
}
