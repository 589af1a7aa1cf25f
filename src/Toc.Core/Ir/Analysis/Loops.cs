namespace Toc.Core.Ir.Analysis;

/// <summary>Loops, found from the edges that go backward in a body's order.</summary>
internal static class Loops
{
    public static bool IsHeader(Block block) => block.Predecessors.Exists(predecessor => predecessor.Index >= block.Index);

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
