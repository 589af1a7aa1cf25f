using System.Diagnostics;
using Toc.Load;

namespace Toc.Bench;

/// <summary>The wait for an answer, as the client sees it. No two requests carry the same program.</summary>
internal static class Latency
{
    /// <summary>
    /// A few minutes of typing. A new server is slower for its first second or two, while the JIT recompiles the compiler.
    /// </summary>
    private const int EditsPerSample = 10;

    public static async Task HelloAsync(Bench bench)
    {
        foreach (string language in Sample.Languages)
        {
            var times = await Bench.InterleaveAsync(bench.Samples, number => PostHelloAsync(bench, Hello(language, number)), CHello(bench));
            Comparison medians = new(times.Measured.Median(), times.Baseline.Median());
            bench.Results.Add($"A changed hello in {language} against gcc -O0", medians, new(0.5, 0.15));
        }
    }

    /// <summary>HTTP clients are known by their address, so on one machine only a hub connection can be a new client.</summary>
    public static async Task FirstRunAsync(Bench bench)
    {
        foreach (string language in Sample.Languages)
        {
            var times = await Bench.InterleaveAsync(bench.Rounds, number => VisitAsync(bench, Hello(language, number)), CHello(bench));
            Comparison medians = new(times.Measured.Median(), times.Baseline.Median());
            bench.Results.Add($"A new client's first hello in {language} against gcc -O0", medians, new(2, 0.5));
        }
    }

    public static async Task EditAsync(Bench bench)
    {
        await using var visitor = await Visitor.ConnectAsync(bench.Server, bench.Stop);
        foreach (string language in Sample.Languages)
        {
            List<double> times = [];
            while (times.Count < bench.Samples * EditsPerSample)
            {
                times.Add(await EditAsync(bench, visitor, language, times.Count));
            }

            bench.Results.Add($"An edit of 200 lines of {language} to diagnostics, AST and IR", times.Median(), new(30, 10, " ms"));
        }
    }

    /// <summary>The first edits that a server ever sees, a few seconds after it has started.</summary>
    public static async Task FirstEditsAsync(Bench bench)
    {
        foreach (string language in Sample.Languages)
        {
            await bench.Server.RestartAsync();
            await bench.SettleAsync();
            await using var visitor = await Visitor.ConnectAsync(bench.Server, bench.Stop);
            var times = await Bench.InterleaveAsync(bench.Samples, edit => EditAsync(bench, visitor, language, edit), CHello(bench));
            Comparison medians = new(times.Measured.Median(), times.Baseline.Median());
            string measure = $"A new server's first {bench.Samples} edits of 200 lines of {language} against gcc -O0";
            bench.Results.Add(measure, medians.Ratio, new(0.2, 0.1), $"{medians}; the very first took {times.Measured[0]:0} ms");
        }
    }

    /// <summary>The same edits as the page sends them, with hints, and the listings packed.</summary>
    public static async Task PageEditAsync(Bench bench)
    {
        await using var visitor = await Visitor.ConnectAsync(bench.Server, bench.Stop);
        foreach (string language in Sample.Languages)
        {
            List<double> checks = [], listings = [];
            while (checks.Count < bench.Samples * EditsPerSample)
            {
                var program = LongPrograms.After(checks.Count, language);
                long started = Stopwatch.GetTimestamp();
                checks.Add(await Bench.TimeAsync(() => visitor.InspectAsync(program, ["hints", "ast", "ir"], bench.Stop)));
                await visitor.Listed;
                listings.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            }

            string measure = $"The page's edit of 200 lines of {language} to its last listing";
            bench.Results.Add(measure, listings.Median(), new(30, 10, " ms"), $"diagnostics after {checks.Median():0.0} ms");
        }
    }

    public static Sample Hello(string language, int number) =>
        Sample.Hello((number * Sample.Languages.Count) + Sample.Languages.ToList().IndexOf(language));

    private static Task<double> EditAsync(Bench bench, Visitor visitor, string language, int edit)
    {
        var program = LongPrograms.After(edit, language);
        return Bench.TimeAsync(() => visitor.AnalyzeAsync(program, ["ast", "ir"], bench.Stop));
    }

    private static Task<double> PostHelloAsync(Bench bench, Sample hello) => Bench.TimeAsync(async () =>
    {
        await bench.PostAsync("api/run", hello);
        return null;
    });

    private static async Task<double> VisitAsync(Bench bench, Sample hello)
    {
        double time;
        await using (var visitor = await Visitor.ConnectAsync(bench.Server, bench.Stop))
        {
            time = await Bench.TimeAsync(() => visitor.RunAsync(hello, bench.Stop));
        }

        // The worker's replacement must compete with neither the baseline nor the next client.
        await bench.SettleAsync();
        return time;
    }

    private static Func<int, Task<double>> CHello(Bench bench) => number => Bench.TimeAsync(async () =>
    {
        string source = $$"""
            #include <stdio.h>
            int main(void) { puts("Hello {{number}}"); }
            """;
        await Gcc.TimeAsync(await bench.Gcc.BuildAsync(source, "-O0", bench.Stop), $"Hello {number}\n", bench.Stop);
        return null;
    });
}
