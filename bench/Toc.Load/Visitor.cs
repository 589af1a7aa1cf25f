using System.Threading.Channels;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;
using Toc.Testing;

namespace Toc.Load;

/// <summary>A hub connection that does what the page does.</summary>
internal sealed class Visitor(HubConnection hub) : IAsyncDisposable
{
    private long _revision;

    public static async Task<Visitor> ConnectAsync(PlaygroundServer server, CancellationToken stop)
    {
        var hub = new HubConnectionBuilder().WithUrl(new Uri(server.Address, "hub"), HttpTransportType.WebSockets).Build();
        await hub.StartAsync(stop);
        return new(hub);
    }

    /// <summary>How many edits never got all of their listings, because the next one came first.</summary>
    public int Postponed { get; private set; }

    /// <summary>Ends when the last edit's listings are in.</summary>
    public Task Listed { get; private set; } = Task.CompletedTask;

    /// <summary>Asks for diagnostics and listings in one reply.</summary>
    /// <returns>What was wrong with the reply, or null.</returns>
    public async Task<string?> AnalyzeAsync(Sample program, string[] emit, CancellationToken stop)
    {
        long revision = ++_revision;
        return FaultIn(await hub.InvokeAsync<Reply>("Analyze", new { revision, program = program.Request, emit }, stop), revision, program);
    }

    /// <summary>Sends an edit as the page does, and waits for its diagnostics.</summary>
    /// <returns>What was wrong with them, or null.</returns>
    public async Task<string?> InspectAsync(Sample program, string[] emit, CancellationToken stop)
    {
        long revision = ++_revision;
        Postponed += Listed.IsCompleted ? 0 : 1;
        var events = await hub.StreamAsChannelAsync<Reply>("Inspect", new { revision, program = program.Request, emit }, stop);
        var findings = await events.ReadAsync(stop);
        Listed = TakePiecesAsync(events, stop);
        return FaultIn(findings, revision, program);
    }

    /// <returns>What was wrong with the run, or null.</returns>
    public async Task<string?> RunAsync(Sample program, CancellationToken stop)
    {
        await using var run = new RunInProgress(hub, ++_revision, program, interactive: false, stop);
        return await run.UntilEndAsync();
    }

    public RunInProgress RunInteractively(Sample program, CancellationToken stop) =>
        new(hub, ++_revision, program, interactive: true, stop);

    public Task<Position> DebugAsync(Sample program, Move move, CancellationToken stop) => hub.InvokeAsync<Position>(
        "Debug", new { revision = ++_revision, program = program.Request, move.Step, move = move.Name, move.Back, move.Breakpoints }, stop);

    public ValueTask DisposeAsync() => hub.DisposeAsync();

    private static string? FaultIn(Reply reply, long revision, Sample program) =>
        reply.Revision != revision ? "a reply to another revision" : reply.Status != "ok" ? reply.Complaint(program) : null;

    private async Task TakePiecesAsync(ChannelReader<Reply> pieces, CancellationToken stop)
    {
        await foreach (var piece in pieces.ReadAllAsync(stop).Where(piece => piece.Waits))
        {
            await hub.SendAsync("More", new { piece.Revision }, stop);
        }
    }
}
