using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

internal sealed class Serializer
{
    /// <summary>An Int of a smaller magnitude is written as a varint.</summary>
    private const long SmallIntLimit = 1 << 30;

    private readonly List<byte> _bytes = [];
    private readonly Dictionary<(Pointer, Shape), int> _pointers = [];

    public static TomoList Serialize(ref byte value, Shape shape)
    {
        var serializer = new Serializer();
        serializer.Write(ref value, shape);
        return TomoList.Of(serializer._bytes.ToArray());
    }

    private void Write(ref byte value, Shape shape)
    {
        RunContext.CheckStack();
        switch (shape)
        {
            case NumberShape { Code: TypeCode.Int64 }:
                WriteVarint(Shape.As<long>(ref value));
                break;
            case NumberShape { Code: TypeCode.Int32 }:
                WriteVarint(Shape.As<int>(ref value));
                break;
            case NumberShape:
                _bytes.AddRange(MemoryMarshal.CreateReadOnlySpan(ref value, shape.Size));
                break;
            case IntShape:
                WriteInt(Shape.As<TomoInt>(ref value));
                break;
            case TextShape:
                WriteVarint(Shape.As<TomoText>(ref value).ByteCount);
                _bytes.AddRange(Shape.As<TomoText>(ref value).Bytes);
                break;
            case OptionalShape optional:
                if (WriteFlag(optional.HasValue(ref value)))
                {
                    Write(ref optional.Value(ref value), optional.Inner);
                }

                break;
            case ListShape list:
                WriteList(Shape.As<TomoList>(ref value), list.Item);
                break;
            case TableShape table:
                WriteTable(Shape.As<TomoTable>(ref value), table);
                break;
            case RecordShape record:
                WriteRecord(ref value, record);
                break;
            case PointerShape pointer:
                WritePointer(pointer.Load(ref value), pointer.Target);
                break;
            default:
                throw Failures.BadSerialization($"A {shape.Name} cannot be serialized.");
        }
    }

    private bool WriteFlag(bool flag)
    {
        _bytes.Add(flag ? (byte)1 : (byte)0);
        return flag;
    }

    private void WriteVarint(long value)
    {
        var zigzag = (ulong)((value << 1) ^ (value >> 63));
        for (; zigzag >= 0x80; zigzag >>= 7)
        {
            _bytes.Add((byte)(zigzag | 0x80));
        }

        _bytes.Add((byte)zigzag);
    }

    private void WriteInt(TomoInt value)
    {
        if (!WriteFlag(value.Word is <= -SmallIntLimit or >= SmallIntLimit))
        {
            WriteVarint(value.Word);
            return;
        }

        var magnitude = BigInteger.Abs(value.ToBigInteger()).ToByteArray(isUnsigned: true, isBigEndian: true);
        Span<byte> length = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(length, magnitude.Length * Math.Sign(value.Word));
        _bytes.AddRange(length);
        _bytes.AddRange(magnitude);
    }

    private void WriteList(TomoList list, Shape item)
    {
        WriteVarint(list.Count);
        for (var i = 0; i < list.Count; i++)
        {
            Write(ref list.At(i, item), item);
        }
    }

    private void WriteTable(TomoTable table, TableShape shape)
    {
        WriteVarint(table.Count);
        for (var entry = 0; entry < table.Count; entry++)
        {
            Write(ref shape.Key.At(table.Keys, entry), shape.Key);
            Write(ref shape.Value.At(table.Values, entry), shape.Value);
        }

        var fallback = table.Fallback;
        if (WriteFlag(fallback is not null))
        {
            Write(ref Unsafe.As<TomoTable?, byte>(ref fallback), shape);
        }
    }

    private void WriteRecord(ref byte value, RecordShape shape)
    {
        if (shape.IsEnum)
        {
            WriteVarint(shape.Tag(ref value) + 1);
        }

        foreach (var member in shape.VariantOf(ref value).Members)
        {
            Write(ref shape.Field(ref value, member), member.Shape);
        }
    }

    private void WritePointer(Pointer pointer, Shape target)
    {
        var isNew = _pointers.TryAdd((pointer, target), _pointers.Count + 1);
        WriteVarint(_pointers[(pointer, target)]);
        if (isNew)
        {
            Write(ref Pointers.Target<byte>(pointer), target);
        }
    }
}
