using System.Globalization;
using Toc.Core.Debugging;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>What the user is told when a limit ends a request.</summary>
internal static class Interruptions
{
    public static Interruption Stopped { get; } = new(Verdict.Stopped, "The program was stopped.");

    public static Interruption ShutDown { get; } = new(Verdict.Stopped, "The program was stopped because the server is shutting down.");

    public static Interruption GaveWay { get; } =
        new(Verdict.Stopped, "The program was waiting for input, and the server needed its place.");

    public static Interruption ShortOfMemory { get; } =
        new(Verdict.MemoryLimit, "The server ran short of memory, and this program was using the most.");

    public static Interruption CompileTime(SandboxOptions options) =>
        new(Verdict.TimeLimit, $"Compiling took longer than the limit of {Seconds(options.CompileSeconds)}.");

    public static Interruption RunTime(SandboxOptions options) =>
        new(Verdict.TimeLimit, $"The program ran for longer than the limit of {Seconds(options.RunSeconds)}.");

    public static Interruption Truncated(SandboxOptions options, RunTotals run) => run switch
    {
        _ when run.Steps == options.DebugSteps => new(Verdict.TimeLimit, $"The run was cut at the debugger's limit of {run.Steps} steps."),
        _ when run.Steps == run.CompileSteps => CompileTime(options),
        _ => RunTime(options),
    };

    public static Interruption InputWait(SandboxOptions options) =>
        new(Verdict.TimeLimit, $"The program waited for input for longer than the limit of {Seconds(options.InputWaitSeconds)}.");

    public static Interruption Memory(SandboxOptions options) =>
        new(Verdict.MemoryLimit, $"The program needed more memory than the limit of {Size(options.MemoryBytes)}.");

    public static Interruption Output(SandboxOptions options) =>
        new(Verdict.OutputLimit, $"The output was cut at the limit of {Size(options.OutputBytes)}.");

    /// <summary>In the largest unit that states it exactly.</summary>
    public static string Size(long bytes) => bytes switch
    {
        > 0 when bytes % (1 << 20) == 0 => $"{bytes >> 20} MiB",
        > 0 when bytes % (1 << 10) == 0 => $"{bytes >> 10} KiB",
        _ => $"{bytes} bytes",
    };

    private static string Seconds(double seconds) => string.Create(CultureInfo.InvariantCulture, $"{seconds} s");
}
