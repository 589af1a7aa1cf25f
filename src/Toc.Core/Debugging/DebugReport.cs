using Toc.Core.Inspection;

namespace Toc.Core.Debugging;

internal enum Phase
{
    Compile,
    Run,
}

/// <summary>A call in progress, at the statement that it is running or about to run.</summary>
/// <param name="Id">How many steps had been taken when it began.</param>
internal sealed record FrameView(long Id, string Function, string File, int Line, int Start, int End, IReadOnlyList<Variable> Variables);

/// <summary>All that is shown of the program at one step.</summary>
/// <param name="Frames">Innermost first.</param>
/// <param name="MoreFrames">How many outer frames were left out.</param>
internal sealed record StepView(
    long Step,
    Phase Phase,
    IReadOnlyList<FrameView> Frames,
    int MoreFrames,
    IReadOnlyList<Variable> Globals,
    IReadOnlyList<ObjectView> Objects)
{
    /// <summary>Of a run that takes no step.</summary>
    public static StepView Empty { get; } = new(0, Phase.Run, [], 0, [], []);
}

/// <summary>What was written to a stream before a step.</summary>
/// <param name="Text">Without the part that the client has already.</param>
/// <param name="Length">Of all of it.</param>
/// <param name="After">At the last step, the rest of what the run wrote.</param>
internal sealed record PrintedText(string Text, int Length, string After)
{
    public static PrintedText Empty { get; } = new("", 0, "");
}

/// <summary>Where a breakpoint takes effect.</summary>
/// <param name="Line">Null if neither its own line nor any below has a step.</param>
internal sealed record Breakpoint(string File, int? Line);

/// <param name="CompileSteps">How many of them come before the program's run.</param>
/// <param name="IsTruncated">The run was cut at the limit on steps or time.</param>
/// <param name="WantsInput">The run was cut where it read past the end of its input.</param>
internal sealed record RunTotals(long Steps, long CompileSteps, int? ExitCode, bool IsTruncated, bool WantsInput);

/// <summary>The answer to a <see cref="DebugQuery"/>.</summary>
/// <param name="IsFound">The move had something to stop at.</param>
internal sealed record DebugReport(
    RunTotals Totals, StepView View, bool IsFound, IReadOnlyList<Breakpoint> Breakpoints, PrintedText Stdout, PrintedText Stderr)
{
    /// <summary>Of a program that could not be followed.</summary>
    public static DebugReport Empty { get; } =
        new(new(0, 0, null, false, false), StepView.Empty, false, [], PrintedText.Empty, PrintedText.Empty);
}
