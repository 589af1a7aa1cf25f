using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Unicode;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>A program can make up any bytes, so every count, tag and pointer number is checked before it is believed.</summary>
internal sealed class Deserializer(TomoList bytes)
{
    private readonly Dictionary<long, (Pointer Pointer, Shape Target)> _pointers = [];
    private int _position;

    /// <summary>Fills a place that is all zero.</summary>
    public void Read(ref byte value, Shape shape)
    {
        RunContext.CheckStack();
        switch (shape)
        {
            case NumberShape { Code: TypeCode.Int64 }:
                Shape.As<long>(ref value) = ReadVarint();
                break;
            case NumberShape { Code: TypeCode.Int32 }:
                Shape.As<int>(ref value) = (int)ReadVarint();
                break;
            case NumberShape { Code: TypeCode.Boolean }:
                Shape.As<bool>(ref value) = ReadFlag();
                break;
            case NumberShape:
                Take(shape.Size).CopyTo(MemoryMarshal.CreateSpan(ref value, shape.Size));
                break;
            case IntShape:
                Shape.As<TomoInt>(ref value) = ReadFlag() ? ReadLargeInt() : ReadVarint();
                break;
            case TextShape:
                Shape.As<TomoText>(ref value) = ReadText();
                break;
            case OptionalShape optional:
                if (ReadFlag())
                {
                    Read(ref optional.Value(ref value), optional.Inner);
                    optional.MarkPresent(ref value);
                }

                break;
            case ListShape list:
                Shape.As<TomoList>(ref value) = ReadList(list.Item);
                break;
            case TableShape table:
                Shape.As<TomoTable>(ref value) = ReadTable(table);
                break;
            case RecordShape record:
                ReadRecord(ref value, record);
                break;
            case PointerShape pointer:
                pointer.Store(ref value, ReadPointer(pointer.Target));
                break;
            default:
                throw Failures.BadSerialization($"A {shape.Name} cannot be read from bytes.");
        }
    }

    private static bool TakesNoBytes(Shape shape) =>
        shape is RecordShape { IsEnum: false } record && record.Variants[0].Members.All(member => TakesNoBytes(member.Shape));

    private static FaultException TooFewBytes() => Failures.BadSerialization("The bytes end before the value does.");

    private ReadOnlySpan<byte> Take(long count)
    {
        var taken = (ulong)count <= (ulong)(bytes.Count - _position)
            ? bytes.Span<byte>().Slice(_position, (int)count)
            : throw TooFewBytes();
        _position += taken.Length;
        return taken;
    }

    private bool ReadFlag() => Take(1)[0] != 0;

    private long ReadVarint()
    {
        var zigzag = 0UL;
        for (var shift = 0; shift < 64; shift += 7)
        {
            var next = Take(1)[0];
            zigzag |= (next & 0x7FUL) << shift;
            if (next < 0x80)
            {
                return (long)(zigzag >> 1) ^ -(long)(zigzag & 1);
            }
        }

        throw Failures.BadSerialization("The bytes hold a number of more than 64 bits where a shorter one belongs.");
    }

    private long ReadCount(bool itemsTakeNoBytes) =>
        ReadVarint() is >= 0 and var count && (itemsTakeNoBytes || count <= bytes.Count - _position) ? count : throw TooFewBytes();

    private TomoInt ReadLargeInt()
    {
        long length = BinaryPrimitives.ReadInt32BigEndian(Take(sizeof(int)));
        return new TomoInt(new BigInteger(Take(Math.Abs(length)), isUnsigned: true, isBigEndian: true) * Math.Sign(length));
    }

    private TomoText ReadText()
    {
        var utf8 = Take(ReadVarint());
        return Utf8.IsValid(utf8) ? TomoText.OfUtf8(utf8) : throw Failures.BadSerialization("The bytes of a text are not UTF-8.");
    }

    private TomoList ReadList(Shape item)
    {
        var list = TomoList.Of(item.NewArray(ReadCount(TakesNoBytes(item))));
        for (var i = 0; i < list.Count; i++)
        {
            Read(ref list.At(i, item), item);
        }

        return list;
    }

    private TomoTable ReadTable(TableShape shape)
    {
        var count = ReadCount(itemsTakeNoBytes: false);
        var (keys, values) = (shape.Key.NewArray(count), shape.Value.NewArray(count));
        for (var entry = 0; entry < count; entry++)
        {
            Read(ref shape.Key.At(keys, entry), shape.Key);
            Read(ref shape.Value.At(values, entry), shape.Value);
        }

        TomoTable? fallback = null;
        if (ReadFlag())
        {
            Read(ref Unsafe.As<TomoTable?, byte>(ref fallback), shape);
        }

        return TomoTable.Of(keys, values, shape.Key).WithFallback(fallback);
    }

    private void ReadRecord(ref byte value, RecordShape shape)
    {
        if (shape.IsEnum)
        {
            var tag = ReadVarint();
            shape.Tag(ref value) = tag >= 1 && tag <= shape.Variants.Length
                ? (int)tag - 1
                : throw Failures.BadSerialization($"{shape.Name} has no tag number {tag}.");
        }

        foreach (var member in shape.VariantOf(ref value).Members)
        {
            Read(ref shape.Field(ref value, member), member.Shape);
        }
    }

    private Pointer ReadPointer(Shape target)
    {
        var number = ReadVarint();
        if (_pointers.TryGetValue(number, out var known))
        {
            return known.Target == target
                ? known.Pointer
                : throw Failures.BadSerialization($"The bytes use pointer {number} for both {known.Target.Name} and {target.Name}.");
        }

        var pointer = target.NewPlace();
        _pointers.Add(number, (pointer, target));
        Read(ref Pointers.Target<byte>(pointer), target);
        return pointer;
    }
}
