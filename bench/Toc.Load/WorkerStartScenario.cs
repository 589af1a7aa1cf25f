using System.Diagnostics;
using Toc.Testing;

namespace Toc.Load;

/// <summary>
/// A new client runs each example. What counts is all the processor time of the worker that it got, up to the end of that run, so
/// nothing is gained by leaving the warming up to the first program.
/// </summary>
/// <param name="baseline">Another build's <c>tocplay.dll</c>, which is measured by turns with this one.</param>
internal sealed class WorkerStartScenario(FileInfo? baseline) : IScenario
{
    private static readonly TimeSpan Stillness = TimeSpan.FromMilliseconds(400);

    public string Title => "Processor time to start a worker and run its first program, the mean over the examples";

    public async Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop)
    {
        await using var other = baseline is null
            ? null
            : await PlaygroundServer.StartAsync(url => Tocplay.Isolated(new("dotnet", [baseline.FullName, "--urls", url])));
        foreach (var examples in ConformanceCase.Names("examples").Select(Sample.Example).GroupBy(example => example.Language))
        {
            List<Cost> ours = [], theirs = [];
            foreach (var example in examples)
            {
                ours.Add(await VisitAsync(server, example, stop));
                if (other is not null)
                {
                    theirs.Add(await VisitAsync(other, example, stop));
                }
            }

            Report.Note(examples.Key, Cost.Mean(ours).ToString());
            if (other is not null)
            {
                Report.Note("in the baseline", Cost.Mean(theirs).ToString());
                report.Below("against the baseline", Cost.Mean(ours).Total / Cost.Mean(theirs).Total, 0.4, "x");
            }
        }
    }

    private static async Task<Cost> VisitAsync(PlaygroundServer server, Sample example, CancellationToken stop)
    {
        var warm = await TimesOnceStillAsync(server, stop);
        Dictionary<int, double> used;
        await using (var visitor = await Visitor.ConnectAsync(server, stop))
        {
            used = await visitor.RunAsync(example, stop) is { } wrong ? throw new InvalidOperationException(wrong) : Times(server);
        }

        // The worker that it got is the one that ends when it leaves.
        await Eventually.HoldsAsync(() => !used.Keys.All(ProcessTree.IsRunning), () => "No worker ended.");
        int worker = used.Keys.Single(process => !ProcessTree.IsRunning(process));
        return new(warm[worker], used[worker]);
    }

    private static async Task<Dictionary<int, double>> TimesOnceStillAsync(PlaygroundServer server, CancellationToken stop)
    {
        Dictionary<int, double> before, now = Times(server);
        do
        {
            await Task.Delay(Stillness, stop);
            (before, now) = (now, Times(server));
        }
        while (!now.SequenceEqual(before));
        return now;
    }

    /// <summary>Each worker's milliseconds so far.</summary>
    private static Dictionary<int, double> Times(PlaygroundServer server) => ProcessTree.ChildrenOf(server.ProcessId).ToDictionary(
        worker => worker,
        worker =>
        {
            using var process = Process.GetProcessById(worker);
            return process.TotalProcessorTime.TotalMilliseconds;
        });

    private sealed record Cost(double Start, double Total)
    {
        public static Cost Mean(List<Cost> costs) => new(costs.Average(cost => cost.Start), costs.Average(cost => cost.Total));

        public override string ToString() => $"{Total:0} ms, of which {Total - Start:0} in the first run";
    }
}
