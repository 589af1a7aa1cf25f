namespace Toc.Core.Semantics;

/// <summary>Facts about ranges of the user's files. Adding must be cheap; a search is rare and reads them all.</summary>
internal sealed class SpanTable<T>
    where T : class
{
    private readonly List<Span> _spans = [];
    private readonly List<T> _facts = [];

    public int Count => _spans.Count;

    public (Span Span, T Fact) this[int index] => (_spans[index], _facts[index]);

    public IEnumerable<(Span Span, T Fact)> All => _spans.Zip(_facts);

    public void Add(Span span, T fact)
    {
        if (span.IsInUserCode)
        {
            _spans.Add(span);
            _facts.Add(fact);
        }
    }

    /// <summary>What is known of the shortest range at a caret: a fact for each time that it was bound.</summary>
    public List<T> Innermost(SourceFile file, int offset, out Span range)
    {
        List<T> facts = [];
        range = default;
        for (int i = 0; i < _spans.Count; i++)
        {
            if (_spans[i].Touches(file, offset) && (facts.Count == 0 || _spans[i].Length < range.Length))
            {
                (range, facts) = (_spans[i], [_facts[i]]);
            }
            else if (_spans[i] == range)
            {
                facts.Add(_facts[i]);
            }
        }

        return facts;
    }
}
