using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

/// <summary>What the language itself does with tables.</summary>
internal static class Tables
{
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(TomoTable table) => table.Count;

    /// <summary>Says that the table is now held in a second place. Null, as in an enum's unused slot, is allowed.</summary>
    [Effects(Effect.Writes, Touches = Region.Headers)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Share(TomoTable? table) => table?.IsPrivate = false;

    /// <summary>The entry's index, from 0, is not checked.</summary>
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TKey KeyAt<TKey>(TomoTable table, int entry) => Slot<TKey>(table.Keys, entry);

    /// <summary>The entry's index, from 0, is not checked.</summary>
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue ValueAt<TValue>(TomoTable table, int entry) => Slot<TValue>(table.Values, entry);

    /// <summary>An empty table for <see cref="Add"/> to fill. It must be shared before it goes anywhere but into one place.</summary>
    [Effects(Effect.Reads)]
    public static TomoTable New() => new() { IsPrivate = true };

    /// <summary>Inserts into a private table, or replaces the key's value.</summary>
    public static void Add<TKey, TValue>(TomoTable table, in TKey key, TValue value, Shape k)
    {
        var entry = table.LastFound;
        if (entry >= table.Count || !AreEqual(in Slot<TKey>(table.Keys, entry), in key, k))
        {
            var hash = HashOf(in key, k);
            entry = Find(table, in key, hash, k);
            if (entry < 0)
            {
                if (table.IsFull)
                {
                    table.Grow(typeof(TKey[]), typeof(TValue[]));
                }

                entry = table.Append(hash);
                Slot<TKey>(table.Keys, entry) = key;
            }
        }

        Lists.Assign(ref Slot<TValue>(table.Values, entry), value);
    }

    /// <summary>Stores a result of a <c>cached</c> function, first forgetting another if the cache has reached its size.</summary>
    public static void Remember<TKey, TValue>(TomoTable cache, in TKey arguments, TValue result, int size, Shape k)
    {
        if (cache.Count >= Math.Max(1, size))
        {
            cache.RemoveAt(Chance.Current.NextBelow(cache.Count));
        }

        Add(cache, arguments, result, k);
    }

    /// <summary>Follows the fallbacks, leaving the table that has the key. Returns the entry's index there, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lookup<TKey>(ref TomoTable table, in TKey key, Shape shape)
    {
        var hash = HashOf(in key, shape);
        int entry;
        while ((entry = Find(table, in key, hash, shape)) < 0 && table.Fallback is { } fallback)
        {
            table = fallback;
        }

        return entry;
    }

    /// <summary>The table at a place, copied first unless it is private to that place.</summary>
    public static TomoTable Writable(Pointer place)
    {
        ref var table = ref Pointers.Target<TomoTable>(place);
        return table.IsPrivate ? table : table = table.Copy();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWord<TKey>(in TKey key) => typeof(TKey) == typeof(TomoInt) && AsInt(in key).Big is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TomoInt AsInt<TKey>(in TKey key) => Shape.As<TomoInt>(ref ValueOperations.BytesOf(in key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreEqual<TKey>(in TKey a, in TKey b, Shape k) =>
        typeof(TKey) == typeof(TomoInt) ? IntMath.Equal(AsInt(in a), AsInt(in b)) : ValueOperations.Equal(in a, in b, k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HashOf<TKey>(in TKey key, Shape k) =>
        IsWord(in key) ? Hashing.OfWord(AsInt(in key).Word) : k.Hash(ref ValueOperations.BytesOf(in key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Find<TKey>(TomoTable table, in TKey key, int hash, Shape k) =>
        IsWord(in key) ? table.Find(AsInt(in key).Word, hash) : table.Find(ref ValueOperations.BytesOf(in key), hash, k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Slot<T>(Array items, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<T[]>(items)), (uint)index);
}
