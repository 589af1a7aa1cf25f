using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace Toc.Sandbox.Protocol;

/// <summary>A part of a message. Each also has a static <c>Read</c>, which takes its fields in the same order.</summary>
internal interface IWireValue
{
    void Write(WireWriter writer);
}

/// <summary>Encodes a message's fields one after another, with no names or tags: both ends are always the same build.</summary>
internal sealed class WireWriter
{
    private const int LongestNumber = 5;

    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly Dictionary<string, int> _names = [];
    private long _repeated;
    private long _items;

    public ReadOnlyMemory<byte> Written => _buffer.WrittenMemory;

    /// <summary>Whether a <see cref="WireReader"/> would accept it. A name counts each time that it is repeated.</summary>
    public bool FitsInFrame => _buffer.WrittenCount + _repeated <= Frame.MaxPayloadBytes && _items <= WireReader.MaxItems;

    /// <summary>Seven bits to a byte, so that small numbers are short.</summary>
    public WireWriter Number(int value)
    {
        var span = _buffer.GetSpan(LongestNumber);
        int length = 0;
        uint rest = (uint)value;
        for (; rest >= 0x80; rest >>= 7)
        {
            span[length++] = (byte)(rest | 0x80);
        }

        span[length++] = (byte)rest;
        _buffer.Advance(length);
        return this;
    }

    public WireWriter OptionalNumber(int? value) => value is { } number ? Flag(true).Number(number) : Flag(false);

    public WireWriter Flag(bool value) => Number(value ? 1 : 0);

    public WireWriter Choice<T>(T value)
        where T : struct, Enum => Number(Unsafe.BitCast<T, int>(value));

    public WireWriter Long(long value)
    {
        BinaryPrimitives.WriteInt64LittleEndian(_buffer.GetSpan(sizeof(long)), value);
        _buffer.Advance(sizeof(long));
        return this;
    }

    public WireWriter Duration(TimeSpan value) => Long(value.Ticks);

    public WireWriter Bytes(ReadOnlySpan<byte> bytes)
    {
        Number(bytes.Length);
        _buffer.Write(bytes);
        return this;
    }

    public WireWriter Text(string text)
    {
        int length = Encoding.UTF8.GetByteCount(text);
        Number(length);
        _buffer.Advance(Encoding.UTF8.GetBytes(text, _buffer.GetSpan(length)));
        return this;
    }

    /// <summary>Text that is likely to recur, or none. It is spelt out once and numbered from then on.</summary>
    public WireWriter Name(string? name)
    {
        if (name is null)
        {
            return Number(0);
        }

        if (_names.TryGetValue(name, out int number))
        {
            _repeated += name.Length;
            return Number(number);
        }

        _names.Add(name, _names.Count + 1);
        return Number(_names.Count).Text(name);
    }

    public WireWriter Value(IWireValue value)
    {
        value.Write(this);
        return this;
    }

    public WireWriter Optional(IWireValue? value) => value is null ? Flag(false) : Flag(true).Value(value);

    public WireWriter List(IReadOnlyList<IWireValue> items)
    {
        Count(items.Count);
        for (int i = 0; i < items.Count; i++)
        {
            items[i].Write(this);
        }

        return this;
    }

    public WireWriter OptionalList(IReadOnlyList<IWireValue>? items) => items is null ? Flag(false) : Flag(true).List(items);

    public WireWriter Names(IReadOnlyList<string> names)
    {
        Count(names.Count);
        foreach (string name in names)
        {
            Name(name);
        }

        return this;
    }

    private void Count(int items)
    {
        _items += items;
        Number(items);
    }
}
