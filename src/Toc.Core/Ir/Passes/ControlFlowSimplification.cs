using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Joins blocks that always run together, bypasses empty ones, and skips tests whose outcome a path has decided.</summary>
internal static class ControlFlowSimplification
{
    private const int MaxRounds = 6;

    /// <summary>Adding an edge costs a phi's length, so without a limit a long chain of <c>else if</c> takes quadratic time.</summary>
    private const int MaxPhiOperands = 32;

    public static bool Run(Body body)
    {
        int rounds = 0;
        while (rounds < MaxRounds && (body.Apply(MergeBlocks) | body.Apply(BypassBlocks)))
        {
            rounds++;
        }

        return rounds > 0;
    }

    private static bool MergeBlocks(Body body)
    {
        bool changed = false;
        foreach (var block in body.Blocks.Where(block => block.Instructions.Count > 0))
        {
            while (block.Successors is [var next, ..] && Array.TrueForAll(block.Successors, other => other == next))
            {
                changed |= block.Terminator.Op != Op.Jump;
                block.Terminator.Become(Op.Jump, []).Blocks = [next];
                if (next.Predecessors.Count > 1)
                {
                    break;
                }

                next.Phis.ToList().ForEach(phi => phi.ReplaceWith(phi.Operands[0]));
                block.Instructions.RemoveAt(block.Instructions.Count - 1);
                block.Instructions.AddRange(next.Instructions.Where(instruction => instruction.Op != Op.Phi));
                Array.ForEach(next.Successors, successor => successor.RenamePredecessor(next, block));
                next.Instructions = [];
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>
    /// Sends predecessors straight past a block that only merges values and moves on. This is what turns the bool made by
    /// <c>a &amp;&amp; b</c> back into two branches. Later blocks go first, so that a chain collapses in one sweep.
    /// </summary>
    private static bool BypassBlocks(Body body)
    {
        bool changed = false;
        int[] uses = body.CountUses();
        foreach (var block in Enumerable.Reverse(body.Blocks).Where(block => block != body.Entry && OnlyPassesOn(block, uses)))
        {
            foreach (var predecessor in block.Predecessors)
            {
                changed |= TryBypass(predecessor, block, uses);
            }
        }

        return changed;
    }

    private static bool OnlyPassesOn(Block block, int[] uses)
    {
        if (block.Terminator.Op is not (Op.Jump or Op.Branch) || block.Instructions is [.., { Op: not Op.Phi }, _])
        {
            return false;
        }

        // Going past a loop's header would give the loop a second entry.
        if (Loops.IsHeader(block))
        {
            return false;
        }

        var passedOn = block.Successors.Distinct().SelectMany(successor => successor.Phis).Select(phi => phi.IncomingFrom(block));
        return block.Instructions.Count == 1 || block.Phis.Sum(phi => uses[phi.Index])
            == passedOn.Concat(block.Terminator.Operands).Count(value => value is Instruction { Op: Op.Phi } phi && phi.Block == block);
    }

    private static bool TryBypass(Block from, Block block, int[] uses)
    {
        Value OnThisPath(Value value) => value is Instruction { Op: Op.Phi } phi && phi.Block == block ? phi.IncomingFrom(from) : value;
        Value CountUse(Value value)
        {
            if (value is Instruction used)
            {
                uses[used.Index]++;
            }

            return value;
        }

        var (edge, onward) = (from.Terminator, block.Terminator);
        var condition = onward.Op == Op.Branch ? OnThisPath(onward.Operands[0]) : Constant.True;
        Block[] targets = condition is Constant known ? [onward.Blocks[known.IsZero ? 1 : 0]] : [.. onward.Blocks];
        bool canMove = targets.Length == 1 || (edge.Op == Op.Jump && condition != onward.Operands[0] && targets[0] != targets[1]);

        // A phi has one operand for each predecessor, so two edges from one block could not bring different values.
        bool HasNoRoom(Block target) => target.Phis.FirstOrDefault() is { } phi
            && (edge.Blocks.Contains(target) || phi.Operands.Length > MaxPhiOperands
                || (edge.Op != Op.Jump && target.Index <= block.Index));
        if (!canMove || targets.Any(HasNoRoom))
        {
            return false;
        }

        foreach (var phi in targets.SelectMany(target => target.Phis))
        {
            phi.AddIncoming(from, CountUse(OnThisPath(phi.IncomingFrom(block))));
        }

        if (targets.Length == 1)
        {
            edge.Blocks.AsSpan().Replace(block, targets[0]);
        }
        else
        {
            edge.Become(Op.Branch, [CountUse(condition)]).Blocks = targets;
        }

        return true;
    }
}
