using Toc.Load;

namespace Toc.Bench;

/// <summary>The resident memory of the workers that a new server keeps warm, shared pages included.</summary>
internal static class WorkerMemory
{
    public static Task MeasureAsync(Bench bench)
    {
        var memory = ServiceMemory.Of(bench.Server);
        double mean = memory.WorkerCount > 0 ? memory.Workers / memory.WorkerCount : throw new WrongResultException("no worker was found");
        bench.Results.Add("Memory of a warm idle worker", mean, new(100, 50, " MiB"), $"the mean of {memory.WorkerCount}");
        return Task.CompletedTask;
    }
}
