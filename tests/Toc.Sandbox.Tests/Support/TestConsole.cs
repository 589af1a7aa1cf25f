using System.Text;
using System.Threading.Channels;

namespace Toc.Sandbox.Tests.Support;

/// <summary>A console that a test can watch and type into while the run goes on.</summary>
internal sealed class TestConsole(bool isInteractive) : IRunConsole
{
    private readonly CollectingConsole _output = new();
    private readonly Channel<string> _typed = Channel.CreateUnbounded<string>();

    public bool IsInteractive => isInteractive;

    public string Stdout
    {
        get
        {
            lock (_output)
            {
                return _output.Stdout;
            }
        }
    }

    public string Stderr => _output.Stderr;

    /// <summary>No text is the end of input.</summary>
    public void Type(string text) => _typed.Writer.TryWrite(text);

    public void Write(OutputStream stream, ReadOnlySpan<byte> bytes)
    {
        lock (_output)
        {
            _output.Write(stream, bytes);
        }
    }

    public async Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation) =>
        Encoding.UTF8.GetBytes(await _typed.Reader.ReadAsync(cancellation));
}
