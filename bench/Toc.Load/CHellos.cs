using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>What a class would wait if each had a C hello compiled by <c>gcc -O0</c> and run, two at a time.</summary>
internal static class CHellos
{
    private const int Rounds = 3;

    /// <returns>The median of a few rounds.</returns>
    public static async Task<double> MillisecondsAsync(int count, CancellationToken stop)
    {
        using var work = new TemporaryDirectory();
        List<double> rounds = [];
        while (rounds.Count < Rounds)
        {
            long start = Stopwatch.GetTimestamp();
            await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 2, CancellationToken = stop }, GreetAsync);
            rounds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return rounds.Order().ElementAt(Rounds / 2);

        async ValueTask GreetAsync(int number, CancellationToken stop)
        {
            string source = work.Write($"{number}.c", $"#include <stdio.h>\nint main(void) {{ puts(\"Hello {number}\"); }}\n");
            await ExpectAsync("", "gcc", ["-O0", source, "-o", work.PathOf($"{number}")], stop);
            await ExpectAsync($"Hello {number}\n", work.PathOf($"{number}"), [], stop);
        }
    }

    private static async Task ExpectAsync(string expected, string command, string[] arguments, CancellationToken stop)
    {
        using var process = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
        string output = await process.StandardOutput.ReadToEndAsync(stop);
        await process.WaitForExitAsync(stop);
        if (process.ExitCode != 0 || output != expected)
        {
            throw new InvalidOperationException($"The baseline's {command} failed.");
        }
    }
}
