namespace Toc.Core.Languages.TomLang.Lowering;

internal sealed record TagRange(int First, int Last)
{
    public int Count => Last - First + 1;
}

/// <summary>A set of tags, kept as ranges since the heirs of a class are numbered together.</summary>
internal sealed class TagSet
{
    public TagSet(IEnumerable<int> tags)
        : this(tags.Select(tag => new TagRange(tag, tag)))
    {
    }

    public TagSet(IEnumerable<TagRange> ranges)
    {
        foreach (var next in ranges.OrderBy(range => range.First))
        {
            if (Ranges is [.., var previous] && next.First <= previous.Last + 1)
            {
                Ranges[^1] = new(previous.First, Math.Max(previous.Last, next.Last));
            }
            else
            {
                Ranges.Add(next);
            }
        }

        Count = Ranges.Sum(range => range.Count);
    }

    /// <summary>In ascending order.</summary>
    public List<TagRange> Ranges { get; } = [];

    public int Count { get; }

    public IEnumerable<int> All => Ranges.SelectMany(range => Enumerable.Range(range.First, range.Count));

    public TagSet Intersect(TagSet other)
    {
        List<TagRange> common = [];
        for (int i = 0, j = 0; i < Ranges.Count && j < other.Ranges.Count;)
        {
            var (mine, theirs) = (Ranges[i], other.Ranges[j]);
            if (new TagRange(Math.Max(mine.First, theirs.First), Math.Min(mine.Last, theirs.Last)) is { Count: > 0 } overlap)
            {
                common.Add(overlap);
            }

            (i, j) = mine.Last < theirs.Last ? (i + 1, j) : (i, j + 1);
        }

        return new(common);
    }
}
