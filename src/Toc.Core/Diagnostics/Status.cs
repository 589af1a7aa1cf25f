namespace Toc.Core.Diagnostics;

/// <summary>How a compilation or a run ended.</summary>
internal enum Status
{
    Ok,
    CompileError,
    RuntimeError,
    TimeLimit,
    MemoryLimit,
    OutputLimit,
    InternalError,

    /// <summary>Compile-time code outgrew the small budget it was given; compile again with the full limits.</summary>
    OverBudget,
}
