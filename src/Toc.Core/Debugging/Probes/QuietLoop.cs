using Toc.Core.Ir;
using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>
/// A lowered loop that can have a <see cref="QuietTwin"/>: a pass of it takes only so many steps, and short of failing, neither the
/// program nor the debugger can tell whether it kept its records.
/// </summary>
internal sealed class QuietLoop(Loop loop, List<Step> steps)
{
    /// <summary>Instructions, those of callees included. Each twin is more for the JIT to do.</summary>
    private const int MaxSize = 500;
    private const int MaxLoops = 48;

    private int _size = loop.Instructions.Count();

    public Loop Loop => loop;

    /// <summary>Its own.</summary>
    public List<Step> Steps => steps;

    /// <summary>Of one pass, callees included.</summary>
    public int MostSteps { get; private set; } = steps.Count;

    public static IEnumerable<QuietLoop> In(Body lowered)
    {
        if (lowered.Steps.Count == 0 || !lowered.Blocks.Exists(Loops.IsHeader))
        {
            return [];
        }

        var loops = Loops.Outermost(lowered, new(lowered), MaxSize, loop => !loop.IsNest);
        var (outputs, depths) = (Loops.UsesOutside(lowered, loops), Loops.Depths(lowered));
        var steps = lowered.Steps.ToLookup(step => step.Before.Block);
        return loops.Where(loop => !outputs.Contains(loop) && !loop.Exits.Select(exit => exit.To).Append(loop.Header).Any(HasPhis))
            .OrderByDescending(loop => depths[loop.Header.Index])
            .Select(loop => new QuietLoop(loop, [.. loop.Blocks.SelectMany(block => steps[block])]))
            .Where(quiet => Working(quiet.Loop.Blocks).All(quiet.Takes) && quiet.MostSteps > 0)
            .Take(MaxLoops);
    }

    /// <summary>What leads straight to a failure stays as it is, calls and all.</summary>
    public static IEnumerable<Instruction> Working(IEnumerable<Block> blocks) =>
        blocks.Where(block => !Loop.IsFailure(block)).SelectMany(block => block.Instructions);

    private static bool HasPhis(Block block) => block.Phis.Any();

    // Without probes the passes might drop a new object, and with it a number that the debugger gives out.
    private bool Takes(Instruction instruction) => instruction is { Op: Op.Call, IsProtected: false, Target: Function callee }
        ? Takes(callee.Body)
        : instruction.Op != Op.New && instruction.Effect != Effect.Any;

    // An inlined slot would lie elsewhere or nowhere, which a stale pointer could tell.
    private bool Takes(Body callee)
    {
        (_size, MostSteps) = (_size + callee.InstructionCount, MostSteps + callee.Steps.Count);
        return _size <= MaxSize && !callee.Blocks.Exists(Loops.IsHeader) && !callee.Instructions.Exists(used => used.Target is Slot)
            && Working(callee.Blocks).All(Takes);
    }
}
