using System.Runtime.InteropServices;

namespace Toc.Web.Cli;

/// <summary>Whoever read the command's output, such as <c>head</c>, has had enough. That ends the command, without a word.</summary>
internal sealed class ClosedPipeException : IOException;

/// <summary>Standard output or error, failing once nobody reads it. The console's own streams go on as if someone did.</summary>
internal sealed partial class OutputPipe(Stream console, int descriptor) : Stream
{
    private const short Writable = 0x4;
    private const short ErrorOrHangUp = 0x8 | 0x10;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static OutputPipe OpenOutput() => new(Console.OpenStandardOutput(), 1);

    public static OutputPipe OpenError() => new(Console.OpenStandardError(), 2);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var request = new PollRequest(descriptor, Writable, 0);
        if (!OperatingSystem.IsWindows() && Poll(ref request, count: 1, milliseconds: 0) > 0 && (request.Found & ErrorOrHangUp) != 0)
        {
            throw new ClosedPipeException();
        }

        console.Write(buffer);
    }

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    /// <summary>The C library's <c>pollfd</c>.</summary>
    private readonly record struct PollRequest(int Descriptor, short Wanted, short Found);
}
