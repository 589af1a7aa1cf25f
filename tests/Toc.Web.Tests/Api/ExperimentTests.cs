using System.Net;
using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

/// <summary>Leaving passes out, remarks and machine code, through real workers.</summary>
[Collection(SharedServer.Name)]
public sealed class ExperimentTests(SharedServer shared)
{
    private const string Source = Programs.Io + """

        calls := 0;
        twice ::= fn(n : int) int { return 2 * n; }
        pick ::= fn(xs : []int, n : int) int { calls += 1; return xs[twice(n)]; }
        main ::= fn() { xs : [3]int; puts("ran"); puti(pick(xs[:], 2)); }
        """;

    [Fact]
    public async Task A_run_without_passes_has_other_code_and_the_same_ending()
    {
        var whole = await PostAsync("run", Request(["ir"]));
        var without = await PostAsync("run", Request(["ir"], "inline", "ssa", "inline"));

        Assert.Equal(["ssa", "inline"], without.Items("ir").Where(stage => stage.Has("skipped")).Select(stage => stage.Text("pass")));
        Assert.Equal((false, true), (CallsTwice(whole.Items("ir")[^1]), CallsTwice(without.Items("ir")[^1])));
        Assert.Equal(("runtime-error", "ran\n"), (without.Text("status"), without.Text("stdout")));
        Assert.Equal(whole.Text("stderr"), without.Text("stderr"));
        Assert.Equal(whole.Items("diagnostics"), without.Items("diagnostics"), JsonElement.DeepEquals);
    }

    [Fact]
    public async Task An_unknown_pass_is_refused_with_the_choices()
    {
        const string Refusal = @"'skip\[1\]' must be ssa, .*\binline\b.* or \w+";
        await using var hub = await HubClient.ConnectAsync(shared.Server);
        object message = new { program = Programs.Hello, skip = new[] { "cse", "il" } };

        var reply = await shared.Server.PostAsync("api/compile", Request([], "cse", "lowered"));

        reply.Problem(HttpStatusCode.BadRequest);
        Assert.Matches(Refusal, reply.Json.Text("detail"));
        Assert.Matches(Refusal, await HubClient.RefusalAsync(hub.CallAsync("Analyze", message)));
        Assert.Matches(Refusal, await HubClient.RefusalAsync(new RunStream(0, await hub.StreamAsync("Run", message)).NextAsync("done")));
    }

    [Fact]
    public async Task A_kept_compilation_never_answers_for_another_set_of_passes()
    {
        await using var hub = await HubClient.ConnectAsync(shared.Server);
        async Task<bool> CallsAsync(params string[] skip)
        {
            // A question that needs no code comes between, and takes whichever compilation is kept.
            await hub.CallAsync("Analyze", new { program = Programs.Toc(Source), emit = new[] { "hints" }, skip });
            var reply = await hub.CallAsync(
                "Analyze", new { program = Programs.Toc(Source), emit = new[] { "ir" }, stages = new[] { "il" }, skip });
            return CallsTwice(reply.Items("ir")[^1]);
        }

        Assert.Equal((false, true, false), (await CallsAsync(), await CallsAsync("inline"), await CallsAsync()));
    }

    [Fact]
    public async Task Remarks_come_with_their_stage()
    {
        var stage = (await PostAsync("compile", Request(["ir"]))).Items("ir").Single(stage => stage.Text("pass") == "inline");

        var remark = Assert.Single(stage.Items("remarks"), remark => remark.In(Source) == "twice(n)");
        Assert.Equal(["text", "done", "function", "file", "start", "end"], remark.Names());
        Assert.StartsWith("inlined: twice ", remark.Text("text"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Machine_code_has_names_and_places_and_runs_nothing()
    {
        await using var hub = await HubClient.ConnectAsync(shared.Server);

        var reply = await hub.CallAsync(
            "Analyze", new { program = Programs.Toc(Source), emit = new[] { "asm" }, skip = new[] { "inline" } });

        Assert.Equal("ok", reply.Text("status"));
        Assert.Equal(["twice", "pick", "main"], reply.Items("asm").Select(function => function.Text("name")));
        var lines = LinesOf(reply.Items("asm")[1]);
        string PlaceOf(string text) => lines.First(line => line.Text("text")!.Contains(text, StringComparison.Ordinal)).In(Source);
        Assert.Contains(lines, line => line.Text("text")!.Contains("[@calls]", StringComparison.Ordinal));
        Assert.Equal(("pick", "twice(n)"), (PlaceOf("function pick"), PlaceOf("call twice")));
        Assert.Equal(("xs[twice(n)]", "xs[twice(n)]"), (PlaceOf(" bad.index"), PlaceOf("call Fault.BadIndex")));
    }

    [Fact]
    public async Task A_run_can_follow_its_machine_code()
    {
        var reply = await PostAsync("run", Request(["asm"]));

        Assert.Equal(("runtime-error", "ran\n", 3), (reply.Text("status"), reply.Text("stdout"), reply.Items("asm").Count));
    }

    [Fact]
    public async Task The_parts_of_a_large_function_follow_it()
    {
        string loops = string.Concat(Enumerable.Range(2, 150).Select(k => $"for i := 0.,n {{ s = s * {k} + i; }} "));

        var reply = await PostAsync("compile", Programs.Toc($"f ::= fn(n : int) s := 0 {{ {loops} }}", emit: "asm"));

        var texts = LinesOf(Assert.Single(reply.Items("asm"))).ConvertAll(line => line.Text("text")!);
        Assert.Contains("call f.loop1", texts);
        Assert.Contains(texts, text => text.StartsWith("function f.loop1 ;", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("toc", "07-reflection.toc")]
    [InlineData("tomo", "04-enums.tm")]
    [InlineData("tom", "05-conditions.t")]
    public async Task Machine_code_is_a_graph_of_explained_lines_without_addresses(string language, string name)
    {
        const string Unnamed = @"(?i)\b0x7[0-9a-f]{11}\b|G_M\d|RWD\d|reloc|Toc\.Core|ListedAs";
        string text = File.ReadAllText(Repository.PathOf("examples", language, name));
        var guide = (await shared.Server.GetAsync("api/instructions")).Json.Names();

        var reply = await PostAsync("compile", new { language, files = new[] { new { name, text } }, emit = new[] { "ir", "asm" } });

        Assert.Equal(
            reply.Items("ir")[0].Items("functions").Select(one => one.Text("name")), reply.Items("asm").Select(one => one.Text("name")));
        Assert.All(reply.Items("asm"), function =>
        {
            var (blocks, lines) = (function.Items("blocks"), LinesOf(function));
            List<string?> labels = [.. blocks.Select(block => block.Text("label"))];
            Assert.Distinct(labels);
            Assert.Empty(blocks.SelectMany(block => block.Items("successors")).Select(next => next.GetString()).Except(labels));
            Assert.Empty(lines.Select(line => line.Text("op")).OfType<string>().Except(guide));
            Assert.InRange(lines.Count(line => line.Text("op") is null), 1, 1 + lines.Count / 20);
            Assert.All(lines, line => Assert.DoesNotMatch(Unnamed, line.Text("text")));
        });
    }

    private static object Request(string[] emit, params string[] skip) =>
        new { language = "toc", files = new[] { new { name = "main.toc", text = Source } }, emit, skip };

    private static List<JsonElement> LinesOf(JsonElement function) =>
        [.. function.Items("blocks").SelectMany(block => block.Items("lines"))];

    private static bool CallsTwice(JsonElement stage) =>
        stage.Items("functions").SelectMany(LinesOf).Any(line => line.Text("text") == "call twice");

    private async Task<JsonElement> PostAsync(string route, object request) =>
        (await shared.Server.PostAsync($"api/{route}", request)).Json;
}
