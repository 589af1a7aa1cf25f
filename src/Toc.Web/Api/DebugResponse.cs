using System.Text.Json.Serialization;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Inspection;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Api;

/// <summary>The reply of <c>/api/debug</c>: the whole run's totals, and the program at the step where the move ended.</summary>
internal class DebugResponse(Outcome outcome, DebugReport report)
{
    public Verdict Status => outcome.Status;

    public int? ExitCode => report.Totals.ExitCode;

    public IReadOnlyList<DiagnosticView> Diagnostics => outcome.Diagnostics;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Message => outcome.Message;

    public long Steps => report.Totals.Steps;

    public long CompileSteps => report.Totals.CompileSteps;

    public bool Truncated => report.Totals.IsTruncated;

    public bool WantsInput => report.Totals.WantsInput;

    public long Step => report.View.Step;

    public Phase Phase => report.View.Phase;

    public bool Found => report.IsFound;

    public IReadOnlyList<FrameView> Frames => report.View.Frames;

    public int MoreFrames => report.View.MoreFrames;

    public IReadOnlyList<Variable> Globals => report.View.Globals;

    public IReadOnlyDictionary<string, ObjectView> Objects => report.View.Objects.DistinctBy(one => one.Ref).ToDictionary(one => one.Ref);

    public IReadOnlyList<Breakpoint> Breakpoints => report.Breakpoints;

    public string Stdout => report.Stdout.Text;

    public int StdoutLength => report.Stdout.Length;

    public string StdoutAfter => report.Stdout.After;

    public string Stderr => report.Stderr.Text;

    public int StderrLength => report.Stderr.Length;

    public string StderrAfter => report.Stderr.After;
}
