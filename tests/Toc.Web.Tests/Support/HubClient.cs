using System.Text;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;

namespace Toc.Web.Tests.Support;

/// <summary>A connection to the hub that sees replies as plain JSON, as the page does.</summary>
internal sealed class HubClient : IAsyncDisposable
{
    private readonly HubConnection _hub;
    private readonly TaskCompletionSource<string?> _closed = new();

    private HubClient(HubConnection hub)
    {
        _hub = hub;
        hub.Closed += error => Task.FromResult(_closed.TrySetResult(error?.Message));
    }

    /// <summary>Ends when the connection does, with the server's reason.</summary>
    public Task<string?> Closed => _closed.Task;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static async Task<HubClient> ConnectAsync(PlaygroundServer server)
    {
        var client = new HubClient(new HubConnectionBuilder().WithUrl(new Uri(server.Address, "hub")).Build());
        await client._hub.StartAsync(Cancellation);
        return client;
    }

    /// <summary>The sentence that a call was refused with.</summary>
    public static async Task<string> RefusalAsync(Task call) =>
        (await Assert.ThrowsAsync<HubException>(() => call)).Message.Split("HubException: ")[^1];

    public Task<JsonElement> CallAsync(string method, object? message) => _hub.InvokeAsync<JsonElement>(method, message, Cancellation);

    public Task<ChannelReader<JsonElement>> StreamAsync(string method, object message) =>
        _hub.StreamAsChannelAsync<JsonElement>(method, message, Cancellation);

    public async Task<RunStream> RunAsync(int revision, object program, bool interactive = false) =>
        new(revision, await StreamAsync("Run", new { revision, program, interactive }));

    public async Task<JsonElement> RunToEndAsync(object program) => await (await RunAsync(0, program)).NextAsync("done");

    public ValueTask DisposeAsync() => _hub.DisposeAsync();
}

internal sealed class RunStream(int revision, ChannelReader<JsonElement> events)
{
    private readonly StringBuilder _transcript = new();
    private string _stream = "stdout";

    /// <summary>The output read so far, with a mark such as <c>[stderr]</c> wherever the stream changed.</summary>
    public string Transcript => _transcript.ToString();

    /// <summary>Reads on to the next event that is not output, which must be of this kind.</summary>
    public async Task<JsonElement> NextAsync(string kind)
    {
        var next = await ReadAsync();
        while (next.Text("kind") == "output")
        {
            next = await ReadAsync();
        }

        Assert.True(kind == next.Text("kind"), $"Expected {kind}, but got {next}");
        return next;
    }

    public async Task<RunStream> UntilItSaysAsync(string text)
    {
        while (!Transcript.Contains(text, StringComparison.Ordinal))
        {
            var next = await ReadAsync();
            Assert.True(next.Text("kind") == "output", $"Expected output, but got {next}");
        }

        return this;
    }

    private async Task<JsonElement> ReadAsync()
    {
        // Unlike ReadAsync, this throws the server's error as it is.
        Assert.True(await events.WaitToReadAsync(TestContext.Current.CancellationToken), "The stream has ended.");
        events.TryRead(out var next);
        Assert.Equal(revision, next.Number("revision"));
        foreach (var chunk in next.Text("kind") == "output" ? next.Items("chunks") : [])
        {
            _transcript.Append(chunk.Text("stream") == _stream ? "" : $"[{chunk.Text("stream")}]").Append(chunk.Text("text"));
            _stream = chunk.Text("stream")!;
        }

        return next;
    }
}
