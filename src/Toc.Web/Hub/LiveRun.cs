using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using Toc.Core.Debugging;
using Toc.Sandbox.Pool;
using Toc.Web.Admission;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>One run as a hub connection sees it: events go out in order, and typing and Stop come in at any time.</summary>
/// <param name="inputBytes">How much may be typed in all.</param>
[SuppressMessage("Design", "CA1001", Justification = "The token source has no timer or handle, and Stop may come after the end.")]
internal sealed class LiveRun(RunMessage message, int inputBytes) : IRunConsole
{
    private readonly RunOutbox _outbox = new(message.Revision);
    private readonly Channel<byte[]> _typed = Channel.CreateUnbounded<byte[]>();
    private readonly CancellationTokenSource _stop = new();
    private Task _ended = Task.CompletedTask;
    private long _typedBytes;
    private volatile bool _isDelivered;

    public long Revision => message.Revision;

    public bool IsInteractive => message.Interactive;

    public bool OmitsReport => message.OmitReport;

    public long? Seed { get; } = ProgramValidator.ValidateSeed(message.Seed);

    public bool IsDelivered => _isDelivered;

    /// <summary>Stops the connection's previous run, and runs this one as soon as that has let go of its worker.</summary>
    public IAsyncEnumerable<RunEvent> Start(LiveRun? previous, Func<CancellationToken, Task<Outcome>> run, CancellationToken unsubscribed)
    {
        previous?.Stop();
        _ended = RunAsync(previous?._ended ?? Task.CompletedTask, run, unsubscribed);
        return DeliverAsync();
    }

    public void Stop() => _stop.Cancel();

    /// <summary>Text may be typed before the program asks for it.</summary>
    public void Type(string text, bool isEnd)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        if (Interlocked.Add(ref _typedBytes, bytes.Length) > inputBytes)
        {
            Interlocked.Add(ref _typedBytes, -bytes.Length);
            throw RefusedException.TooLarge("text", "is too large: it would take the run's input over the limit");
        }

        if (bytes.Length > 0)
        {
            _typed.Writer.TryWrite(bytes);
        }

        if (isEnd)
        {
            _typed.Writer.TryComplete();
        }
    }

    public void Write(OutputStream stream, ReadOnlySpan<byte> bytes) => _outbox.Write(stream, bytes);

    public async Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation)
    {
        var arrival = _typed.Reader.WaitToReadAsync(cancellation);
        if (!arrival.IsCompleted)
        {
            _outbox.Post(new WaitingEvent(Revision));
        }

        return await arrival && _typed.Reader.TryRead(out byte[]? bytes) ? bytes : [];
    }

    private async Task RunAsync(Task previous, Func<CancellationToken, Task<Outcome>> run, CancellationToken unsubscribed)
    {
        using var stopper = unsubscribed.Register(Stop);
        try
        {
            await previous;
            var outcome = await run(_stop.Token);
            _outbox.Finish(new(
                Revision, outcome.Status, outcome.ExitCode, outcome.Diagnostics, Timings.Of(outcome), outcome.Seed, outcome.Message)
            {
                Profile = outcome.Findings.Answer<IReadOnlyList<LineCount>>(),
            });
        }
        catch (Exception exception)
        {
            _outbox.Fail(Refusals.Of(exception) is { } refusal ? new HubException(refusal.Message) : exception);
        }
    }

    private async IAsyncEnumerable<RunEvent> DeliverAsync()
    {
        try
        {
            await foreach (var next in _outbox.ReadAllAsync())
            {
                yield return next;
            }
        }
        finally
        {
            _isDelivered = true;
        }
    }
}
