using System.Buffers;
using System.Text;

namespace Toc.Core.Runtime;

/// <summary>Standard output and error under one limit, which compile-time code and the run share.</summary>
internal sealed class ProgramOutput(IProgramConsole console, long limit)
{
    private const int ShortText = 256;

    /// <summary>How many bytes count against the limit.</summary>
    public long Written { get; set; }

    public void Write(Channel channel, ReadOnlySpan<byte> bytes)
    {
        long room = limit - Written;
        if (bytes.Length > room)
        {
            console.Write(channel, bytes[..(int)room]);
            Written = limit;
            throw new FaultException(Status.OutputLimit, "output-limit", $"The program wrote more than the limit of {limit} bytes.");
        }

        Written += bytes.Length;
        console.Write(channel, bytes);
    }

    public void Write(Channel channel, byte value) => Write(channel, new ReadOnlySpan<byte>(in value));

    public void Write(Channel channel, ReadOnlySpan<char> text)
    {
        if (text.Length <= ShortText)
        {
            Span<byte> bytes = stackalloc byte[text.Length * 3];
            Write(channel, bytes[..Encoding.UTF8.GetBytes(text, bytes)]);
            return;
        }

        // Whatever lies beyond the limit would be cut anyway.
        text = text[..(int)Math.Min(text.Length, limit + 2)];
        byte[] rented = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetByteCount(text));
        Write(channel, rented.AsSpan(0, Encoding.UTF8.GetBytes(text, rented)));
        ArrayPool<byte>.Shared.Return(rented, clearArray: true);
    }

    public void Flush() => console.Flush();
}
