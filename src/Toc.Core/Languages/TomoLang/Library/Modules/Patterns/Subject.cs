using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>Takes one repetition at a position, and gives the position after it, or <see cref="Subject.NoMatch"/>.</summary>
internal delegate int Step(Subject text, int position);

/// <summary>A text as patterns see it: clusters, counted from 0, that may be asked about beyond either end.</summary>
internal readonly struct Subject(TomoText text)
{
    public const int NoMatch = -1;

    /// <summary>What stands for every cluster that is not one ASCII character.</summary>
    public const char NotAscii = '\x80';

    /// <summary>What stands beyond the ends.</summary>
    public const char Nothing = '\uFFFF';

    public TomoText Text { get; } = text;

    public int Length => Text.Length;

    public char this[int position] => !Has(position) ? Nothing : Text.Cluster(position) is [var only] ? (char)only : NotAscii;

    public bool Has(int position) => (uint)position < (uint)Length;

    public bool Has(int position, TomoText cluster) => Has(position) && Text.Cluster(position).SequenceEqual(cluster.Bytes);

    /// <summary>A cluster is judged by its first code point.</summary>
    public bool Has(int position, Predicate<int> property) => Has(position) && property(Text.FirstCodePoint(position));

    public bool HasWord(int position, string ascii)
    {
        var matched = 0;
        while (matched < ascii.Length && this[position + matched] == ascii[matched])
        {
            matched++;
        }

        return matched == ascii.Length;
    }

    /// <summary>The end of a run of clusters that have a property.</summary>
    public int Skip(int position, Predicate<int> property)
    {
        while (Has(position, property))
        {
            position++;
        }

        return position;
    }

    /// <summary>The end of a run of clusters, each seen as the indexer gives it.</summary>
    public int SkipChars(int position, Predicate<char> isWanted, int most = int.MaxValue)
    {
        for (; most > 0 && Has(position) && isWanted(this[position]); most--)
        {
            position++;
        }

        return position;
    }

    /// <summary>The position after a character if it stands here, and otherwise the same position.</summary>
    public int SkipOptional(int position, char character) => this[position] == character ? position + 1 : position;
}
