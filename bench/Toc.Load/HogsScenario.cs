using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>Four clients start their greedy programs again as soon as a limit ends them, while others say hello.</summary>
internal sealed class HogsScenario(TimeSpan duration) : IScenario
{
    private static readonly TimeSpan WarmingSpares = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan BetweenHellos = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan BetweenNewcomers = TimeSpan.FromSeconds(2);

    public string Title => $"Hello programs beside two endless loops and two memory hogs, for {duration.TotalSeconds} s";

    public async Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop)
    {
        await Task.Delay(WarmingSpares, stop);
        using var over = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Samples hogs = new(), regular = new(), newcomers = new();
        Sample[] greedy = [Sample.EndlessLoop, Sample.MemoryHog, Sample.EndlessLoop, Sample.MemoryHog];
        var hogging = Task.WhenAll(greedy.Select(program => HogAsync(server, program, hogs, over.Token)));
        await Task.Delay(BetweenNewcomers, stop);

        await using var visitor = await Visitor.ConnectAsync(server, stop);
        var greeting = Task.WhenAll(
            RepeatAsync(BetweenHellos, regular, hello => visitor.RunAsync(hello, stop), stop),
            RepeatAsync(BetweenNewcomers, newcomers, hello => VisitOnceAsync(server, hello, stop), stop));
        var memory = await ServiceMemory.PeakDuringAsync(greeting, server);
        await over.CancelAsync();
        await hogging.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        Judge("hello, p95", regular, report);
        Judge("a new client's hello, p95", newcomers, report);
        Report.Note("greedy runs that came to an end", $"{hogs.Count}, of which {hogs.Errors.Count} not at the limit expected");
        Report.ListErrors(hogs);
        Report.Note("peak memory", memory.ToString());
    }

    private static void Judge(string measure, Samples samples, Report report)
    {
        report.Below(measure, samples.Percentile(95), 1000, "ms");
        Report.Note("", samples.Spread);
        report.NoErrors(samples);
    }

    private static async Task HogAsync(PlaygroundServer server, Sample program, Samples samples, CancellationToken over)
    {
        await using var visitor = await Visitor.ConnectAsync(server, over);
        while (!over.IsCancellationRequested)
        {
            await samples.TakeAsync(Stopwatch.GetTimestamp(), () => visitor.RunAsync(program, over));
        }
    }

    private static async Task<string?> VisitOnceAsync(PlaygroundServer server, Sample hello, CancellationToken stop)
    {
        await using var visitor = await Visitor.ConnectAsync(server, stop);
        return await visitor.RunAsync(hello, stop);
    }

    private async Task RepeatAsync(TimeSpan pause, Samples samples, Func<Sample, Task<string?>> greet, CancellationToken stop)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; await Task.Delay(pause, stop))
        {
            await samples.TakeAsync(Stopwatch.GetTimestamp(), () => greet(Sample.Hello(samples.Count)));
        }
    }
}
