namespace Toc.Core.Ir.Analysis;

/// <summary>Loops, found from the edges that go backward in a body's order.</summary>
internal static class Loops
{
    public static bool IsHeader(Block block) => block.Predecessors is [.., var latest] && latest.Index >= block.Index;

    /// <summary>The loops that a test accepts and that lie in no other that it accepts, in the body's order.</summary>
    public static List<Loop> Outermost(Body body, Dominators dominators, Func<Loop, bool> accepts)
    {
        List<Loop> found = [];
        bool[] isTaken = new bool[body.Blocks.Count];
        foreach (var header in body.Blocks.Where(
            block => block.Predecessors.Exists(predecessor => dominators.Dominates(block, predecessor))))
        {
            if (!isTaken[header.Index] && new Loop(header, dominators) is var loop && accepts(loop))
            {
                found.Add(loop);
                loop.Blocks.ForEach(block => isTaken[block.Index] = true);
            }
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
}
