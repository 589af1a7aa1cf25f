using System.Runtime.InteropServices;
using Toc.Core.Inspection;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Inspection;

/// <summary>What an array, string, dictionary or set holds. A table's positions have gaps where entries were removed.</summary>
internal sealed class Elements(TomReader reader, TomCollection collection) : ObjectContents(reader, collection)
{
    public override ObjectKind? Kind => Owner switch
    {
        TomSet => ObjectKind.Set,
        OrderedTable => ObjectKind.Table,
        _ => ObjectKind.List,
    };

    public override string? Identity => base.Identity is { } identity ? $"{identity} elements" : null;

    public override long Count => Collection.Length;

    public override IEnumerable<long> Positions => Owner is OrderedTable ? Entries() : base.Positions;

    private TomCollection Collection => (TomCollection)Owner;

    private OrderedTable Table => (OrderedTable)Owner;

    public override bool Has(long position) => Owner is OrderedTable table ? table.HasEntry(position) : base.Has(position);

    public override Datum MemberAt(long position) => Owner switch
    {
        TomArray<byte> array => Number(RuntimeType.Byte, new(array.Items[(int)position])),
        TomArray<ushort> array => Number(RuntimeType.Char, new(array.Items[(int)position])),
        TomArray<int> array => Number(RuntimeType.Int, new(array.Items[(int)position])),
        TomArray<float> array => Number(RuntimeType.Float, PlainValue.Floating(array.Items[(int)position])),
        TomArray<double> array => Number(RuntimeType.Double, PlainValue.Floating(array.Items[(int)position])),
        _ => TomValue.Of(Reader, ObjectAt((int)position)),
    };

    public override Datum KeyAt(long position) => Owner is IntDictionary
        ? Number(RuntimeType.Int, new(HashAt(position)))
        : TomValue.Of(Reader, Table.KeyBefore((int)position + 1));

    public override int HashAt(long position) => Table.HashBefore((int)position + 1);

    public override IEnumerable<long> PositionsOf(int hash) => Table.EntriesWith(hash);

    public override void Write(Brief text)
    {
        if (Owner is TomString value)
        {
            text.AddQuoted(value.Items);
        }
        else if (Kind == ObjectKind.Table)
        {
            text.Add("{").AddMembers(this, "=", " ").Add("}");
        }
        else
        {
            text.Add("(").AddMembers(this, separator: " ").Add(")");
        }
    }

    public override void Record(Snapshot snapshot)
    {
        snapshot.Add(Count);
        if (Owner is TomArray and not ObjectArray)
        {
            snapshot.Add(Bytes());
            return;
        }

        for (int cursor = 0; !snapshot.IsFull && Collection.TryNext(ref cursor, out var element);)
        {
            snapshot.AddIdentity(element);
            snapshot.Add(Owner is OrderedTable table ? table.HashBefore(cursor) : 0);
        }
    }

    private Span<byte> Bytes() => Owner switch
    {
        TomArray<ushort> array => MemoryMarshal.AsBytes(array.Items),
        TomArray<int> array => MemoryMarshal.AsBytes(array.Items),
        TomArray<float> array => MemoryMarshal.AsBytes(array.Items),
        TomArray<double> array => MemoryMarshal.AsBytes(array.Items),
        _ => ((TomArray<byte>)Owner).Items,
    };

    private TomValue Number(RuntimeType type, PlainValue value) => new(Reader, type, () => value);

    private TomObject? ObjectAt(int cursor) => Collection.TryNext(ref cursor, out var element) ? element : null;

    private IEnumerable<long> Entries()
    {
        for (int cursor = 0; Collection.TryNext(ref cursor, out _);)
        {
            yield return cursor - 1;
        }
    }
}
