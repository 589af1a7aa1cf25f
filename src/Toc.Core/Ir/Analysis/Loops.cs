namespace Toc.Core.Ir.Analysis;

/// <summary>The blocks that can be reached only through a header and can lead back to it, and any that end in a failure.</summary>
internal sealed class Loop
{
    private readonly HashSet<Block> _members;

    public Loop(Block header, Dominators dominators)
    {
        _members = [header];
        var pending = new Stack<Block>(header.Predecessors.Where(predecessor => dominators.Dominates(header, predecessor)));
        while (pending.TryPop(out var block))
        {
            if (_members.Add(block))
            {
                block.Predecessors.ForEach(pending.Push);
            }
        }

        _members.UnionWith([.. _members.SelectMany(block => block.Successors)
            .Where(next => next.Terminator.Op == Op.Unreachable && next.Predecessors.TrueForAll(Contains))]);
        Blocks = [.. _members.OrderBy(block => block.Index)];
    }

    /// <summary>In the body's order.</summary>
    public List<Block> Blocks { get; }

    public Block Header => Blocks[0];

    public IEnumerable<Instruction> Instructions => Blocks.SelectMany(block => block.Instructions);

    public bool Contains(Block block) => _members.Contains(block);
}

/// <summary>Loops, found from the edges that go backward in a body's order.</summary>
internal static class Loops
{
    public static bool IsHeader(Block block) => block.Predecessors.Exists(predecessor => predecessor.Index >= block.Index);

    /// <summary>The loops that a test accepts and that lie in no other that it accepts, in the body's order.</summary>
    public static List<Loop> Outermost(Body body, Dominators dominators, Func<Loop, bool> accepts)
    {
        List<Loop> found = [];
        bool[] isTaken = new bool[body.Blocks.Count];
        foreach (var header in body.Blocks.Where(block => block.Predecessors.Exists(predecessor => dominators.Dominates(block, predecessor))))
        {
            if (!isTaken[header.Index] && new Loop(header, dominators) is var loop && accepts(loop))
            {
                found.Add(loop);
                loop.Blocks.ForEach(block => isTaken[block.Index] = true);
            }
        }

        return found;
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
