using System.Globalization;
using Toc.Testing;

namespace Toc.Load;

/// <summary>Resident memory in MiB.</summary>
/// <param name="Workers">The sum of their resident sizes, in which the code that they share counts for each of them.</param>
/// <param name="Repeated">How much of that sum is such code, beyond the one copy that the machine holds.</param>
internal sealed record ServiceMemory(double Host, double Workers, int WorkerCount, double Repeated)
{
    public double Total => Host + Workers - Repeated;

    public static ServiceMemory Of(PlaygroundServer server)
    {
        var workers = ProcessTree.ChildrenOf(server.ProcessId).Select(Resident).ToList();
        double repeated = workers.Select(worker => worker.OfFiles).OrderDescending().Skip(1).Sum();
        return new(Resident(server.ProcessId).All, workers.Sum(worker => worker.All), workers.Count, repeated);
    }

    /// <summary>The most that is seen while some work goes on.</summary>
    public static async Task<ServiceMemory> PeakDuringAsync(Task work, PlaygroundServer server)
    {
        var peak = Of(server);
        while (await Task.WhenAny(work, Task.Delay(TimeSpan.FromMilliseconds(500))) != work)
        {
            peak = Of(server) is var now && now.Total > peak.Total ? now : peak;
        }

        await work;
        return peak;
    }

    public override string ToString() =>
        $"host {Host:0} MiB, {WorkerCount} workers {Workers - Repeated:0} MiB ({Workers:0} with their shared code counted for each)";

    private static (double All, double OfFiles) Resident(int process) =>
        ProcessTree.Read(process, "statm")?.Split(' ') is [_, var all, var ofFiles, ..] ? (MiB(all), MiB(ofFiles)) : default;

    private static double MiB(string pages) => double.Parse(pages, CultureInfo.InvariantCulture) * Environment.SystemPageSize / (1 << 20);
}
