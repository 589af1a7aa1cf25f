using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace Toc.Sandbox.Protocol;

/// <summary>A message, which is a partial record. <c>Write</c> and a static <c>Read</c> are generated from its fields.</summary>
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

    public WireWriter Value(IWireValue value)
    {
        value.Write(this);
        return this;
    }

    /// <summary>Seven bits to a byte, so that small numbers are short.</summary>
    public void Number(int value)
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
    }

    public void Flag(bool value) => Number(value ? 1 : 0);

    public void Long(long value)
    {
        BinaryPrimitives.WriteInt64LittleEndian(_buffer.GetSpan(sizeof(long)), value);
        _buffer.Advance(sizeof(long));
    }

    public void Duration(TimeSpan value) => Long(value.Ticks);

    public void Text(string text)
    {
        int length = Encoding.UTF8.GetByteCount(text);
        Number(length);
        _buffer.Advance(Encoding.UTF8.GetBytes(text, _buffer.GetSpan(length)));
    }

    /// <summary>Text that is likely to recur. It is spelt out once and numbered from then on.</summary>
    public void Name(string name)
    {
        if (_names.TryGetValue(name, out int number))
        {
            _repeated += name.Length;
            Number(number);
            return;
        }

        _names.Add(name, _names.Count + 1);
        Number(_names.Count);
        Text(name);
    }

    public void OptionalName(string? name)
    {
        if (name is null)
        {
            Number(0);
        }
        else
        {
            Name(name);
        }
    }

    /// <summary>The length of a list.</summary>
    public void Count(int items)
    {
        _items += items;
        Number(items);
    }
}
