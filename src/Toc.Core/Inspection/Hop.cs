using System.Globalization;

namespace Toc.Core.Inspection;

/// <summary>The way from a value to one of its members, or from a pointer to its target. It holds at other steps too.</summary>
/// <param name="Name">What the member is called where it is shown.</param>
/// <param name="Text">Its part of a path.</param>
/// <param name="Hash">Of its key, if it is a table's entry that goes by that and not by its position.</param>
internal sealed record Hop(string Name, string Text, ObjectKind Kind, long Position = 0, int? Hash = null)
{
    public static readonly Hop ToTarget = new("[]", "[]", ObjectKind.Cell);

    /// <summary>A path is matched against so many of a table's keys, which is more than can be shown.</summary>
    private const int MostKeysTried = 20_000;

    public static Hop To(Datum whole, long position)
    {
        var kind = whole.Kind!.Value;
        if (kind == ObjectKind.Record)
        {
            return new(Brief.Shorten(whole.NameAt(position)), "." + whole.NameAt(position), kind, position);
        }

        string index = (position + whole.FirstIndex).ToString(CultureInfo.InvariantCulture);
        if (kind != ObjectKind.Table)
        {
            return new(index, $"[{index}]", kind, position);
        }

        var key = Brief.Of(whole.KeyAt(position));
        return key.IsExact
            ? new($"{key}", $"[{key}]", kind, position, whole.HashAt(position))
            : new($"{key}", $"[#{index}]", kind, position);
    }

    /// <summary>The one that the rest of a path starts with, if the value has it.</summary>
    public static Hop? AtStartOf(string path, Datum value)
    {
        if (path.StartsWith(ToTarget.Text, StringComparison.Ordinal))
        {
            return value.Target is null ? null : ToTarget;
        }

        var whole = value.Target ?? value;
        var candidates = whole.Kind switch
        {
            ObjectKind.Record => whole.Positions,
            ObjectKind.Table => whole.Positions.Take(MostKeysTried),
            not null when long.TryParse(path.AsSpan(1, Math.Max(0, path.IndexOf(']') - 1)), CultureInfo.InvariantCulture, out long index)
                && whole.Has(index - whole.FirstIndex) => [index - whole.FirstIndex],
            _ => [],
        };
        return candidates.Select(position => To(whole, position)).FirstOrDefault(hop => Route.StartsWithPart(path, hop.Text));
    }

    /// <summary>Null if the value has no such member now.</summary>
    public Datum? From(Datum value)
    {
        var whole = value.Target ?? value;
        return Kind == ObjectKind.Cell ? value.Target
            : whole.Kind != Kind ? null
            : Hash is { } hash ? EntryIn(whole, hash)
            : whole.Has(Position) && (Kind != ObjectKind.Record || Text.AsSpan(1).SequenceEqual(whole.NameAt(Position)))
                ? whole.MemberAt(Position)
                : null;
    }

    private Datum? EntryIn(Datum table, int hash)
    {
        // Most entries stay where they are.
        if (table.Has(Position) && table.HashAt(Position) == hash)
        {
            return table.MemberAt(Position);
        }

        foreach (long position in table.PositionsOf(hash))
        {
            if (Brief.Of(table.KeyAt(position)).ToString() == Name)
            {
                return table.MemberAt(position);
            }
        }

        return null;
    }
}
