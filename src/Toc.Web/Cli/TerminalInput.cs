namespace Toc.Web.Cli;

/// <summary>The command's input, for one run after another. It is read only when a program asks for some.</summary>
internal sealed class TerminalInput(Stream stream)
{
    private const int ChunkBytes = 64 << 10;

    private readonly List<ReadOnlyMemory<byte>> _kept = [];
    private Task<ReadOnlyMemory<byte>>? _pending;
    private int _next;

    /// <summary>Whether each run gets it from the start, as suits a file or a pipe.</summary>
    public bool Replays { get; init; }

    public void Rewind() => _next = 0;

    public async Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation)
    {
        if (_next < _kept.Count)
        {
            return _kept[_next++];
        }

        // A read of the console cannot be given up, so what it brings after a run has stopped is left for the next.
        var chunk = await (_pending ??= ReadChunkAsync()).WaitAsync(cancellation);
        _pending = null;
        if (Replays)
        {
            _kept.Add(chunk);
            _next++;
        }

        return chunk;
    }

    private async Task<ReadOnlyMemory<byte>> ReadChunkAsync()
    {
        byte[] chunk = new byte[ChunkBytes];
        int count = await stream.ReadAsync(chunk);
        return chunk.AsMemory()[..count];
    }
}
