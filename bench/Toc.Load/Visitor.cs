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

    /// <summary>How many analyses came back without the AST and IR that they asked for.</summary>
    public int Postponed { get; private set; }

    /// <returns>What was wrong with the reply, or null.</returns>
    public async Task<string?> AnalyzeAsync(Sample program, string[] emit, CancellationToken stop, bool mayPostpone = false)
    {
        long revision = ++_revision;
        var reply = await hub.InvokeAsync<Reply>("Analyze", new { revision, program = program.Request, emit, mayPostpone }, stop);
        Postponed += reply.Postponed ? 1 : 0;
        return reply.Revision != revision ? "a reply to another revision" : reply.Status != "ok" ? reply.Complaint(program) : null;
    }

    /// <returns>What was wrong with the run, or null.</returns>
    public async Task<string?> RunAsync(Sample program, CancellationToken stop)
    {
        await using var run = new RunInProgress(hub, ++_revision, program, interactive: false, stop);
        return await run.UntilEndAsync();
    }

    public RunInProgress RunInteractively(Sample program, CancellationToken stop) =>
        new(hub, ++_revision, program, interactive: true, stop);

    public ValueTask DisposeAsync() => hub.DisposeAsync();
}
