using System.Text.RegularExpressions;

namespace Toc.Core.Tests.Corpus;

internal static partial class Scrambler
{
    /// <summary>By turns, cuts the text short, or swaps, repeats and drops a few of its tokens, its words or its lines.</summary>
    public static string Damage(string text, int round, Random random)
    {
        List<string> parts = round % 4 == 3
            ? [.. text.Split('\n').Select(line => line + "\n")]
            : [.. Piece().Matches(text).Select(piece => piece.Value)];
        if (round % 4 == 0)
        {
            return text[..random.Next(text.Length + 1)];
        }

        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int at = random.Next(parts.Count), other = random.Next(parts.Count);

            // Swapping one name for another gets past the parser, and so tests the binder and the lowering.
            var words = parts.Index().Where(part => part.Item.Length > 0 && char.IsLetterOrDigit(part.Item[0]))
                .Select(part => part.Index).ToList();
            (at, other) = round % 4 == 2 ? (words[at % words.Count], words[other % words.Count]) : (at, other);
            (parts[at], parts[other]) = random.Next(round % 4 == 2 ? 2 : 4) switch
            {
                0 => (parts[other], parts[at]),
                1 => (parts[other], parts[other]),
                2 => ("", parts[other]),
                _ => (parts[at] + parts[other], parts[other]),
            };
        }

        return string.Concat(parts);
    }

    [GeneratedRegex(@"\w+|\s+|.", RegexOptions.Singleline)]
    private static partial Regex Piece();
}
