namespace Toc.Core.Diagnostics;

/// <summary>Ends a compilation that cannot go on. Whoever throws it has already reported why.</summary>
internal sealed class CompilationStoppedException(Status status) : Exception(status.ToString())
{
    public Status Status { get; } = status;
}
