using System.Buffers;
using System.Text;

namespace Toc.Sandbox.Pool;

/// <summary>Keeps a run's output for when it has ended. The run has no input but the prepared text.</summary>
internal sealed class CollectingConsole : IRunConsole
{
    private readonly ArrayBufferWriter<byte> _stdout = new();
    private readonly ArrayBufferWriter<byte> _stderr = new();

    public bool IsInteractive => false;

    public long? Seed { get; init; }

    /// <summary>Bytes that are not UTF-8 become U+FFFD.</summary>
    public string Stdout => Encoding.UTF8.GetString(_stdout.WrittenSpan);

    /// <inheritdoc cref="Stdout"/>
    public string Stderr => Encoding.UTF8.GetString(_stderr.WrittenSpan);

    public void Write(OutputStream stream, ReadOnlySpan<byte> bytes) => (stream == OutputStream.Stdout ? _stdout : _stderr).Write(bytes);

    public Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation) => Task.FromResult(ReadOnlyMemory<byte>.Empty);
}
