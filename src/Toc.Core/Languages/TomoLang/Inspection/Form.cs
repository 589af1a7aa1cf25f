using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Inspection;

internal sealed record Part(string Name, Form Form, int Offset);

/// <summary>A struct, or one tag of an enum.</summary>
internal sealed record Variant(StructType Type, Part[] Parts);

/// <summary>Where the CLR put the parts of a type's values. Unlike a shape, it needs no help from the program.</summary>
internal sealed class Form(TomoReader reader, TomoType type)
{
    /// <summary>A watch follows lists in lists no deeper than this.</summary>
    private const int DeepestRecorded = 64;

    public TomoReader Reader => reader;

    public TomoType Type => type;

    public string Name => field ??= type.ToString()!;

    /// <summary>That of an optional's value, a pointer's target, a list's items or a table's values.</summary>
    public Form Inner => field ??= reader.FormOf(type switch
    {
        OptionalType optional => optional.Value,
        PointerType pointer => pointer.Target,
        ListType list => list.Item,
        _ => ((TableType)type).Value,
    });

    public Form Key => field ??= reader.FormOf(((TableType)type).Key);

    /// <summary>Where an optional's value lies in it.</summary>
    public int ValueOffset => Offsets[0];

    private int Size => field > 0 ? field : field = RuntimeHelpers.SizeOf(ClrType.TypeHandle);

    private Type ClrType => field ??= reader.ClrTypes.Of(reader.Lowerer.Layout.Of(type));

    private int[] Offsets => field ??= FieldOffsets.Of(ClrType);

    private Variant?[] Variants => field ??= new Variant?[(type as EnumType)?.Tags.Count ?? 1];

    public bool IsPresent(ref byte optional) => Unsafe.Add(ref optional, Offsets[1]) != 0;

    public Variant VariantOf(ref byte value)
    {
        int tag = type is EnumType ? As<int>(ref Unsafe.Add(ref value, Offsets[0])) : 0;
        return Variants[tag] ??= Describe(tag);
    }

    /// <summary>An item of an array of this type.</summary>
    public ref byte At(Array items, long index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (nint)index * Size);

    /// <summary>It goes by content, so that a list which is copied on its first write has not changed by that.</summary>
    public void Record(ref byte value, Snapshot snapshot, int depth = 0)
    {
        switch (type)
        {
            case IntegerType { IsFixedSize: false }:
                Record(As<TomoInt>(ref value), snapshot);
                break;
            case var _ when type is TextType || type == Types.CString:
                snapshot.Add(As<TomoText>(ref value).ByteCount);
                snapshot.Add(As<TomoText>(ref value).Bytes);
                break;
            case IntegerType or FloatType or SimpleType when type.HasValues:
                snapshot.Add(MemoryMarshal.CreateSpan(ref value, Size));
                break;
            case PointerType:
                snapshot.AddIdentity(As<Pointer>(ref value).Owner);
                snapshot.Add(As<Pointer>(ref value).Offset);
                break;
            case FunctionType:
                snapshot.AddIdentity(As<Closure>(ref value).State);
                snapshot.Add(As<Closure>(ref value).Code);
                break;
            case OptionalType:
                snapshot.Add(IsPresent(ref value) ? 1 : 0);
                if (IsPresent(ref value))
                {
                    Inner.Record(ref Unsafe.Add(ref value, ValueOffset), snapshot, depth);
                }

                break;
            case ListType when depth < DeepestRecorded:
                var list = As<TomoList>(ref value);
                Inner.RecordItems(list.Items, list.Start, list.Count, snapshot, depth + 1);
                break;
            case TableType when depth < DeepestRecorded:
                var table = As<TomoTable>(ref value);
                Inner.RecordItems(table.Values, 0, table.Count, snapshot, depth + 1);
                Key.RecordItems(table.Keys, 0, table.Count, snapshot, depth + 1);
                break;
            case StructType or EnumType:
                var variant = VariantOf(ref value);
                snapshot.Add(variant.Type.Tag?.Index ?? 0);
                for (int i = 0; i < variant.Parts.Length && !snapshot.IsFull; i++)
                {
                    variant.Parts[i].Form.Record(ref Unsafe.Add(ref value, variant.Parts[i].Offset), snapshot, depth);
                }

                break;
        }
    }

    private static ref T As<T>(ref byte value) => ref Unsafe.As<byte, T>(ref value);

    private static void Record(in TomoInt number, Snapshot snapshot)
    {
        snapshot.Add(number.Word);
        if (number.Big is not null)
        {
            snapshot.AddIdentity(number.Big);
        }
    }

    private void RecordItems(Array items, int start, int count, Snapshot snapshot, int depth)
    {
        snapshot.Add(count);
        if (items is TomoInt[] numbers)
        {
            for (int i = 0; i < count && !snapshot.IsFull; i++)
            {
                Record(numbers[start + i], snapshot);
            }
        }
        else if (ClrType.IsPrimitive)
        {
            snapshot.Add(MemoryMarshal.CreateSpan(ref At(items, start), Math.Min(count, Snapshot.Capacity) * Size));
        }
        else
        {
            for (int i = 0; i < count && !snapshot.IsFull; i++)
            {
                Record(ref At(items, start + i), snapshot, depth);
            }
        }
    }

    private Variant Describe(int tag)
    {
        var layout = reader.Lowerer.Layout;
        var payload = type is EnumType tagged ? tagged.Tags[tag].Payload : (StructType)type;
        return new(payload, [.. payload.Fields.Select((field, i) => new Part(
            field.Name,
            reader.FormOf(field.Type),
            OffsetOf(type is EnumType ? layout.SlotsOf(payload.Tag!)[i] : layout.FieldOf(payload, i))))]);
    }

    // A predefined enum has a single slot, after its tag.
    private int OffsetOf(Field slot) => slot.Host is null ? reader.ClrTypes.OffsetOf(slot) : Offsets[1];
}
