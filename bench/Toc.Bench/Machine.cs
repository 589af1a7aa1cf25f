using System.Runtime.InteropServices;

namespace Toc.Bench;

internal static class Machine
{
    private const string CpuInfo = "/proc/cpuinfo";

    public static async Task<string> DescribeAsync(CancellationToken stop)
    {
        string[] lines = File.Exists(CpuInfo) ? await File.ReadAllLinesAsync(CpuInfo, stop) : [];
        string? model = Array.Find(lines, line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim();
        double memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30);
        string gcc = await Gcc.OutputOfAsync("gcc", ["-dumpfullversion", "-dumpversion"], stop);
        return $"{model ?? "An unnamed processor"} ({RuntimeInformation.OSArchitecture}), "
            + $"{Environment.ProcessorCount} cores, {memory:0.#} GiB; "
            + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}; gcc {gcc.Trim()}.";
    }
}
