using Toc.Core.Runtime;

namespace Toc.Sandbox.Pool;

/// <summary>The sandbox's limits. Each property has the name of its setting.</summary>
internal sealed record SandboxOptions
{
    private static readonly Limits CoreLimits = new();

    public double CompileSeconds { get; init; } = CoreLimits.CompileTime.TotalSeconds;

    /// <summary>How long compile-time code may run in a worker that clients share; 0 keeps it out of them.</summary>
    public int SharedEvaluationMs { get; init; } = 50;

    public double RunSeconds { get; init; } = 10;

    /// <summary>Where the debugger cuts a run.</summary>
    public long DebugSteps { get; init; } = 100_000_000;

    public double InputWaitSeconds { get; init; } = 300;

    /// <summary>How long a request waits for a worker before the answer is "busy". The last of a large class needs much of it.</summary>
    public double QueueSeconds { get; init; } = 40;

    /// <summary>How long a worker is kept for a client that has stopped using it, or a spare for one that has stopped editing.</summary>
    public double IdleSeconds { get; init; } = 300;

    public int MemoryMiB { get; init; } = (int)(CoreLimits.MemoryBytes >> 20);

    public int OutputBytes { get; init; } = (int)CoreLimits.OutputBytes;

    public int VirtualFileBytes { get; init; } = (int)CoreLimits.VirtualFileBytes;

    public int Workers { get; init; } = 128;

    /// <summary>Workers kept warm for newcomers, besides one for each client who is editing and has none yet.</summary>
    public int SpareWorkers { get; init; } = 3;

    /// <summary>How often a new server edits a program in each language by itself. The JIT optimises a method after 30 calls.</summary>
    public int Rehearsals { get; init; } = 40;

    public int TotalMemoryMiB { get; init; } = HalfOfTheMachine();

    public long MemoryBytes => (long)MemoryMiB << 20;

    private static int HalfOfTheMachine()
    {
        // In a container with a memory limit, the runtime reports its own heap limit, which is three quarters of that.
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        bool isHeapLimit = GC.GetConfigurationVariables().GetValueOrDefault("GCHeapHardLimit") is long and > 0;
        return (int)Math.Max(64, ((isHeapLimit ? available / 3 * 4 : available) >> 20) / 2);
    }
}
