using System.Collections.Immutable;

namespace Toc.Core.Syntax;

/// <summary>
/// What syntax errors have spoilt in a file. Each parser says how far an error reaches: a statement in toc, a line in Tomo,
/// and in TOM an item of a compound, or a whole method if its heading is broken.
/// </summary>
internal sealed class Damage(IReadOnlyCollection<Span> ranges, IEnumerable<string> names)
{
    /// <summary>In source order, and without overlap.</summary>
    public ImmutableArray<Span> Ranges { get; } = ranges.Count == 0 ? [] : Merge(ranges);

    /// <summary>Names that the damaged code may have been meant to declare.</summary>
    public IReadOnlySet<string> Names { get; } = names.ToHashSet();

    /// <summary>Whether a span starts in damaged code, so that an error about it may merely follow from the syntax error.</summary>
    public bool Covers(Span span) => LastBefore(span.Start + 1) is { } range && (span.Start < range.End || span.End == range.End);

    /// <summary>Whether some code has damage in it, or is part of damaged code.</summary>
    public bool Overlaps(Span span) => LastBefore(span.End) is { } range && span.Start < range.End;

    private static ImmutableArray<Span> Merge(IEnumerable<Span> ranges)
    {
        List<Span> merged = [];
        foreach (var range in ranges.OrderBy(range => range.Start))
        {
            if (merged is [.., var last] && range.Start <= last.End)
            {
                merged[^1] = last.To(range);
            }
            else
            {
                merged.Add(range);
            }
        }

        return [.. merged];
    }

    private Span? LastBefore(int offset) => Ranges.AsSpan().LastStartingBefore(offset) is >= 0 and var index ? Ranges[index] : null;
}
