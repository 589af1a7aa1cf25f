using Toc.Core.Diagnostics;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>How a request went, whatever became of its worker.</summary>
/// <param name="Ending">Null if the program did not get to run.</param>
/// <param name="Message">A sentence on the limit or fault that cut the request short.</param>
internal sealed record Outcome(Findings Findings, RunEnding? Ending = null, string? Message = null)
{
    /// <summary>That of a run, which repeats it. Null for a request that only compiles.</summary>
    public long? Seed { get; init; }

    public Verdict Status => Ending?.Status ?? Findings.Status;

    public int? ExitCode => Ending?.ExitCode;

    /// <summary>The compiler's, and then the run's.</summary>
    public IReadOnlyList<DiagnosticView> Diagnostics => [.. Findings.Diagnostics, .. Ending?.Diagnostics ?? []];
}
