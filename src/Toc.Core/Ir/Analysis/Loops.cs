using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>Loops, found from the edges that go backward in a body's order.</summary>
internal static class Loops
{
    /// <summary>In the units of <see cref="Cost"/>.</summary>
    private const int MaxInnermostCost = 250;
    private const int MaxInnermost = 48;

    public static bool IsHeader(Block block) => block.Predecessors is [.., var latest] && latest.Index >= block.Index;

    /// <summary>The blocks that go back to a header which dominates them.</summary>
    public static IEnumerable<Block> Latches(Block header, Dominators dominators) =>
        header.Predecessors.Where(predecessor => dominators.Dominates(header, predecessor));

    /// <summary>The loops up to a <see cref="Cost"/> that a test accepts, and that lie in no other such, in the body's order.</summary>
    public static List<Loop> Outermost(Body body, Dominators dominators, int maxCost, Func<Loop, bool>? accepts = null)
    {
        List<Loop> found = [];
        bool[] isTaken = new bool[body.Blocks.Count];
        int[] leastCosts = LeastCosts(body, dominators);
        foreach (var header in body.Blocks.Where(block => IsHeader(block) && Latches(block, dominators).Any()))
        {
            if (!isTaken[header.Index] && leastCosts[header.Index] <= maxCost && new Loop(header, dominators) is var loop
                && loop.Instructions.Sum(Cost.Of) <= maxCost && accepts?.Invoke(loop) != false)
            {
                found.Add(loop);
                loop.Blocks.ForEach(block => isTaken[block.Index] = true);
            }
        }

        return found;
    }

    /// <summary>The blocks from a header to the last that goes back to it: its loop's, and any that leave that from its middle.</summary>
    public static List<Block> Span(Block header, Body body) => body.Blocks[header.Index..(header.Predecessors[^1].Index + 1)];

    /// <summary>
    /// Small loops without calls or loops in them that have one kind of instruction, and none of another. They are picked out by their
    /// <see cref="Span"/>, so a body that has none costs one sweep.
    /// </summary>
    public static List<Loop> Innermost(Body body, Predicate<Instruction> with, Predicate<Instruction>? without = null)
    {
        List<Loop> found = [];
        Dominators? dominators = null;
        for (int i = body.Blocks.Count - 1, nextHeader = i + 1; i >= 0 && found.Count < MaxInnermost; i--)
        {
            if (body.Blocks[i] is var header && !IsHeader(header))
            {
                continue;
            }

            if (header.Predecessors[^1].Index < nextHeader && Suits(Span(header, body), with, without)
                && (dominators ??= new(body)) is var known
                && header.Predecessors.TrueForAll(from => from.Index < header.Index || known.Dominates(header, from)))
            {
                found.Insert(0, new(header, known));
            }

            nextHeader = i;
        }

        return found;
    }

    /// <summary>For each of some loops that do not overlap, where the values that it computes are used outside it.</summary>
    public static ILookup<Loop, (Instruction User, int Operand)> UsesOutside(Body body, List<Loop> loops)
    {
        var loopOf = new Loop?[body.Blocks.Count];
        loops.ForEach(loop => loop.Blocks.ForEach(block => loopOf[block.Index] = loop));
        List<(Instruction User, int Operand)> uses = [];
        Loop? HomeOf(Value value) => value is Instruction instruction ? loopOf[instruction.Block.Index] : null;
        foreach (var user in body.Instructions)
        {
            for (int i = 0; i < user.Operands.Length; i++)
            {
                if (HomeOf(user.Operands[i]) is { } home && home != HomeOf(user))
                {
                    uses.Add((user, i));
                }
            }
        }

        return uses.ToLookup(use => HomeOf(use.User.Operands[use.Operand])!);
    }

    /// <summary>
    /// How many loops each block lies between the ends of. That also counts a block that leaves a loop from its middle,
    /// which is near enough for guessing how often code runs.
    /// </summary>
    public static int[] Depths(Body body)
    {
        int[] depths = new int[body.Blocks.Count + 1];
        foreach (var header in body.Blocks.Where(IsHeader))
        {
            depths[header.Index]++;
            depths[header.Predecessors.Max(predecessor => predecessor.Index) + 1]--;
        }

        for (int i = 1; i < depths.Length; i++)
        {
            depths[i] += depths[i - 1];
        }

        return depths;
    }

    private static bool Suits(List<Block> span, Predicate<Instruction> with, Predicate<Instruction>? without) =>
        span.Exists(block => block.Instructions.Exists(with))
        && !span.Exists(block => !Loop.IsFailure(block)
            && block.Instructions.Exists(step => without?.Invoke(step) == true || step.Effect == Effect.Any))
        && span.Sum(Cost.Of) <= MaxInnermostCost;

    /// <summary>
    /// For each header, its loop's cost without the blocks that end in a failure. Each inner loop is merged into its header first,
    /// so this takes one sweep where building every loop of a deep nest would take one for each.
    /// </summary>
    private static int[] LeastCosts(Body body, Dominators dominators)
    {
        int[] costs = [.. body.Blocks.Select(Cost.Of)];
        var mergedInto = new Block?[body.Blocks.Count];
        Block Leader(Block block) => mergedInto[block.Index] is { } outer ? mergedInto[block.Index] = Leader(outer) : block;
        foreach (var header in Enumerable.Reverse(body.Blocks).Where(IsHeader))
        {
            var pending = new Stack<Block>(Latches(header, dominators));
            while (pending.TryPop(out var block))
            {
                if (Leader(block) is var member && member != header)
                {
                    mergedInto[member.Index] = header;
                    costs[header.Index] += costs[member.Index];
                    member.Predecessors.ForEach(pending.Push);
                }
            }
        }

        return costs;
    }
}
