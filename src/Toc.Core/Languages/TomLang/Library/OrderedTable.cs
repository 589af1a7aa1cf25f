using System.Numerics;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>
/// The hash table behind dictionaries and sets, in order of first insertion. The framework's would not do: matching a key runs
/// the program's <c>equal</c>, which may change this very table.
/// </summary>
internal abstract class OrderedTable : TomCollection
{
    private const int LeastCapacity = 4;
    private const uint GoldenRatio = 0x9E3779B9;

    private readonly Callbacks _callbacks = Runtime.Callbacks;
    private Entry[] _entries = [];

    // Chains of entries, each link being an index plus one.
    private int[] _buckets = [0];
    private int _used;
    private int _version;

    public void Empty() => (_entries, _buckets, _used, Length, _version) = ([], [0], 0, 0, _version + 1);

    public override bool TryNext(ref int cursor, out TomObject? element)
    {
        while (cursor < _used && _entries[cursor].IsRemoved)
        {
            cursor++;
        }

        bool hasNext = cursor < _used;
        element = hasNext ? _entries[cursor++].Value : null;
        return hasNext;
    }

    public override TomObject? KeyBefore(int cursor) => _entries[cursor - 1].Key;

    public override TomObject Duplicate()
    {
        var copy = (OrderedTable)base.Duplicate();
        (copy._entries, copy._buckets) = ([.. _entries], [.. _buckets]);
        return copy;
    }

    public int HashBefore(int cursor) => _entries[cursor - 1].Hash;

    public bool HasEntry(long index) => (ulong)index < (ulong)_used && !_entries[index].IsRemoved;

    /// <summary>For the debugger, which must not run the program's <c>equal</c>.</summary>
    public IEnumerable<long> EntriesWith(int hash)
    {
        for (int link = Bucket(hash); link != 0; link = _entries[link - 1].Next)
        {
            if (_entries[link - 1].Hash == hash)
            {
                yield return link - 1;
            }
        }
    }

    protected int HashOf(TomObject key) => _callbacks.Hash(key);

    /// <param name="key">Null in a table of int keys, where the hash is the key.</param>
    protected TomObject? Get(int hash, TomObject? key) => Find(hash, key) is >= 0 and var index ? _entries[index].Value : null;

    protected void Put(int hash, TomObject? key, TomObject? value, bool replaces)
    {
        int index = Find(hash, key);
        if (index >= 0)
        {
            _entries[index].Value = replaces ? value : _entries[index].Value;
            return;
        }

        if (_used == _entries.Length)
        {
            Rebuild();
        }

        Append(new() { Hash = hash, Key = key, Value = value });
        (Length, _version) = (Length + 1, _version + 1);
    }

    protected void Delete(int hash, TomObject? key)
    {
        int index = Find(hash, key);
        if (index < 0)
        {
            return;
        }

        ref int link = ref Bucket(hash);
        while (link != index + 1)
        {
            link = ref _entries[link - 1].Next;
        }

        link = _entries[index].Next;
        _entries[index] = new() { IsRemoved = true };
        (Length, _version) = (Length - 1, _version + 1);
    }

    private ref int Bucket(int hash) => ref _buckets[(int)((ulong)((uint)hash * GoldenRatio) * (uint)_buckets.Length >> 32)];

    private int Find(int hash, TomObject? key)
    {
        int link = Bucket(hash);
        while (link != 0)
        {
            ref var entry = ref _entries[link - 1];
            int version = _version;
            bool matches = entry.Hash == hash && (key is null || _callbacks.Equal(key, entry.Key));
            if (matches && version == _version)
            {
                break;
            }

            // If the table has changed under the search, the key counts as absent.
            link = version == _version ? entry.Next : 0;
        }

        return link - 1;
    }

    private void Append(Entry entry)
    {
        ref int bucket = ref Bucket(entry.Hash);
        _entries[_used] = entry with { Next = bucket };
        bucket = ++_used;
    }

    /// <summary>Squeezes out removed entries and leaves room for at least half as many again.</summary>
    private void Rebuild()
    {
        var kept = _entries;
        int capacity = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(LeastCapacity, Length + (Length / 2) + 1));
        (_entries, _buckets, _used) = (new Entry[capacity], new int[capacity], 0);
        foreach (var entry in kept)
        {
            if (!entry.IsRemoved)
            {
                Append(entry);
            }
        }
    }

    private struct Entry
    {
        public int Hash;
        public int Next;
        public bool IsRemoved;
        public TomObject? Key;
        public TomObject? Value;
    }
}
