using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

[BuiltinsOf(Builtins.Table)]
internal static class TableFunctions
{
    [Builtin("length:Int", "The number of entries, not counting a fallback's.")]
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Length(TomoTable table) => new(table.Count);

    [Builtin("keys:[K]", "The keys, in the order of the entries.")]
    public static TomoList Keys(TomoTable table) => TomoList.Of(table.Freeze().Keys, table.Count);

    [Builtin("values:[V]", "The values, in the order of the entries.")]
    public static TomoList Values(TomoTable table) => TomoList.Of(table.Freeze().Values, table.Count);

    [Builtin("fallback:{K:V}?", "The table where a lookup goes on when it misses, or `none`.")]
    public static Optional<TomoTable> Fallback(TomoTable table) => Optionals.Of(table.Fallback);

    [Builtin("get(table:{K:V}, key:K -> V?)", "The key's value here or in a fallback, or `none`; a default is not used.")]
    public static Optional<TValue> Get<TKey, TValue>(TomoTable table, TKey key, Shape k)
    {
        var entry = Tables.Lookup(ref table, in key, k);
        return entry < 0 ? default : Optionals.Some(Tables.ValueAt<TValue>(table, entry));
    }

    [Builtin("has(table:{K:V}, key:K -> Bool)", "Whether the key is here or in a fallback.")]
    public static bool Has<TKey>(TomoTable table, TKey key, Shape k) => Tables.Lookup(ref table, in key, k) >= 0;

    [Builtin("sorted(table:{K:V} -> {K:V})", "The entries in the order of their keys, without the fallback.")]
    public static TomoTable Sorted(TomoTable table, Shape k)
    {
        var sorted = Tables.New();
        foreach (var entry in table.SortedEntries(k))
        {
            sorted.SetFrom(table, entry, k);
        }

        return sorted.Freeze();
    }

    [Builtin("with_fallback(table:{K:V}, fallback:{K:V}? -> {K:V})", "The same entries with another fallback, or with none.")]
    public static TomoTable WithFallback(TomoTable table, Optional<TomoTable> fallback) =>
        table.WithFallback(fallback.HasValue ? fallback.Value : null);

    [Builtin("with(table,other:{K:V} -> {K:V})", "The entries of both, the other's values winning, as `table ++ other`.")]
    public static TomoTable With(TomoTable table, TomoTable other, Shape k) =>
        AddWhere(Flatten(table, k).Copy(), Flatten(other, k), k, _ => true).Freeze();

    [Builtin("intersection(table,other:{K:V} -> {K:V})", "The entries that the other also has, with an equal value.")]
    public static TomoTable Intersection(TomoTable table, TomoTable other, Shape k, Shape v) => Filter(table, other, k, v, common: true);

    [Builtin("without(table,other:{K:V} -> {K:V})", "The entries except those that the other also has, with an equal value.")]
    public static TomoTable Without(TomoTable table, TomoTable other, Shape k, Shape v) => Filter(table, other, k, v, common: false);

    [Builtin("difference(table,other:{K:V} -> {K:V})", "The entries whose keys are in just one of the two.")]
    public static TomoTable Difference(TomoTable table, TomoTable other, Shape k)
    {
        (table, other) = (Flatten(table, k), Flatten(other, k));
        var result = AddWhere(Tables.New(), table, k, entry => other.Find(table, entry, k) < 0);
        return AddWhere(result, other, k, entry => table.Find(other, entry, k) < 0).Freeze();
    }

    [Builtin("set(table:&{K:V}, key:K, value:V)", "Gives the key a value, as `table[key] = value`.")]
    public static void Set<TKey, TValue>(Pointer place, in TKey key, TValue value, Shape k) =>
        Tables.Add(Tables.Writable(place), key, value, k);

    /// <summary>The binder spells out each call, since the default must be evaluated only once the key has proved missing.</summary>
    [Builtin(
        "get_or_set(table:&{K:V}, key:K, default:V -> V)",
        "The key's value; if it has none, `default` (or the type's own) is evaluated, stored and given.")]
    public static TValue GetOrSet<TKey, TValue>(Pointer place, in TKey key, TValue value, Shape k)
    {
        Set(place, key, value, k);
        return value;
    }

    [Builtin("remove(table:&{K:V}, key:K)", "Removes the key's entry, if there is one; the last entry moves into its place.")]
    public static void Remove<TKey>(Pointer place, TKey key, Shape k)
    {
        ref var keyBytes = ref Unsafe.As<TKey, byte>(ref key);
        if (Pointers.Load<TomoTable>(place).Find(ref keyBytes, k.Hash(ref keyBytes), k) is >= 0 and var entry)
        {
            Tables.Writable(place).RemoveAt(entry);
        }
    }

    [Builtin("clear(table:&{K:V})", "Removes every entry, and the fallback.")]
    public static void Clear(Pointer place) => Pointers.Store(place, TomoTable.Empty);

    private static TomoTable Filter(TomoTable table, TomoTable other, Shape k, Shape v, bool common)
    {
        (table, other) = (Flatten(table, k), Flatten(other, k));
        return AddWhere(Tables.New(), table, k, entry => TableShape.HasEntry(other, table, entry, k, v) == common).Freeze();
    }

    /// <summary>The table's own entries, then those of its fallbacks that they do not hide.</summary>
    private static TomoTable Flatten(TomoTable table, Shape k)
    {
        if (table.Fallback is null)
        {
            return table;
        }

        var flat = Tables.New();
        for (var layer = table; layer is not null; layer = layer.Fallback)
        {
            AddWhere(flat, layer, k, entry => flat.Find(layer, entry, k) < 0);
        }

        return flat;
    }

    private static TomoTable AddWhere(TomoTable result, TomoTable source, Shape k, Func<int, bool> wanted)
    {
        for (var entry = 0; entry < source.Count; entry++)
        {
            if (wanted(entry))
            {
                result.SetFrom(source, entry, k);
            }
        }

        return result;
    }
}
