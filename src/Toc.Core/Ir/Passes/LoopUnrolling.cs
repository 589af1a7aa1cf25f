using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>Replaces a loop that goes round a few times, known in advance, with a copy of its body for each.</summary>
internal static class LoopUnrolling
{
    private const int MaxPasses = 8;

    /// <summary>In the units of <see cref="Cost"/>, for all the copies of one loop.</summary>
    private const int MaxCost = 200;
    private const int MaxLoops = 8;

    /// <summary>Unrolling an inner loop may let the one round it go too.</summary>
    private const int MaxLevels = 2;

    public static bool Run(Body body, Optimizer optimizer)
    {
        int levels = 0;
        for (; levels < MaxLevels && Choose(body) is { Count: > 0 } chosen; levels++)
        {
            optimizer.KeepForInlining(body);

            // With a block between them, a copy of one loop never leads straight into the next.
            chosen.ForEach(choice => choice.Counter.Loop.AddPreheader("loop.start"));
            body.Tidy();
            LoopCopies.Prepare(body, chosen.ConvertAll(choice => choice.Counter.Loop), []);
            chosen.ForEach(choice => Unroll(body, choice));
            LoopCopies.Finish(body, optimizer.Module);
            body.Apply(DeadCodeRemoval.Run);
            ControlFlowSimplification.Run(body);
        }

        return levels > 0;
    }

    private static List<Choice> Choose(Body body)
    {
        List<Choice> chosen = [];
        if (!body.Blocks.Exists(Loops.IsHeader))
        {
            return chosen;
        }

        foreach (var loop in Loops.Outermost(body, new(body), MaxCost, loop => !loop.IsNest))
        {
            if (LoopCounter.Of(loop, new(loop, _ => true)) is not { } counter || PassesOf(counter) is not (> 0 and var passes))
            {
                continue;
            }

            string? obstacle = passes > MaxPasses ? $"it goes round more than {MaxPasses} times"
                : loop.WorkingInstructions.Any(step => step.Effect == Effect.Any) ? "beside its call, its test costs next to nothing"
                : passes * loop.Instructions.Sum(Cost.Of) > MaxCost ? $"{passes} copies of its body would be too large"
                : chosen.Count == MaxLoops ? "this function has as many unrolled loops as it may"
                : null;
            if (obstacle is null)
            {
                body.Remarks?.Did(counter.Branch.Origin, $"unrolled: this loop always goes round {passes} time{(passes == 1 ? "" : "s")}");
                chosen.Add(new(counter, passes));
            }
            else
            {
                body.Remarks?.Declined(counter.Branch.Origin, $"kept as a loop: {obstacle}");
            }
        }

        return chosen;
    }

    /// <summary>Null if it is not known. Counting stops just beyond the most that are unrolled.</summary>
    private static int? PassesOf(LoopCounter counter)
    {
        var phi = counter.Phi;
        if (phi.Operands.Where((_, i) => !counter.Loop.Contains(phi.Blocks[i])).Distinct().ToList() is not [Constant value]
            || counter is not { Bound: Constant bound, Step: Constant step })
        {
            return null;
        }

        int passes = 0;
        for (; passes <= MaxPasses && !ConstantFolding.Binary(counter.Test, value, bound)!.IsZero; passes++)
        {
            value = ConstantFolding.Binary(counter.Rises ? Op.Add : Op.Subtract, value, step)!;
        }

        return passes;
    }

    /// <summary>The original stays as the last test, which ends the loop.</summary>
    private static void Unroll(Body body, Choice choice)
    {
        var (loop, branch) = (choice.Counter.Loop, choice.Counter.Branch);
        List<Block> previous = loop.Header.Predecessors.FindAll(from => !loop.Contains(from));
        var target = loop.Header;
        for (int pass = 0; pass < choice.Passes; pass++)
        {
            var copy = LoopCopies.Copy(body, loop, "");
            LoopCopies.Redirect(previous, target, copy.CopyOf(loop.Header));
            (previous, target) = (loop.Blocks.ConvertAll(copy.CopyOf), copy.CopyOf(loop.Header));
        }

        LoopCopies.Redirect(previous, target, loop.Header);
        branch.Become(Op.Jump, []).Blocks = [Array.Find(branch.Blocks, next => !loop.Contains(next))!];
    }

    private sealed record Choice(LoopCounter Counter, int Passes);
}
