using System.Diagnostics.CodeAnalysis;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using Toc.Core.Tooling;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;

namespace Toc.Web.Hub;

/// <summary>
/// One text's analysis, sent so that nothing waits behind its listings. A connection delivers in order, and what has been handed to
/// it cannot be taken back. So diagnostics go first, and listings follow in pieces, no faster than the client says that they arrive.
/// </summary>
/// <param name="analyze">Puts questions to the text.</param>
[SuppressMessage("Design", "CA1001", Justification = "Neither has a timer or handle, and More or Abandon may come after the end.")]
internal sealed class Inspection(long revision, SourceProgram program, Backlog backlog, Func<List<Question>, Task<Outcome>> analyze)
{
    /// <summary>The most that is ever on its way: a third of a second at 500 kbit/s.</summary>
    public const int WindowBytes = 16 << 10;

    /// <summary>How long listings are kept for a client that has stopped asking.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Channel<InspectionEvent> _events = Channel.CreateUnbounded<InspectionEvent>();
    private readonly CancellationTokenSource _abandoned = new();
    private readonly SemaphoreSlim _more = new(0);
    private Task _ended = Task.CompletedTask;
    private int _room = WindowBytes;

    public long Revision => revision;

    /// <summary>Takes over from the connection's previous inspection.</summary>
    public ChannelReader<InspectionEvent> Start(Inspection? previous, List<Question> listings, CancellationToken unsubscribed)
    {
        previous?.Abandon();
        _ended = InspectAsync(previous?._ended ?? Task.CompletedTask, listings, unsubscribed);
        return _events.Reader;
    }

    public void More() => _more.Release();

    /// <summary>A job that has begun is left to finish, which costs less than a new worker.</summary>
    public void Abandon() => _abandoned.Cancel();

    private async Task InspectAsync(Task previous, List<Question> listings, CancellationToken unsubscribed)
    {
        using var stopper = unsubscribed.Register(Abandon);
        try
        {
            var first = backlog.WithDiagnostics(program, listings);
            await SendAsync(await ReportAsync(first));
            if (first.Count < listings.Count)
            {
                // With one such job at a time, the connection always has a turn left for the next text's diagnostics.
                await previous;
                await backlog.CaughtUpAsync(_abandoned.Token);
                await SendAsync(await ListAsync([.. listings.Except(first)]));
            }

            _events.Writer.Complete();
        }
        catch (OperationCanceledException)
        {
            _events.Writer.Complete();
        }
        catch (Exception exception)
        {
            _events.Writer.Complete(Refusals.Of(exception) is { } refusal ? new HubException(refusal.Message) : exception);
        }

        await previous;
    }

    /// <summary>Sends the diagnostics, and gives the listings that were made with them.</summary>
    private async Task<byte[]> ReportAsync(List<Question> listings)
    {
        var reply = AnalysisReply.Of(revision, await analyze(listings));
        _events.Writer.TryWrite(new FindingsEvent(revision, reply.Status, reply.Diagnostics, reply.Timings));
        return listings.Count > 0 ? Packing.Pack(reply) : [];
    }

    private async Task<byte[]> ListAsync(List<Question> listings)
    {
        var outcome = await analyze(listings);
        _abandoned.Token.ThrowIfCancellationRequested();
        return Packing.Pack(AnalysisReply.Of(revision, outcome));
    }

    private async Task SendAsync(ReadOnlyMemory<byte> packed)
    {
        while (!packed.IsEmpty)
        {
            if (_room == 0)
            {
                _room = await _more.WaitAsync(Patience, _abandoned.Token) ? WindowBytes : throw new HubException("More was never called.");
            }

            _abandoned.Token.ThrowIfCancellationRequested();
            var piece = packed[..Math.Min(packed.Length, _room)];
            packed = packed[piece.Length..];
            _room -= piece.Length;
            _events.Writer.TryWrite(new PieceEvent(revision, piece, Last: packed.IsEmpty, Waits: _room == 0));
        }
    }
}
