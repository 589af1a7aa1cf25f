using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>
/// Tomo's <c>{K:V}</c>: a <c>K[]</c> and a <c>V[]</c> in the order of the entries, with a chained hash index beside them.
/// Like a <see cref="TomoList"/> it is not generic, and is frozen unless it is private to one place.
/// </summary>
internal sealed class TomoTable
{
    public static readonly TomoTable Empty = new();

    /// <summary>These two may be of another item type while they have no room at all.</summary>
    public Array Keys = Array.Empty<object>();
    public Array Values = Array.Empty<object>();
    public int Count;
    public bool IsPrivate;

    // A bucket and a link's Next both hold an entry's index plus one, so that zero ends a chain.
    private int[] _buckets = [0];
    private (int Hash, int Next)[] _links = [];

    /// <summary>Frozen, and never empty.</summary>
    public TomoTable? Fallback { get; private set; }

    /// <summary>The entry that was found last, which <c>t[k] += 1</c> is about to want again.</summary>
    public int LastFound { get; private set; }

    public bool IsFull => Count == _links.Length;

    /// <summary>A frozen table of these entries. A repeated key takes its later value.</summary>
    public static TomoTable Of(Array keys, Array values, Shape keyShape)
    {
        var table = new TomoTable();
        for (var entry = 0; entry < keys.Length; entry++)
        {
            table.SetFrom(keys, values, entry, keyShape.Hash(ref keyShape.At(keys, entry)), keyShape);
        }

        return table;
    }

    public TomoTable Freeze()
    {
        IsPrivate = false;
        return this;
    }

    /// <summary>A private table with the same entries and fallback.</summary>
    public TomoTable Copy() => new()
    {
        Keys = (Array)Keys.Clone(),
        Values = (Array)Values.Clone(),
        Count = Count,
        IsPrivate = true,
        Fallback = Fallback,
        _buckets = (int[])_buckets.Clone(),
        _links = [.. _links],
    };

    public TomoTable WithFallback(TomoTable? fallback)
    {
        var table = (TomoTable)Freeze().MemberwiseClone();
        table.Fallback = fallback is { Count: > 0 } ? fallback.Freeze() : null;
        return table;
    }

    public int HashAt(int entry) => _links[entry].Hash;

    /// <summary>The index of this table's own entry for a key, or -1.</summary>
    public int Find(ref byte key, int hash, Shape shape)
    {
        for (var entry = _buckets[hash & (_buckets.Length - 1)] - 1; entry >= 0; entry = _links[entry].Next - 1)
        {
            if (_links[entry].Hash == hash && shape.Equal(ref shape.At(Keys, entry), ref key))
            {
                return LastFound = entry;
            }
        }

        return -1;
    }

    /// <summary>The same for a key that is an Int and fits a word, which needs neither the shape nor the stored hashes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(long word, int hash)
    {
        for (var entry = _buckets[hash & (_buckets.Length - 1)] - 1; entry >= 0; entry = _links[entry].Next - 1)
        {
            if (Unsafe.As<TomoInt[]>(Keys)[entry] is { Big: null } key && key.Word == word)
            {
                return LastFound = entry;
            }
        }

        return -1;
    }

    /// <summary>The index of this table's own entry for the key of another table's entry, or -1.</summary>
    public int Find(TomoTable other, int entry, Shape shape) => Find(ref shape.At(other.Keys, entry), other.HashAt(entry), shape);

    /// <summary>For the debugger, which has no key to compare and must leave no trace.</summary>
    public IEnumerable<long> EntriesWith(int hash)
    {
        for (var entry = _buckets[hash & (_buckets.Length - 1)] - 1; entry >= 0; entry = _links[entry].Next - 1)
        {
            if (_links[entry].Hash == hash)
            {
                yield return entry;
            }
        }
    }

    /// <summary>Doubles the room in a private table.</summary>
    public void Grow(Type keyArray, Type valueArray)
    {
        var capacity = Math.Max(4, Count * 2L);
        Keys = TomoList.Of(Keys, Count).Copy(keyArray, capacity).Items;
        Values = TomoList.Of(Values, Count).Copy(valueArray, capacity).Items;
        Array.Resize(ref _links, Keys.Length);
        _buckets = new int[Keys.Length];
        for (var entry = 0; entry < Count; entry++)
        {
            Link(entry, _links[entry].Hash);
        }
    }

    /// <summary>Adds an entry to a private table that is not full, for the caller to fill at once, and returns its index.</summary>
    public int Append(int hash)
    {
        Link(Count, hash);
        return Count++;
    }

    /// <summary>Sets one of another table's entries in this private one.</summary>
    public void SetFrom(TomoTable other, int entry, Shape keyShape) =>
        SetFrom(other.Keys, other.Values, entry, other.HashAt(entry), keyShape);

    /// <summary>Removes an entry from a private table. The last entry takes its place.</summary>
    public void RemoveAt(int entry)
    {
        Reference(entry) = _links[entry].Next;
        if (entry != --Count)
        {
            Reference(Count) = entry + 1;
            _links[entry] = _links[Count];
            Array.Copy(Keys, Count, Keys, entry, 1);
            Array.Copy(Values, Count, Values, entry, 1);
        }
    }

    /// <summary>The indexes of the entries in the order of their keys.</summary>
    public int[] SortedEntries(Shape keyShape) => new Ordering(Keys, 0, keyShape, default).SortedIndexes(Count);

    /// <summary>How the IR shows a constant.</summary>
    public override string ToString() => Count == 0 ? "{}" : "{...}";

    private void SetFrom(Array keys, Array values, int entry, int hash, Shape keyShape)
    {
        var index = Find(ref keyShape.At(keys, entry), hash, keyShape);
        if (index < 0)
        {
            if (IsFull)
            {
                Grow(keys.GetType(), values.GetType());
            }

            index = Append(hash);
            Array.Copy(keys, entry, Keys, index, 1);
        }

        Array.Copy(values, entry, Values, index, 1);
    }

    private void Link(int entry, int hash)
    {
        ref var bucket = ref _buckets[hash & (_buckets.Length - 1)];
        _links[entry] = (hash, bucket);
        bucket = entry + 1;
    }

    /// <summary>The bucket or link that leads to an entry.</summary>
    private ref int Reference(int entry)
    {
        ref var reference = ref _buckets[_links[entry].Hash & (_buckets.Length - 1)];
        while (reference != entry + 1)
        {
            reference = ref _links[reference - 1].Next;
        }

        return ref reference;
    }
}
