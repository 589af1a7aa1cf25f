using Toc.Core.Ir;
using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>
/// A lowered loop that can have a <see cref="QuietTwin"/>: a pass of it takes only so many steps, and short of failing, neither the
/// program nor the debugger can tell whether it kept its records.
/// </summary>
internal sealed class QuietLoop(Loop loop)
{
    /// <summary>In the units of <see cref="Cost"/>, callees included. Each twin is more for the JIT to do.</summary>
    private const int MaxCost = 400;
    private const int MaxLoops = 48;

    private int _cost;

    public Loop Loop => loop;

    /// <summary>Of one pass.</summary>
    public int MostSteps { get; private set; }

    public static IEnumerable<QuietLoop> In(Body lowered)
    {
        if (lowered.Steps.Count == 0 || !lowered.Blocks.Exists(Loops.IsHeader))
        {
            return [];
        }

        var loops = Loops.Outermost(lowered, new(lowered), MaxCost, loop => !loop.IsNest);
        var (outputs, depths) = (Loops.UsesOutside(lowered, loops), Loops.Depths(lowered));
        return loops.Where(loop => !outputs.Contains(loop) && !loop.Exits.Select(exit => exit.To).Append(loop.Header).Any(HasPhis))
            .OrderByDescending(loop => depths[loop.Header.Index])
            .Select(loop => new QuietLoop(loop))
            .Where(quiet => quiet.Takes(lowered, quiet.Loop.Blocks) && quiet.MostSteps > 0)
            .Take(MaxLoops);
    }

    /// <summary>What leads straight to a failure stays as it is, calls and all.</summary>
    public static IEnumerable<Instruction> Working(IEnumerable<Block> blocks) =>
        blocks.Where(block => !Loop.IsFailure(block)).SelectMany(block => block.Instructions);

    private static bool HasPhis(Block block) => block.Phis.Any();

    private bool Takes(Body body, List<Block> blocks)
    {
        _cost += blocks.Sum(Cost.Of);
        MostSteps += _cost > MaxCost ? 0 : body.Steps.Count(step => blocks.Contains(step.Before.Block));
        return _cost <= MaxCost && Working(blocks).All(Takes);
    }

    // Without probes the passes might drop an object, which has a number, or a callee's slot, which a stale pointer could reach.
    private bool Takes(Instruction instruction) => instruction is { Op: Op.Call, IsProtected: false, Target: Function { Body: var callee } }
        ? !callee.Blocks.Exists(Loops.IsHeader) && !callee.Instructions.Exists(used => used.Target is Slot) && Takes(callee, callee.Blocks)
        : instruction.Op != Op.New && instruction.Effect != Effect.Any;
}
