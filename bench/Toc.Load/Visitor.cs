using System.Text;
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
        var output = new StringBuilder();
        await foreach (var next in hub.StreamAsync<Reply>("Run", new { revision = ++_revision, program = program.Request }, stop))
        {
            output.AppendJoin("", (next.Chunks ?? []).Where(chunk => chunk.Stream == "stdout").Select(chunk => chunk.Text));
            if (next.Status is not null)
            {
                return next.Status != program.Status ? next.Complaint(program)
                    : output.ToString() != program.Output ? "the wrong output"
                    : null;
            }
        }

        return "a run without an end";
    }

    public ValueTask DisposeAsync() => hub.DisposeAsync();

    /// <summary>Listings are received and scanned but not kept, which a browser would do on a machine of its own.</summary>
    private sealed record Reply(long Revision, string? Status, Chunk[]? Chunks, Diagnostic[]? Diagnostics, bool Postponed)
    {
        public string Complaint(Sample program) => $"{program.Language} ended in {Status}. {Diagnostics?.FirstOrDefault()?.Message}";
    }

    private sealed record Chunk(string Stream, string Text);

    private sealed record Diagnostic(string Message);
}
