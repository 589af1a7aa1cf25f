using System.Globalization;
using Toc.Testing;

namespace Toc.Load;

/// <summary>Resident memory in MiB. Pages that processes share count for each of them, so the total errs on the high side.</summary>
internal sealed record ServiceMemory(double Host, double Workers, int WorkerCount)
{
    public double Total => Host + Workers;

    public static ServiceMemory Of(PlaygroundServer server)
    {
        int[] workers = ProcessTree.ChildrenOf(server.ProcessId);
        return new(Resident(server.ProcessId), workers.Sum(Resident), workers.Length);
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

    public override string ToString() => $"host {Host:0} MiB, {WorkerCount} workers {Workers:0} MiB";

    private static double Resident(int process) => ProcessTree.Read(process, "statm")?.Split(' ') is [_, var pages, ..]
        ? double.Parse(pages, CultureInfo.InvariantCulture) * Environment.SystemPageSize / (1 << 20)
        : 0;
}
