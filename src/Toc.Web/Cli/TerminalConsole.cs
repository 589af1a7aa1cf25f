using Toc.Sandbox.Pool;

namespace Toc.Web.Cli;

/// <summary>Passes bytes between a program and the command's own streams. Input is read only when the program asks for some.</summary>
internal sealed class TerminalConsole(Stream input, Stream output, Stream error, CancellationTokenSource stop) : IRunConsole
{
    private const int ChunkBytes = 64 << 10;

    public bool IsInteractive => true;

    /// <summary>Why output could not be written, which stopped the program.</summary>
    public IOException? Failure { get; private set; }

    public void Write(OutputStream stream, ReadOnlySpan<byte> bytes)
    {
        try
        {
            (stream == OutputStream.Stdout ? output : error).Write(bytes);
        }
        catch (IOException failure)
        {
            Failure ??= failure;
            stop.Cancel();
        }
    }

    public async Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation)
    {
        byte[] chunk = new byte[ChunkBytes];

        // A read of the console goes on whatever the token says, so only the wait for it can be given up.
        int count = await input.ReadAsync(chunk, cancellation).AsTask().WaitAsync(cancellation);
        return chunk.AsMemory(0, count);
    }
}
