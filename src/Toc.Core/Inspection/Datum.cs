namespace Toc.Core.Inspection;

/// <summary>Finds something again in another replay. The result is asked at every step, and gives null while it is not there.</summary>
internal delegate Func<Datum?> Tracker(ValueReader replay);

/// <summary>Where a value lies, for telling which cell a pointer points at. It holds only while the program is paused.</summary>
internal sealed record Spot(object? Owner, long Offset, string Type);

/// <summary>
/// A value in a paused program, as its language sees it. It is plain, or has a <see cref="Target"/>, or has a <see cref="Kind"/> and
/// members. Nothing here may change the program, run its code, fail, or take time in proportion to the value's size.
/// </summary>
internal abstract class Datum
{
    public abstract string Type { get; }

    /// <summary>What the object is titled, which may say more than the type of what holds it.</summary>
    public virtual string Title => Type;

    /// <summary>What a sound pointer or reference leads to.</summary>
    public virtual Datum? Target => null;

    public virtual ObjectKind? Kind => null;

    /// <summary>The same for one piece of storage at every step. Without it, a value is known by the way that leads to it.</summary>
    public virtual string? Identity => null;

    public virtual Spot? Spot => null;

    /// <summary>The cell at which an arrow from here ends.</summary>
    public virtual Spot? Aim => Target?.Spot;

    /// <summary>Null if it can only be found through what holds it.</summary>
    public virtual Tracker? Tracker => null;

    public virtual long Count => 0;

    /// <summary>The number of a list's first item.</summary>
    public virtual int FirstIndex => 0;

    /// <summary>Of the members, in order.</summary>
    public virtual IEnumerable<long> Positions
    {
        get
        {
            for (long position = 0; position < Count; position++)
            {
                yield return position;
            }
        }
    }

    public virtual bool Has(long position) => (ulong)position < (ulong)Count;

    public virtual Datum MemberAt(long position) => throw new NotSupportedException();

    /// <summary>Of a record's field.</summary>
    public virtual string NameAt(long position) => throw new NotSupportedException();

    /// <summary>Of a table's entry.</summary>
    public virtual Datum KeyAt(long position) => throw new NotSupportedException();

    /// <summary>The hash that a table has stored for an entry's key.</summary>
    public virtual int HashAt(long position) => throw new NotSupportedException();

    /// <summary>The entries of a table that have this hash.</summary>
    public virtual IEnumerable<long> PositionsOf(int hash) => throw new NotSupportedException();

    /// <summary>Whether the other lies within this one's own storage, where that storage is used again once this one is gone.</summary>
    public virtual bool Encloses(Datum other) => false;

    public abstract void Write(Brief text);

    /// <summary>Adds all that it holds, but nothing that it points at.</summary>
    public virtual void Record(Snapshot snapshot)
    {
        for (long position = 0; position < Count && !snapshot.IsFull; position++)
        {
            MemberAt(position).Record(snapshot);
        }
    }
}
