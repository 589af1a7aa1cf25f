using Toc.Core.Runtime;

namespace Toc.Core.Debugging;

/// <summary>
/// Answers moves through one run. Any moment of a run is a number, since a run depends only on its program, input and seed: going
/// there is running again and counting steps. So a new session gives the same answers as one that has been used, only more slowly.
/// </summary>
/// <param name="leastStops">How far ahead a move always looks. More than 1 is for testing what otherwise only slow replays do.</param>
internal sealed class DebugSession(DebuggedProgram program, int leastStops = 1) : IDisposable
{
    private readonly Replayer _replayer = ProgramThread.Run(() => new Replayer(program));
    private Walker? _walker;

    /// <summary>Of the whole run.</summary>
    public StepResult Result => Census.Result;

    private Census Census => _replayer.Census;

    /// <exception cref="UnfitQueryException">It names a step or a path that the run does not have.</exception>
    public DebugReport Answer(DebugQuery query) => ProgramThread.Run(() =>
    {
        while (true)
        {
            try
            {
                return Make(query);
            }
            catch (OutOfMemoryException) when (_replayer.CanMakeRoom)
            {
                (_walker, query) = (null, query with { IsLenient = true });
            }

            _replayer.MakeRoom();
        }
    });

    public void Dispose() => _replayer.Dispose();

    private DebugReport Make(DebugQuery query)
    {
        List<Breakpoint> breakpoints = [.. query.Breakpoints.Select(Census.Place)];
        if (Census.Totals.Steps == 0 && (query.Step <= 0 || query.IsLenient || Result.Status == Status.CompileError))
        {
            return Report(query, StepView.Empty, new(0, 0), isFound: false, breakpoints);
        }

        var walker = _walker = _walker?.Expand.SequenceEqual(query.Expand) == true ? _walker : new(_replayer, query.Expand, leastStops);
        var found = Follow(query, walker, breakpoints);
        var stop = found ?? walker.GoTo(query.Back ? 0 : Census.LastStep);
        return query is { Move: null, IsLenient: false } && stop.Unknown is [var lost, ..]
            ? throw new UnfitQueryException($"expand[{query.Expand.ToList().IndexOf(lost)}]", "is not the path of a value at that step")
            : Report(query, stop.View, stop.Written, found is not null, breakpoints);
    }

    private Stop? Follow(DebugQuery query, Walker walker, List<Breakpoint> breakpoints)
    {
        long start = StartOf(query);
        Stop? Walk(StepFilter filter) => walker.Walk(filter, start, query.Back);
        Stop? GoTo(long? step) => step is null ? null : walker.GoTo(Math.Min(step.Value, Census.LastStep));
        return query.Move switch
        {
            null => GoTo(start),
            Move.Into => Walk(StepFilter.UpToDepth(int.MaxValue)),
            Move.Over => Walk(StepFilter.UpToDepth(walker.GoTo(start).Depth)),
            Move.Out => walker.GoTo(start).Depth is > 1 and var depth ? Walk(StepFilter.UpToDepth(depth - 1)) : null,
            Move.Continue => LinesOf(breakpoints) is [_, ..] lines ? Walk(StepFilter.OnLines(lines)) : null,
            Move.Change => GoTo(_replayer.Writer(query.Watch!, start, query.Back)),
            Move.Output => GoTo(_replayer.Printer(query.Offset)),
            _ => GoTo(_replayer.Evaluation(query.At!)),
        };
    }

    private static List<SourceLine> LinesOf(List<Breakpoint> breakpoints) =>
        [.. from placed in breakpoints where placed.Line is not null select new SourceLine(placed.File, placed.Line!.Value)];

    private long StartOf(DebugQuery query) => query.Step switch
    {
        DebugQuery.LastStep => Census.LastStep,
        _ when query.Step <= Census.LastStep || query.IsLenient => Math.Min(query.Step, Census.LastStep),
        _ => throw new UnfitQueryException("step", $"is out of range: the run has {Census.Totals.Steps} steps, which count from 0"),
    };

    private DebugReport Report(DebugQuery query, StepView view, Written written, bool isFound, List<Breakpoint> breakpoints)
    {
        bool isLast = view.Step >= Census.LastStep;
        var stdout = Census.Stdout.Before(written.Stdout, query.StdoutFrom, isLast);
        return new(Census.Totals, view, isFound, breakpoints, stdout, Census.Stderr.Before(written.Stderr, query.StderrFrom, isLast));
    }
}
