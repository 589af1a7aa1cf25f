namespace Toc.Core.Diagnostics;

/// <summary>How a program fared up to the end of one step: analysing, building or running.</summary>
/// <param name="Diagnostics">Those of compiling, in the order of the program's files and lines, and then those of the run.</param>
internal record StepResult(Status Status, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Our own failure, when the status is <see cref="Status.InternalError"/>.</summary>
    public Exception? InternalError { get; init; }
}
