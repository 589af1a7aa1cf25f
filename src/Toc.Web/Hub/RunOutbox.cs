using System.Text;
using System.Threading.Channels;
using Toc.Sandbox.Pool;

namespace Toc.Web.Hub;

/// <summary>
/// A run's events on their way to a connection. The program never waits for a slow client, as the output limit bounds what can
/// gather here; what has gathered goes out in fewer, larger events.
/// </summary>
internal sealed class RunOutbox(long revision)
{
    /// <summary>Small enough that a page handles an event between two keystrokes, and that other replies get a turn.</summary>
    private const int EventCharacters = 32 << 10;

    private const int EventChunks = 1024;

    private readonly Channel<object> _items = Channel.CreateUnbounded<object>(new() { SingleReader = true, SingleWriter = true });

    // One for each stream, since each holds the start of a character whose end is yet to come.
    private readonly Decoder[] _decoders = [Encoding.UTF8.GetDecoder(), Encoding.UTF8.GetDecoder()];

    public void Write(OutputStream stream, ReadOnlySpan<byte> bytes) => Decode(stream, bytes, isEnd: false);

    public void Post(RunEvent runEvent) => _items.Writer.TryWrite(runEvent);

    public void Finish(DoneEvent done)
    {
        Decode(OutputStream.Stdout, [], isEnd: true);
        Decode(OutputStream.Stderr, [], isEnd: true);
        Post(done);
        _items.Writer.Complete();
    }

    public void Fail(Exception reason) => _items.Writer.TryComplete(reason);

    public async IAsyncEnumerable<RunEvent> ReadAllAsync()
    {
        await foreach (object item in _items.Reader.ReadAllAsync())
        {
            yield return item as RunEvent ?? Gather((OutputChunk)item);
        }
    }

    private OutputEvent Gather(OutputChunk first)
    {
        List<OutputChunk> chunks = [first];
        int characters = first.Text.Length;
        while (characters < EventCharacters && chunks.Count < EventChunks
            && _items.Reader.TryPeek(out object? item) && item is OutputChunk next)
        {
            _items.Reader.TryRead(out _);
            chunks.Add(next);
            characters += next.Text.Length;
        }

        return new(revision, chunks);
    }

    private void Decode(OutputStream stream, ReadOnlySpan<byte> bytes, bool isEnd)
    {
        var decoder = _decoders[(int)stream];
        char[] text = new char[decoder.GetCharCount(bytes, isEnd)];
        if (decoder.GetChars(bytes, text, isEnd) > 0)
        {
            _items.Writer.TryWrite(new OutputChunk(stream, new(text)));
        }
    }
}
