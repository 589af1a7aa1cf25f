namespace Toc.Core.Runtime;

/// <summary>The limits that the core enforces itself. Run time is the host's to limit, by ending the process.</summary>
internal sealed record Limits
{
    private const long MiB = 1 << 20;

    public TimeSpan CompileTime { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>Sizes linear memory. The managed heap is limited by how the process is started.</summary>
    public long MemoryBytes { get; init; } = 512 * MiB;

    /// <summary>A small share is left for the managed heap, which holds the compiler and virtual files.</summary>
    public long LinearMemoryBytes => MemoryBytes - MemoryBytes / 32;

    public long OutputBytes { get; init; } = MiB;

    public long VirtualFileBytes { get; init; } = 16 * MiB;

    /// <summary>
    /// When set, compile-time code gets only this much in all, and beyond it the compilation ends as
    /// <see cref="Diagnostics.Status.OverBudget"/>. With no time at all, none is run.
    /// </summary>
    public EvaluationBudget? SharedEvaluation { get; init; }
}

internal sealed record EvaluationBudget(TimeSpan Time, long MemoryBytes);
