namespace Toc.Core.Diagnostics;

/// <summary>Finds the name that a misspelt one was probably meant to be.</summary>
internal static class Spelling
{
    // Both bounds keep a file full of unknown names from taking quadratic time.
    private const int LongestName = 64;
    private const int MostCandidates = 1000;

    private const int MostOffered = 3;

    public static string? Closest(string name, IEnumerable<string> candidates) => Nearest(name, candidates).FirstOrDefault();

    /// <summary>The first few of the candidates that are closest, ignoring case, if any is close.</summary>
    public static List<string> Nearest(string name, IEnumerable<string> candidates)
    {
        List<string> best = [];
        string capitals = name.ToUpperInvariant();
        int allowed = Math.Min(name.Length / 3, 3);
        foreach (string candidate in candidates.Take(name.Length > LongestName ? 0 : MostCandidates))
        {
            if (candidate != name && Math.Abs(candidate.Length - name.Length) <= allowed
                && EditDistance.Between<char>(capitals, candidate.ToUpperInvariant()) is var edits && edits <= allowed)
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
}
