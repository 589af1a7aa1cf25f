using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>The order of a table's entries never matters here.</summary>
internal sealed class TableShape(string name, Shape key, Shape value) : Shape(name)
{
    public Shape Key { get; } = key;

    public Shape Value { get; } = value;

    public bool IsSet => Value.ClrType == typeof(Present);

    public override Type ClrType => typeof(TomoTable);

    /// <summary>Whether a table itself has the key and the value of another's entry.</summary>
    public static bool HasEntry(TomoTable table, TomoTable other, int entry, Shape key, Shape value) =>
        table.Find(other, entry, key) is >= 0 and var found
            && value.Equal(ref value.At(table.Values, found), ref value.At(other.Values, entry));

    public override bool Equal(ref byte a, ref byte b) => Equal(As<TomoTable>(ref a), As<TomoTable>(ref b));

    public override int Compare(ref byte a, ref byte b) => Compare(As<TomoTable>(ref a), As<TomoTable>(ref b));

    public override int Hash(ref byte value)
    {
        RunContext.CheckStack();
        var table = As<TomoTable>(ref value);
        var hash = 0;
        for (var entry = 0; entry < table.Count; entry++)
        {
            hash += Hashing.Combine(table.HashAt(entry), Value.Hash(ref Value.At(table.Values, entry)));
        }

        return hash;
    }

    private bool Equal(TomoTable? a, TomoTable? b)
    {
        if (a is null || b is null)
        {
            return a == b;
        }

        RunContext.CheckStack();
        var equal = a.Count == b.Count;
        for (var entry = 0; equal && entry < a.Count; entry++)
        {
            equal = HasEntry(b, a, entry, Key, Value);
        }

        return equal && Equal(a.Fallback, b.Fallback);
    }

    private int Compare(TomoTable? a, TomoTable? b)
    {
        if (a is null || b is null)
        {
            // Having a fallback comes first.
            return (a is null).CompareTo(b is null);
        }

        RunContext.CheckStack();
        foreach (var (left, right) in a.SortedEntries(Key).Zip(b.SortedEntries(Key)))
        {
            var order = Key.Compare(ref Key.At(a.Keys, left), ref Key.At(b.Keys, right));
            order = order != 0 ? order : Value.Compare(ref Value.At(a.Values, left), ref Value.At(b.Values, right));
            if (order != 0)
            {
                return order;
            }
        }

        return a.Count != b.Count ? a.Count.CompareTo(b.Count) : Compare(a.Fallback, b.Fallback);
    }
}
