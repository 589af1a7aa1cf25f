using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Toc.Sandbox.Pool;

/// <summary>What the host asks of the kernel about a worker, so that it need not take the worker's word.</summary>
[SupportedOSPlatform("linux")]
internal static partial class LinuxProcess
{
    private const int OneThread = 0;

    /// <summary>Gets about a tenth of a processor that it shares with a thread of normal priority.</summary>
    private const int LowPriority = 10;

    private static readonly TimeSpan ClockTick = TimeSpan.FromMilliseconds(10);
    private static readonly Range UserAndSystemTime = 11..13;

    /// <summary>Without the pages of files, which are the runtime and our own code: all workers share one copy of those.</summary>
    public static long ResidentBytes(int processId) => File.ReadLines($"/proc/{processId}/status")
        .Where(line => line.StartsWith("RssAnon:", StringComparison.Ordinal) || line.StartsWith("RssShmem:", StringComparison.Ordinal))
        .Sum(line => long.Parse(line.Split(':')[1].Replace("kB", "", StringComparison.Ordinal), CultureInfo.InvariantCulture) << 10);

    /// <summary>None once the process has ended.</summary>
    public static int[] Threads(int processId)
    {
        try
        {
            return [.. Directory.EnumerateDirectories($"/proc/{processId}/task")
                .Select(path => int.Parse(Path.GetFileName(path), CultureInfo.InvariantCulture))];
        }
        catch (IOException)
        {
            return [];
        }
    }

    public static TimeSpan ProcessorTime(int processId, IEnumerable<int> threads) =>
        ClockTick * threads.Sum(thread => ClockTicks(processId, thread));

    /// <summary>Cannot be undone without privileges. It fails, harmlessly, for a thread that has ended.</summary>
    public static void LowerPriority(IEnumerable<int> threads)
    {
        foreach (int thread in threads)
        {
            _ = SetPriority(OneThread, thread, LowPriority);
        }
    }

    private static long ClockTicks(int processId, int thread)
    {
        try
        {
            string[] afterName = File.ReadAllText($"/proc/{processId}/task/{thread}/stat").Split(") ")[^1].Split(' ');
            return afterName[UserAndSystemTime].Sum(ticks => long.Parse(ticks, CultureInfo.InvariantCulture));
        }
        catch (IOException)
        {
            return 0;
        }
    }

    [LibraryImport("libc", EntryPoint = "setpriority")]
    private static partial int SetPriority(int which, int who, int niceness);
}
