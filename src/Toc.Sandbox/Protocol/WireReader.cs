using System.Buffers.Binary;
using System.Text;
using Toc.Core.Tooling.Listings;

namespace Toc.Sandbox.Protocol;

/// <summary>
/// Decodes what <see cref="WireWriter"/> encodes, trusting none of it: any bytes give either well-formed values of bounded size
/// or a <see cref="ProtocolException"/>.
/// </summary>
internal sealed class WireReader(ArraySegment<byte> payload)
{
    /// <summary>An item can be a few bytes here and a hundred as an object or as JSON, so size alone bounds too little.</summary>
    public const int MaxItems = ListingBudget.MaxItems;

    private readonly List<string> _names = [];
    private int _position;
    private int _items;
    private long _expandedSize = payload.Count;

    public int Number()
    {
        int value = 0;
        for (int shift = 0; shift < 32; shift += 7)
        {
            byte next = Take(1)[0];
            value |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return value;
            }
        }

        throw new ProtocolException("a number without an end");
    }

    public bool Flag() => Number() != 0;

    /// <summary>One of so many alternatives.</summary>
    public int Choice(int alternatives) =>
        Number() is var choice && (uint)choice < alternatives ? choice : throw new ProtocolException("an unknown choice");

    public long Long() => BinaryPrimitives.ReadInt64LittleEndian(Take(sizeof(long)));

    public TimeSpan Duration() => new(Long());

    public string Text() => Encoding.UTF8.GetString(Take(Number()));

    public string Name() => OptionalName() ?? throw new ProtocolException("a missing name");

    public string? OptionalName()
    {
        int number = Number();
        if (number == 0)
        {
            return null;
        }

        if (number == _names.Count + 1)
        {
            _names.Add(Text());
            return _names[^1];
        }

        string name = (uint)number <= _names.Count ? _names[number - 1] : throw new ProtocolException("an unknown name");
        _expandedSize += name.Length;
        return _expandedSize <= Frame.MaxPayloadBytes ? name : throw new ProtocolException("too much repeated text");
    }

    /// <summary>The length of a list, which is safe to allocate.</summary>
    public int Count()
    {
        int count = Number();
        if (count < 0 || count > Math.Min(payload.Count - _position, MaxItems - _items))
        {
            throw new ProtocolException("too long a list");
        }

        _items += count;
        return count;
    }

    public void EnsureEnd()
    {
        if (_position != payload.Count)
        {
            throw new ProtocolException("bytes after the end of a message");
        }
    }

    private ReadOnlySpan<byte> Take(int length)
    {
        if ((uint)length > (uint)(payload.Count - _position))
        {
            throw new ProtocolException("a message that ends too soon");
        }

        _position += length;
        return payload.AsSpan(_position - length, length);
    }
}
