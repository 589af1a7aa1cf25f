using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Toc.Sandbox.Worker;
using Toc.Web.Hub;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hub;

[Collection(SharedServer.Name)]
public sealed class InspectionTests(SharedServer shared) : IAsyncLifetime
{
    private static readonly string[] Everything = ["hints", "ast", "ir"];

    /// <summary>Its functions differ enough for the listings to need several windows, and its text looks like a position.</summary>
    private static readonly object Large = Programs.Toc("""text ::= "\"start\":7,\"end\":8";"""
        + string.Concat(Enumerable.Range(0, 300).Select(
            i => $"g{i * i * i} ::= fn(n{i} : int) r := {i * 7919} {{ for k := 1..n{i} {{ r *= k + {i * 104729}; }} }}\n")));

    private HubClient _hub = null!;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync() => _hub = await HubClient.ConnectAsync(shared.Server);

    public ValueTask DisposeAsync() => _hub.DisposeAsync();

    [Fact]
    public async Task Diagnostics_come_first_and_the_pieces_unpack_to_what_Analyze_gives_at_a_tenth_of_the_size()
    {
        var message = new { revision = 5, program = Large, emit = Everything };
        var plain = await _hub.CallAsync("Analyze", message);

        var events = await _hub.StreamAsync("Inspect", message);
        var findings = await events.ReadAsync(Cancellation);
        List<byte> packed = [];
        List<JsonElement> replies = [];
        int bytes = 0;
        await foreach (var piece in events.ReadAllAsync(Cancellation))
        {
            packed.AddRange(piece.GetProperty("bytes").GetBytesFromBase64());
            if (piece.GetProperty("last").GetBoolean())
            {
                replies.Add(Unpack([.. packed]));
                (bytes, packed) = (bytes + packed.Count, []);
            }

            if (piece.GetProperty("waits").GetBoolean())
            {
                await _hub.CallAsync("More", new { revision = 5 });
            }
        }

        Assert.Equal(["diagnostics", "kind", "revision", "status", "timings"], findings.Names().Order());
        Assert.Equal(("findings", "ok"), (findings.Text("kind"), findings.Text("status")));
        Assert.All(Everything, name => Assert.Equal(
            plain.GetProperty(name), Assert.Single(replies, reply => reply.Has(name)).GetProperty(name), JsonElement.DeepEquals));
        Assert.InRange(bytes, Inspection.WindowBytes + 1, plain.GetRawText().Length / 10);
    }

    [Fact]
    public async Task In_a_crowd_a_small_program_gets_each_listing_once()
    {
        var crowd = await Task.WhenAll(Enumerable.Range(0, KeptCompilations.Sessions).Select(_ => HubClient.ConnectAsync(shared.Server)));
        var message = new { revision = 5, program = Programs.Hello, emit = Everything };

        var events = await (await _hub.StreamAsync("Inspect", message)).ReadAllAsync(Cancellation).ToListAsync(Cancellation);
        await Task.WhenAll(crowd.Select(other => other.DisposeAsync().AsTask()));

        var plain = await _hub.CallAsync("Analyze", message);
        var replies = events[1..].ConvertAll(piece => Unpack(piece.GetProperty("bytes").GetBytesFromBase64()));
        Assert.Equal(("findings", "ok"), (events[0].Text("kind"), events[0].Text("status")));
        Assert.All(Everything, name => Assert.Equal(
            plain.GetProperty(name), Assert.Single(replies, reply => reply.Has(name)).GetProperty(name), JsonElement.DeepEquals));
    }

    [Fact]
    public async Task No_more_than_a_window_is_ever_ahead_of_a_run_or_of_the_next_diagnostics()
    {
        var older = await _hub.StreamAsync("Inspect", new { revision = 1, program = Large, emit = Everything });
        Assert.Equal(Inspection.WindowBytes, await BytesUntilItWaitsAsync(older));

        Assert.Equal("ok", (await _hub.RunToEndAsync(Programs.Hello)).Text("status"));
        await _hub.CallAsync("More", new { revision = 99 });
        var newer = await _hub.StreamAsync("Inspect", new { revision = 2, program = Programs.Toc("x := missing;") });

        Assert.Equal("compile-error", Assert.Single(await newer.ReadAllAsync(Cancellation).ToListAsync(Cancellation)).Text("status"));
        Assert.Empty(await older.ReadAllAsync(Cancellation).ToListAsync(Cancellation));
    }

    [Fact]
    public async Task A_bad_request_is_refused_as_Analyze_refuses_it()
    {
        var events = await _hub.StreamAsync("Inspect", new { program = Programs.Hello, emit = (string[])["hints", "x"] });

        Assert.Equal("'emit[1]' must be ast, ir, hints, notes, asm or profile.",
            await HubClient.RefusalAsync(events.WaitToReadAsync(Cancellation).AsTask()));
    }

    [Theory]
    [InlineData(false, "partial[stderr]error: ")]
    [InlineData(true, "partial")]
    public async Task A_run_time_errors_report_ends_stderr_unless_the_client_declines_it(bool omitReport, string start)
    {
        var program = Programs.InMain("""writes("partial"); zero := 0; puti(1 / zero);""");
        var run = new RunStream(3, await _hub.StreamAsync("Run", new { revision = 3, program, omitReport }));

        var done = await run.NextAsync("done");

        Assert.StartsWith(start, run.Transcript, StringComparison.Ordinal);
        Assert.Equal(omitReport, run.Transcript == "partial");
        Assert.NotEmpty(Assert.Single(done.Items("diagnostics")).Items("related"));
    }

    private static async Task<int> BytesUntilItWaitsAsync(ChannelReader<JsonElement> events)
    {
        await events.ReadAsync(Cancellation);
        int bytes = 0;
        JsonElement piece;
        do
        {
            piece = await events.ReadAsync(Cancellation);
            bytes += piece.GetProperty("bytes").GetBytesFromBase64().Length;
        }
        while (!piece.GetProperty("waits").GetBoolean());

        return bytes;
    }

    /// <summary>As docs/api.md describes it.</summary>
    private static JsonElement Unpack(byte[] packed)
    {
        var reply = JsonNode.Parse(new GZipStream(new MemoryStream(packed), CompressionMode.Decompress));
        Dictionary<string, int> last = new() { ["start"] = 0, ["end"] = 0, ["parent"] = 0 };
        void Visit(JsonNode? node)
        {
            (node as JsonArray)?.ToList().ForEach(Visit);
            foreach (var (name, value) in (node as JsonObject)?.ToList() ?? [])
            {
                Visit(value);
                if (value is not null && last.ContainsKey(name))
                {
                    node![name] = last[name] += (int)value;
                }
            }
        }

        Visit(reply);
        return JsonSerializer.SerializeToElement(reply);
    }
}
