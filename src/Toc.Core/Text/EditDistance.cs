namespace Toc.Core.Text;

internal static class EditDistance
{
    /// <summary>The fewest insertions, deletions, substitutions and swaps of neighbours that make one sequence the other.</summary>
    public static int Between<T>(ReadOnlySpan<T> from, ReadOnlySpan<T> to)
        where T : IEquatable<T>
    {
        int[] beforeLast = new int[to.Length + 1], last = new int[to.Length + 1], row = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 0; i < from.Length; i++)
        {
            (beforeLast, last, row) = (last, row, beforeLast);
            row[0] = i + 1;
            for (int j = 0; j < to.Length; j++)
            {
                int edits = Math.Min(Math.Min(last[j + 1], row[j]) + 1, last[j] + (from[i].Equals(to[j]) ? 0 : 1));
                bool isSwap = i > 0 && j > 0 && from[i].Equals(to[j - 1]) && from[i - 1].Equals(to[j]);
                row[j + 1] = isSwap ? Math.Min(edits, beforeLast[j - 1] + 1) : edits;
            }
        }

        return row[^1];
    }
}
