using System.Diagnostics;
using System.Globalization;

namespace Toc.Testing;

/// <summary>What Linux says about processes that a test or a benchmark started.</summary>
public static class ProcessTree
{
    private const int StateField = 0;
    private const int ParentField = 1;
    private const int NicenessField = 16;

    public static int[] ChildrenOf(int parent) => [.. Numbered("/proc").Where(process => Number(process, ParentField) == parent)];

    public static int[] ThreadsOf(int process) => [.. Numbered($"/proc/{process}/task")];

    /// <summary>An orphan that has ended may stay listed, as a zombie, where nothing adopts it.</summary>
    public static bool IsRunning(int process) => Field(process, StateField) is not (null or "Z");

    public static bool IsSuspended(int thread) => Field(thread, StateField) == "T";

    /// <param name="signal">Such as <c>TERM</c>.</param>
    public static async Task SignalAsync(int process, string signal)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {process.ToString(CultureInfo.InvariantCulture)}"]);
        await kill.WaitForExitAsync();
    }

    public static Task UntilEndedAsync(int process) =>
        Eventually.HoldsAsync(() => !IsRunning(process), () => $"Process {process} still runs.");

    public static int? Niceness(int thread) => Number(thread, NicenessField);

    /// <summary>One of the files of a process or thread; null if that has ended.</summary>
    public static string? Read(int process, string file)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/{file}");
        }
        catch (IOException)
        {
            return null;
        }
    }

    private static IEnumerable<int> Numbered(string directory) => Directory.EnumerateDirectories(directory)
        .Select(path => int.TryParse(Path.GetFileName(path), CultureInfo.InvariantCulture, out int number) ? number : 0)
        .Where(number => number > 0);

    // Counted from the end of the process's name, which may hold spaces.
    private static string? Field(int process, int index) => Read(process, "stat")?.Split(") ")[^1].Split(' ').ElementAtOrDefault(index);

    private static int? Number(int process, int index) =>
        Field(process, index) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
