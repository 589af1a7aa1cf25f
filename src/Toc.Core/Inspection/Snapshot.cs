using System.Runtime.CompilerServices;

namespace Toc.Core.Inspection;

/// <summary>The start of what a value holds, for telling at the next step whether it has changed.</summary>
internal sealed class Snapshot
{
    /// <summary>Copying and comparing so many bytes takes about a microsecond.</summary>
    public const int Capacity = 32 << 10;

    private readonly byte[] _bytes = new byte[Capacity];

    // The collector moves objects, so they are kept as such and not as addresses.
    private readonly List<object> _objects = [];
    private int _length;

    public bool IsFull => _length > Capacity - sizeof(long);

    public void Clear()
    {
        _length = 0;
        _objects.Clear();
    }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[..Math.Min(bytes.Length, Capacity - _length)];
        bytes.CopyTo(_bytes.AsSpan(_length));
        _length += bytes.Length;
    }

    public void Add(long bits)
    {
        if (!IsFull)
        {
            Unsafe.WriteUnaligned(ref _bytes[_length], bits);
            _length += sizeof(long);
        }
    }

    public void AddIdentity(object? value)
    {
        if (value is not null && !IsFull)
        {
            _objects.Add(value);
        }

        Add(value is null ? 0 : 1);
    }

    public bool Matches(Snapshot other)
    {
        bool matches = _objects.Count == other._objects.Count
            && _bytes.AsSpan(0, _length).SequenceEqual(other._bytes.AsSpan(0, other._length));
        for (int i = 0; matches && i < _objects.Count; i++)
        {
            matches = _objects[i] == other._objects[i];
        }

        return matches;
    }
}
