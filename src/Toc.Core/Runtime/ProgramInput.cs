namespace Toc.Core.Runtime;

/// <summary>Buffered standard input. It asks the console for more only when the program needs a byte.</summary>
internal sealed class ProgramInput(IProgramConsole console)
{
    private const int BufferBytes = 4096;

    private byte[]? _buffer;
    private int _next;
    private int _end;
    private bool _isExhausted;

    /// <summary>The next byte without taking it, or -1 at the end.</summary>
    public int Peek() => _next < _end || Refill() ? _buffer![_next] : -1;

    /// <summary>The next byte, or -1 at the end.</summary>
    public int ReadByte() => _next < _end || Refill() ? _buffer![_next++] : -1;

    /// <summary>Takes what is at hand, waiting only if nothing is. Gives 0 at the end.</summary>
    public int Read(Span<byte> destination)
    {
        if (_next == _end && !_isExhausted && destination.Length > BufferBytes)
        {
            // Programs count on one large read getting all of a prepared input.
            int direct = console.Read(destination);
            _isExhausted = direct == 0;
            return direct;
        }

        if (destination.IsEmpty || Peek() < 0)
        {
            return 0;
        }

        int count = Math.Min(destination.Length, _end - _next);
        _buffer.AsSpan(_next, count).CopyTo(destination);
        _next += count;
        return count;
    }

    /// <summary>The next line without its line feed, or null if nothing is left.</summary>
    public byte[]? ReadLine()
    {
        if (Peek() < 0)
        {
            return null;
        }

        List<byte> line = [];
        for (int next = ReadByte(); next is not ('\n' or -1); next = ReadByte())
        {
            line.Add((byte)next);
        }

        return [.. line];
    }

    /// <summary>Forgets what it has read, for a console that starts again.</summary>
    public void Rewind() => (_next, _end, _isExhausted) = (0, 0, false);

    private bool Refill()
    {
        (_next, _end) = (0, _isExhausted ? 0 : console.Read(_buffer ??= new byte[BufferBytes]));
        _isExhausted = _end == 0;
        return !_isExhausted;
    }
}
