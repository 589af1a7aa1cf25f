using Toc.Core.Ir;

namespace Toc.Core.Lowering;

/// <summary>Somewhere that control can go from inside a region, once the cleanups on the way have run.</summary>
/// <param name="Depth">How many cleanups are still pending there.</param>
/// <param name="Number">Tells it from the other exits that share a cleanup.</param>
/// <param name="Arrive">Builds the jump, return or throw.</param>
internal sealed record Exit(int Depth, int Number, Action Arrive);

/// <summary>
/// What must run when control leaves the code being built. Each cleanup is built once, where its region ends, so the code is
/// linear in the source however many ways lead out. Those ways meet at the cleanup, and a local tells them apart after it:
/// <code>
///   return:  exit = 1; jump cleanup        end of the region:  exit = 2
///   cleanup: ...; if exit == 2 then go on; else jump to the next cleanup out, or return if there is none
/// </code>
/// A cleanup that only the end of its region reaches is plain code there.
/// </summary>
internal sealed class CleanupStack(IrBuilder builder)
{
    private readonly List<Cleanup> _pending = [];
    private Local? _exitTaken;
    private int _exits;

    public int Depth => _pending.Count;

    public Exit NewExit(int depth, Action arrive) => new(depth, ++_exits, arrive);

    /// <param name="build">Builds code that no exit leaves.</param>
    public void Push(Action build) => _pending.Add(new(build, _exitTaken ??= new("exit", IrType.I32)));

    /// <summary>Whether an exit has been taken through any cleanup beyond a depth.</summary>
    public bool IsSharedBeyond(int depth) => _pending.FindIndex(depth, cleanup => cleanup.Start is not null) >= 0;

    public void Take(Exit exit)
    {
        if (builder.IsTerminated)
        {
            return;
        }

        if (exit.Depth == Depth)
        {
            exit.Arrive();
            return;
        }

        builder.Set(_pending[^1].ExitTaken, Constant.I32(exit.Number));
        PassToInnermost([exit]);
    }

    /// <summary>Ends the regions beyond a depth, the innermost first.</summary>
    public void PopTo(int depth)
    {
        Block? after = null;
        while (Depth > depth)
        {
            var cleanup = _pending[^1];
            if (cleanup.Start is { } start)
            {
                if (!builder.IsTerminated)
                {
                    var onward = after = builder.NewBlock("cleanup.end");
                    Take(NewExit(depth, () => builder.Jump(onward)));
                }

                builder.Begin(start);
            }

            _pending.RemoveAt(Depth - 1);
            if (!builder.IsTerminated)
            {
                Build(cleanup);
            }
        }

        if (after is not null)
        {
            builder.Begin(after);
        }
    }

    private void Build(Cleanup cleanup)
    {
        // Its own regions must not disturb the exit that is under way.
        _exitTaken = null;
        cleanup.Build();
        _exitTaken = cleanup.ExitTaken;

        var (arriving, passing) = (cleanup.Exits.FindAll(exit => exit.Depth == Depth), cleanup.Exits.FindAll(exit => exit.Depth < Depth));
        foreach (var exit in arriving)
        {
            if (passing.Count == 0 && exit == arriving[^1])
            {
                exit.Arrive();
                return;
            }

            builder.If(builder.Binary(Op.Equal, builder.Get(cleanup.ExitTaken), Constant.I32(exit.Number)), exit.Arrive, label: "exit");
        }

        if (passing.Count > 0)
        {
            PassToInnermost(passing);
        }
    }

    private void PassToInnermost(List<Exit> exits)
    {
        var cleanup = _pending[^1];
        cleanup.Exits = [.. cleanup.Exits.Union(exits)];
        builder.Jump(cleanup.Start ??= builder.NewBlock("cleanup"));
    }

    private sealed record Cleanup(Action Build, Local ExitTaken)
    {
        /// <summary>Made when the first exit comes through.</summary>
        public Block? Start { get; set; }

        /// <summary>Each once: a return, a throw, the region's end, and two for each loop around it.</summary>
        public List<Exit> Exits { get; set; } = [];
    }
}
