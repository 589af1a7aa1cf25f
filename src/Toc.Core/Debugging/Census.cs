using Toc.Core.Runtime;
using Toc.Core.Syntax;

namespace Toc.Core.Debugging;

/// <summary>
/// What one whole run shows: its outcome, its output and how many steps it has. It is taken before any move, and no replay goes
/// beyond it, so only this run needs the limits on steps and time.
/// </summary>
internal sealed class Census
{
    private readonly ILookup<string, int> _lines;

    /// <param name="code">Not compiled yet.</param>
    public Census(DebuggedProgram program, ProbedProgram code, long quietUntil)
    {
        QuietUntil = quietUntil;
        var limit = Limit(program);
        var built = Result = code.Compile(limit);
        (WrittenWhileCompiling, Trees) = (code.Tracer.Written, code.Compilation.Analysis.Trees);
        if (code.CanRun)
        {
            Result = Run(program, code, limit, built);
        }

        if (code.CanRun && code.Tracer.CountLostAt is { } step)
        {
            Stdout.CutTo(WrittenWhileCompiling.Stdout);
            Stderr.CutTo(WrittenWhileCompiling.Stderr);
            (QuietUntil, limit) = (step, Limit(program));
            Result = Run(program, code, limit, built);
        }

        // A program that is wrong in any other way than by failing while it is compiled has no run to show.
        bool isShown = built.Status != Status.CompileError || code.Tracer.HasFailed;

        // The step at which a limit was noticed is not taken, so the last is the statement that was running when time ran out.
        long taken = code.Tracer.Steps - (limit.IsDone && !code.Tracer.HasFailed ? 1 : 0);
        long steps = isShown ? Math.Min(taken, program.MostSteps) : 0;
        bool wantsInput = code.Console.HasRunDry && !limit.IsDone;
        bool isTruncated = Result.Status == Status.TimeLimit && !wantsInput;
        Totals = new(steps, Math.Min(code.CompileSteps, steps), (Result as RunResult)?.ExitCode, isTruncated, wantsInput);
        _lines = code.Lines.Distinct().ToLookup(line => line.File, line => line.Line);
    }

    public StepResult Result { get; }

    public RunTotals Totals { get; }

    /// <summary>From this step on, loops keep their records, as the next that did not would be broken out of.</summary>
    public long QuietUntil { get; }

    public long LastStep => Totals.Steps - 1;

    public IReadOnlyList<SyntaxTree> Trees { get; }

    public Written WrittenWhileCompiling { get; }

    public Transcript Stdout { get; } = new();

    public Transcript Stderr { get; } = new();

    public Phase PhaseOf(long step) => step < Totals.CompileSteps ? Phase.Compile : Phase.Run;

    public long FirstStepOf(Phase phase) => phase == Phase.Compile ? 0 : Totals.CompileSteps;

    public long LastStepOf(Phase phase) => phase == Phase.Compile ? Totals.CompileSteps - 1 : LastStep;

    /// <summary>A breakpoint on a line without a step moves down to the next that has one.</summary>
    public Breakpoint Place(SourceLine wanted) =>
        new(wanted.File, _lines[wanted.File].Where(line => line >= wanted.Line).Min(line => (int?)line));

    private Errand Limit(DebuggedProgram program) => new(program.MostSteps, program.MostSteps, _ => false) { Hears = Record };

    private StepResult Run(DebuggedProgram program, ProbedProgram code, Errand limit, StepResult built)
    {
        using var timeUp = new CancellationTokenSource(program.RunTime);
        var run = code.Run(limit, QuietUntil, timeUp.Token);
        return limit.IsDone || run.Status == Status.TimeLimit ? new StepResult(Status.TimeLimit, built.Diagnostics) : run;
    }

    private bool Record(Tracer at, Channel channel, ReadOnlySpan<byte> bytes)
    {
        (channel == Channel.Output ? Stdout : Stderr).Add(bytes);
        return true;
    }
}
