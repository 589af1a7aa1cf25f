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
    public Census(DebuggedProgram program, ProbedProgram code)
    {
        var limit = new Errand(program.MostSteps, program.MostSteps, _ => false) { Hears = Record };
        var built = Result = code.Compile(limit);
        (WrittenWhileCompiling, Trees) = (code.Tracer.Written, code.Compilation.Analysis.Trees);
        if (code.CanRun)
        {
            using var timeUp = new CancellationTokenSource(program.RunTime);
            var run = code.Run(limit, timeUp.Token);
            Result = limit.IsDone || run.Status == Status.TimeLimit ? new StepResult(Status.TimeLimit, built.Diagnostics) : run;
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

    private bool Record(Tracer at, Channel channel, ReadOnlySpan<byte> bytes)
    {
        (channel == Channel.Output ? Stdout : Stderr).Add(bytes);
        return true;
    }
}
