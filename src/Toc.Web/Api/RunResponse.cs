using System.Text.Json.Serialization;
using Toc.Core.Diagnostics;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Api;

/// <summary>The reply of <c>/api/run</c> and <c>/api/compile</c>.</summary>
internal sealed record RunResponse(
    Verdict Status,
    int? ExitCode,
    string Stdout,
    string Stderr,
    IReadOnlyList<DiagnosticView> Diagnostics,
    Timings Timings,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Message = null) : Listings
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? Seed { get; init; }

    public static RunResponse Of(Outcome outcome, string stdout = "", string stderr = "") =>
        new(outcome.Status, outcome.ExitCode, stdout, stderr, outcome.Diagnostics, Timings.Of(outcome), outcome.Message)
        {
            Findings = outcome.Findings,
            Seed = outcome.Seed,
        };
}

internal sealed record Timings(double CompileMs, double RunMs)
{
    public static Timings Of(Outcome outcome) =>
        new(Milliseconds(outcome.Findings.CompileTime), Milliseconds(outcome.Ending?.RunTime ?? TimeSpan.Zero));

    private static double Milliseconds(TimeSpan time) => Math.Round(time.TotalMilliseconds, 3);
}

internal sealed record LimitsResponse(int SourceBytes, int Files, int StdinBytes, int OutputBytes, double RunSeconds);
