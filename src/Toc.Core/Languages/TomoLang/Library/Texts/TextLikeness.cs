using System.Text;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Paths;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>How well one text fits another, in whole clusters.</summary>
[BuiltinsOf("Text")]
internal static class TextLikeness
{
    private const int CodePointCount = 0x110000;

    [Builtin(
        @"distance(a,b:Text, language=""C"" -> Num)",
        "[2026] The fewest insertions, deletions, substitutions and swaps of neighbours that make one text the other.")]
    public static double Distance(TomoText a, TomoText b, TomoText language)
    {
        var (from, to) = Numbered(a, b);
        return EditDistance.Between(from, to);
    }

    [Builtin("matches_glob(text,glob:Text -> Bool)", "[2026] Whether the whole text fits a pattern with `*`, `?`, `[a-z]` or `[!a]`.")]
    public static bool MatchesGlob(TomoText text, TomoText glob)
    {
        var (clusters, pattern) = Numbered(text, glob);
        return Glob.IsMatch(clusters, pattern);
    }

    /// <summary>Each cluster as its code point or, if it has several, as a number beyond those that equal clusters share.</summary>
    private static (int[], int[]) Numbered(TomoText a, TomoText b)
    {
        Dictionary<string, int> compounds = [];
        return (Number(a), Number(b));

        int[] Number(TomoText text)
        {
            var numbers = new int[text.Length];
            for (var i = 0; i < numbers.Length; i++)
            {
                Rune.DecodeFromUtf8(text.Cluster(i), out var first, out var length);
                numbers[i] = length == text.Cluster(i).Length ? first.Value : NumberOfCompound(text.Slice(i, i + 1).ToString());
            }

            return numbers;
        }

        int NumberOfCompound(string cluster)
        {
            compounds.TryAdd(cluster, CodePointCount + compounds.Count);
            return compounds[cluster];
        }
    }
}
