using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

[Collection(SharedServer.Name)]
public sealed class DebugTests(SharedServer shared)
{
    private const string Source = """
        use random
        func main()
            rolls := @[random.int(1, 1000000)]

            say("$(rolls[1]!)")
            rolls.insert(ask("More? ")!.length)
            say("$(rolls[3]!)")
        """;

    private static readonly object Program =
        new { language = "tomo", files = new[] { new { name = "main.tm", text = Source } }, stdin = "yes\n" };

    [Fact]
    public async Task A_failed_run_opens_at_its_end_with_the_output_of_its_seed()
    {
        var run = (await shared.Server.PostAsync("api/run", Program)).Json;

        var reply = (await DebugAsync($$"""{"step": -1, "seed": {{run.GetProperty("seed")}}}""")).Json;

        Assert.Equal(("runtime-error", "run"), (reply.Text("status"), reply.Text("phase")));
        Assert.Equal((4, 3), (reply.Number("steps"), reply.Number("step")));
        Assert.Equal(run.Text("stdout"), reply.Text("stdout"));
        Assert.Equal(run.GetProperty("diagnostics").GetRawText(), reply.GetProperty("diagnostics").GetRawText());
        var frame = Assert.Single(reply.Items("frames"));
        Assert.Equal(("main", 7, """say("$(rolls[3]!)")"""), (frame.Text("function"), frame.Number("line"), frame.In(Source)));
        var list = reply.GetProperty("objects").GetProperty(Assert.Single(frame.Items("variables")).Text("ref")!);
        Assert.Equal([run.Text("stdout")!.Split('\n')[0], "3"], list.Items("fields").Select(field => field.Text("value")));

        var schemas = (await shared.Server.GetAsync("openapi/v1.json")).Json.GetProperty("components").GetProperty("schemas");
        Assert.Empty(reply.Names().Except(schemas.GetProperty("DebugResponse").GetProperty("properties").Names()));
    }

    [Fact]
    public async Task A_new_worker_shows_a_step_as_one_that_came_to_it_backwards()
    {
        await using var hub = await HubClient.ConnectAsync(shared.Server);
        await DebugAsync("""{"step": -1, "seed": 5}""");
        var backwards = (await DebugAsync("""{"step": 3, "seed": 5, "move": "into", "back": true}""")).Json;

        var direct = JsonObject.Create(await hub.CallAsync("Debug", new { revision = 9, program = Program, seed = 5, step = 2 }))!;

        Assert.Equal(9, (int)direct["revision"]!);
        direct.Remove("revision");
        Assert.True(JsonNode.DeepEquals(direct, JsonObject.Create(backwards)), $"{direct}\n{backwards}");
    }

    [Fact]
    public async Task Continuing_says_where_each_breakpoint_landed()
    {
        var reply = (await DebugAsync(
            """{"move": "continue", "breakpoints": [{"file": "main.tm", "line": 4}, {"file": "main.tm", "line": 99}]}""")).Json;

        Assert.Equal(1, reply.Number("step"));
        Assert.Equal(["5", "null"], reply.Items("breakpoints").Select(breakpoint => breakpoint.GetProperty("line").GetRawText()));
    }

    [Fact]
    public async Task An_interactive_run_is_cut_where_it_wants_input()
    {
        var reply = (await DebugAsync("""{"step": -1, "stdin": "", "interactive": true}""")).Json;

        Assert.Equal(("stopped", 2), (reply.Text("status"), reply.Number("step")));
        Assert.Equal((true, false), (reply.GetProperty("wantsInput").GetBoolean(), reply.GetProperty("truncated").GetBoolean()));
        Assert.Equal("More? ", reply.Text("stdoutAfter"));
    }

    [Theory]
    [InlineData("""{"step": 4}""", "step")]
    [InlineData("""{"step": -2}""", "step")]
    [InlineData("""{"step": 1.5}""", "step")]
    [InlineData("""{"seed": -1}""", "seed")]
    [InlineData("""{"move": "sideways"}""", "move")]
    [InlineData("""{"move": "change"}""", "watch")]
    [InlineData("""{"step": 1, "move": "change", "watch": "rolls[9]"}""", "watch")]
    [InlineData("""{"move": "output"}""", "offset")]
    [InlineData("""{"move": "constant", "at": {"file": "main.tm", "offset": 9999}}""", "at.offset")]
    [InlineData("""{"step": 1, "expand": ["rolls", "nothing"]}""", "expand[1]")]
    [InlineData("""{"expand": [null]}""", "expand[0]")]
    [InlineData("""{"breakpoints": [{"file": "other.tm", "line": 1}]}""", "breakpoints[0].file")]
    [InlineData("""{"breakpoints": [{"file": "main.tm", "line": 0}]}""", "breakpoints[0].line")]
    [InlineData("""{"breakpoints": [null]}""", "breakpoints[0].file")]
    public async Task A_refusal_names_the_field(string fields, string field) => Assert.Equal(
        [field], JsonElement.Parse((await DebugAsync(fields)).Problem(HttpStatusCode.BadRequest)).GetProperty("errors").Names());

    [Fact]
    public async Task A_profile_counts_each_line_even_of_a_run_that_fails_and_leaves_the_IR_as_it_is()
    {
        const string text = "main ::= fn() {\n for i := 2,-1..0 {\n n := 6 / i;\n }\n}";

        var reply = (await shared.Server.PostAsync("api/run", Programs.Toc(text, "", "profile", "ir"))).Json;
        var plain = (await shared.Server.PostAsync("api/run", Programs.Toc(text, "", "ir"))).Json;

        Assert.Equal(("runtime-error", false), (reply.Text("status"), plain.Has("profile")));
        Assert.Equal(["main.toc 2 4", "main.toc 3 3"], Lines(reply));
        Assert.Equal(plain.GetProperty("ir").GetRawText(), reply.GetProperty("ir").GetRawText());
    }

    [Fact]
    public async Task A_run_that_is_stopped_keeps_its_profile()
    {
        await using var hub = await HubClient.ConnectAsync(shared.Server);
        var message = new { revision = 1, program = Programs.Greeter("a\n"), interactive = true, emit = (string[])["profile"] };
        RunStream run = new(1, await hub.StreamAsync("Run", message));
        await run.NextAsync("waiting");

        await hub.CallAsync("Stop", new { revision = 1 });

        Assert.Equal(["main.toc 1 9"], Lines(await run.NextAsync("done")));
    }

    [Fact]
    public async Task The_limits_cut_a_run_and_moves_have_an_allowance_of_their_own()
    {
        await using var server = await PlaygroundServer.StartAsync(
            [.. SharedServer.Patient, ("DebugSteps", "1000"), ("MovesPerMinute", "2"), ("MessagesPerMinute", "1"), ("Workers", "1")]);
        await using var hub = await HubClient.ConnectAsync(server);
        object message = new { program = Programs.Endless, step = -1 };

        var replies = await Task.WhenAll(hub.CallAsync("Debug", message), hub.CallAsync("Debug", message));

        Assert.All(replies, reply =>
        {
            Assert.Equal(("time-limit", 999, "begun\n"), (reply.Text("status"), reply.Number("step"), reply.Text("stdout")));
            Assert.True(reply.GetProperty("truncated").GetBoolean());
            Assert.Equal("The run was cut at the debugger's limit of 1000 steps.", reply.Text("message"));
        });
        Assert.Equal("Too many moves: the limit is 2 a minute.", await HubClient.RefusalAsync(hub.CallAsync("Debug", message)));
    }

    private static IEnumerable<string> Lines(JsonElement outcome) =>
        outcome.Items("profile").Select(line => $"{line.Text("file")} {line.Number("line")} {line.Number("count")}");

    private Task<Reply> DebugAsync(string fields)
    {
        var request = JsonSerializer.SerializeToNode(Program)!.AsObject();
        foreach (var (name, value) in JsonNode.Parse(fields)!.AsObject())
        {
            request[name] = value?.DeepClone();
        }

        return shared.Server.PostAsync("api/debug", request);
    }
}
