namespace Toc.Core.Diagnostics;

/// <summary>Finds the name that a misspelt one was probably meant to be.</summary>
internal static class Spelling
{
    // Both bounds keep a file full of unknown names from taking quadratic time.
    private const int LongestName = 64;
    private const int MostCandidates = 1000;

    private const int MostOffered = 3;

    public static string? Closest(string name, IEnumerable<string> candidates) => Nearest(name, candidates).FirstOrDefault();

    /// <summary>The first few of the candidates that are closest, if any is close.</summary>
    public static List<string> Nearest(string name, IEnumerable<string> candidates)
    {
        List<string> best = [];
        int allowed = Math.Min(name.Length / 3, 3);
        foreach (string candidate in candidates.Take(name.Length > LongestName ? 0 : MostCandidates))
        {
            if (candidate != name && Math.Abs(candidate.Length - name.Length) <= allowed
                && Distance(name, candidate) is var edits && edits <= allowed)
            {
                (best, allowed) = (edits < allowed ? [] : best, edits);
                if (best.Count < MostOffered && !best.Contains(candidate))
                {
                    best.Add(candidate);
                }
            }
        }

        return best;
    }

    /// <summary>Edits between two names, ignoring case, where swapping neighbours counts as one.</summary>
    private static int Distance(string a, string b)
    {
        int width = b.Length + 1;
        Span<int> edits = stackalloc int[(a.Length + 1) * width];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                int at = i * width + j;
                edits[at] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[at - width], edits[at - 1]) + 1, edits[at - width - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1));
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                {
                    edits[at] = Math.Min(edits[at], edits[at - 2 * width - 2] + 1);
                }
            }
        }

        return edits[^1];
    }

    private static bool Same(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}
