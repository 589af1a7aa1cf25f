using System.Text.Json.Serialization;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Inspection;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Api;

/// <summary>The reply of <c>/api/debug</c>: the whole run's totals, and the program at the step where the move ended.</summary>
internal class DebugResponse(Outcome outcome)
{
    private readonly DebugReport _report = outcome.Findings.Report ?? DebugReport.Empty;

    public Verdict Status => outcome.Status;

    public int? ExitCode => _report.Totals.ExitCode;

    public IReadOnlyList<DiagnosticView> Diagnostics => outcome.Diagnostics;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Message => outcome.Message;

    public long Steps => _report.Totals.Steps;

    public long CompileSteps => _report.Totals.CompileSteps;

    public bool Truncated => _report.Totals.IsTruncated;

    public bool WantsInput => _report.Totals.WantsInput;

    public long Step => _report.View.Step;

    public Phase Phase => _report.View.Phase;

    public bool Found => _report.IsFound;

    public IReadOnlyList<FrameView> Frames => _report.View.Frames;

    public int MoreFrames => _report.View.MoreFrames;

    public IReadOnlyList<Variable> Globals => _report.View.Globals;

    public IReadOnlyDictionary<string, ObjectView> Objects => _report.View.Objects.DistinctBy(one => one.Ref).ToDictionary(one => one.Ref);

    public IReadOnlyList<Breakpoint> Breakpoints => _report.Breakpoints;

    public string Stdout => _report.Stdout.Text;

    public int StdoutLength => _report.Stdout.Length;

    public string StdoutAfter => _report.Stdout.After;

    public string Stderr => _report.Stderr.Text;

    public int StderrLength => _report.Stderr.Length;

    public string StderrAfter => _report.Stderr.After;
}
