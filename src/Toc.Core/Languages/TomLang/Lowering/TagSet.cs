namespace Toc.Core.Languages.TomLang.Lowering;

internal sealed record TagRange(int First, int Last);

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
            if (Ranges is [.., var (first, last)] && next.First <= last + 1)
            {
                Ranges[^1] = new(first, Math.Max(last, next.Last));
            }
            else
            {
                Ranges.Add(next);
            }
        }

        Count = Ranges.Sum(range => range.Last - range.First + 1);
    }

    /// <summary>In ascending order.</summary>
    public List<TagRange> Ranges { get; } = [];

    public int Count { get; }

    public IEnumerable<int> All => Ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));
}
