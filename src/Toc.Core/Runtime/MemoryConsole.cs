using System.Buffers;
using System.Text;

namespace Toc.Core.Runtime;

/// <summary>A console with prepared input that keeps its output.</summary>
internal sealed class MemoryConsole(string input = "") : IProgramConsole
{
    private readonly ArrayBufferWriter<byte>[] _written = [new(), new()];
    private ReadOnlyMemory<byte> _unread = Encoding.UTF8.GetBytes(input);

    public string Text(Channel channel) => Encoding.UTF8.GetString(_written[(int)channel].WrittenSpan);

    public void Write(Channel channel, ReadOnlySpan<byte> bytes) => _written[(int)channel].Write(bytes);

    public int Read(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    public void Flush()
    {
    }
}
