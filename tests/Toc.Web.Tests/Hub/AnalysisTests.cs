using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hub;

[Collection(SharedServer.Name)]
public sealed class AnalysisTests(SharedServer shared) : IAsyncLifetime
{
    private const string Library = "// 🙂\r\nadd ::= fn(left : int, right : int) int { return left + right; }";
    private const string Main = "#include \"lib.toc\";\r\n/* 🙂 */ SUM ::= add(5, 3);\r\nmain ::= fn() { total := SUM; }";

    private HubClient _hub = null!;

    public async ValueTask InitializeAsync() => _hub = await HubClient.ConnectAsync(shared.Server);

    public ValueTask DisposeAsync() => _hub.DisposeAsync();

    [Fact]
    public async Task An_analysis_echoes_its_revision_and_holds_only_what_was_asked_for()
    {
        var reply = await _hub.CallAsync("Analyze", new { revision = 41, program = Program(Main), emit = new[] { "hints" } });

        Assert.Equal(["revision", "status", "diagnostics", "timings", "hints"], reply.Names());
        Assert.Equal((41, "ok"), (reply.Number("revision"), reply.Text("status")));
        Assert.Contains(reply.Items("hints"), hint => hint.Text("kind") == "value" && hint.Text("label")!.Contains('8'));
        Assert.Contains(reply.Items("hints"), hint => hint.Text("kind") == "type" && hint.In(Main) == "total");
    }

    [Fact]
    public async Task Only_the_stages_asked_for_come_as_text_and_they_read_as_in_the_whole()
    {
        string text = File.ReadAllText(Repository.PathOf("examples/toc/02-functions.toc"));
        var whole = (await shared.Server.PostAsync("api/compile", Programs.Toc(text, emit: "ir"))).Json.Items("ir");
        string[] asked = ["cse", "il"];

        var stages = (await _hub.CallAsync("Analyze", new { program = Programs.Toc(text), emit = new[] { "ir" }, stages = asked }))
            .Items("ir");

        Assert.Equal(whole.Select(stage => stage.GetProperty("changed")), stages.Select(
            stage => stage.GetProperty("changed")), JsonElement.DeepEquals);
        Assert.Equal(whole.Where(stage => asked.Contains(stage.Text("pass"))), stages.Where(
            stage => stage.Has("functions")), JsonElement.DeepEquals);
    }

    [Fact]
    public async Task A_listing_after_an_edit_reads_as_one_made_afresh()
    {
        static string? IrOf(JsonElement reply) => reply.Has("ir") ? reply.GetProperty("ir").ToString() : null;
        static string Text(string body) => $"half ::= fn(n : int) int {{ {body} }}\nidle ::= fn() {{ }}\nmain ::= fn() {{ half(4); }}";
        foreach (string text in (string[])[Text("return n;"), Text("return n + (1 - 1) * n;"), Text("return"), Text("return n;")])
        {
            var message = new { program = Programs.Toc(text), emit = new[] { "ir" }, stages = new[] { "fold" } };
            await using var newcomer = await HubClient.ConnectAsync(shared.Server);

            Assert.Equal(IrOf(await newcomer.CallAsync("Analyze", message)), IrOf(await _hub.CallAsync("Analyze", message)));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_server_that_is_behind_leaves_out_the_listings_of_only_those_who_allow_it(bool mayPostpone)
    {
        // Each takes far longer to analyse than to send, so they queue up.
        string text =
            string.Concat(Enumerable.Range(0, 200).Select(i => $"g{i} ::= fn(n : int) r := 1 {{ for k := 1..n {{ r *= k; }} }}\n"));
        var message = new { program = Programs.Toc(text), emit = new[] { "ir", "hints" }, mayPostpone };
        var others =
            await Task.WhenAll(Enumerable.Range(0, 16 * Environment.ProcessorCount).Select(_ => HubClient.ConnectAsync(shared.Server)));

        var replies = await Task.WhenAll(others.Select(other => other.CallAsync("Analyze", message)));
        await Task.WhenAll(others.Select(other => other.DisposeAsync().AsTask()));

        Assert.Equal(mayPostpone, replies.Any(reply => reply.Has("postponed")));
        Assert.All(replies, reply => Assert.Equal((true, !reply.Has("postponed")), (reply.Has("hints"), reply.Has("ir"))));
    }

    [Fact]
    public async Task Hover_works_with_a_syntax_error_elsewhere()
    {
        var hover = await AskAsync("Hover", Main + "\r\nbroken ::= fn( {", "SUM");

        Assert.Equal("SUM", hover.GetProperty("range").In(Main));
        Assert.Contains("8", hover.Text("detail"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Completion_knows_the_scope() => Assert.Contains(
        (await AskAsync("Complete", Main, "SUM; }")).EnumerateArray(),
        item => item.Text("name") == "add" && item.Text("kind") == "function");

    [Fact]
    public async Task Signature_help_follows_the_caret()
    {
        var help = await AskAsync("SignatureHelp", Main, "3);");

        Assert.Equal(1, help.Number("activeParameter"));
        Assert.StartsWith("right", Assert.Single(help.Items("signatures")).Items("parameters")[1].GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_definition_is_found_in_another_file()
    {
        var definition = await AskAsync("Definition", Main, "add(");

        Assert.Equal(("lib.toc", "add"), (definition.Text("file"), definition.In(Library)));
    }

    [Fact]
    public async Task References_and_a_rename_reach_another_file_and_an_outline_does_not()
    {
        var references = await AskAsync("References", Main, "add(");
        var renaming = await AskAsync("Rename", Main, "add(", name: "sum");
        var refusal = await AskAsync("Rename", Main, "add(", name: "if");
        var outline = await AskAsync("Outline", "P ::= struct { x : int; }", "P");

        var declaration = references.EnumerateArray().Single(reference => reference.GetProperty("isDeclaration").GetBoolean());
        var edit = renaming.GetProperty("edits").EnumerateArray().Last();
        Assert.Equal(("lib.toc", "add"), (declaration.Text("file"), declaration.In(Library)));
        Assert.Equal(("lib.toc", "add", "sum"), (edit.Text("file"), edit.In(Library), edit.Text("text")));
        Assert.Equal("'if' is a keyword.", refusal.Text("reason"));
        Assert.Equal(["type P", "field x"], outline.EnumerateArray().Select(item => $"{item.Text("kind")} {item.Text("name")}"));
    }

    [Theory]
    [InlineData("References")]
    [InlineData("Hover")]
    [InlineData("SignatureHelp")]
    [InlineData("Definition")]
    public async Task Where_there_is_nothing_the_result_is_null(string method) =>
        Assert.Equal(JsonValueKind.Null, (await AskAsync(method, Main, "🙂")).ValueKind);

    [Fact]
    public async Task A_refusal_is_a_sentence_and_the_connection_stays()
    {
        (string Method, object? Message, string Refusal)[] calls =
        [
            ("Analyze", null, "'message' must be an object."),
            ("Analyze", new { revision = 1 }, "'program' is required."),
            ("Analyze", new { program = Programs.Toc(new('x', 1 << 20)) },
                "'files' is too large: 1048576 bytes, and the limit is 256 KiB."),
            ("Hover", new { program = Programs.Toc(""), file = "other.toc" }, "'file' must name one of the program's files."),
            ("Hover", new { program = Programs.Toc("abc"), file = "main.toc", offset = 4 }, "'offset' must be between 0 and 3."),
            ("Rename", new { program = Programs.Toc("abc"), file = "main.toc" }, "'name' is required."),
        ];

        foreach (var (method, message, refusal) in calls)
        {
            Assert.Equal(refusal, await HubClient.RefusalAsync(_hub.CallAsync(method, message)));
        }

        await HubClient.RefusalAsync(_hub.CallAsync("Analyze", new { revision = "secret source" }));
        Assert.Equal("ok", (await _hub.CallAsync("Analyze", new { program = Programs.Toc(new(' ', 256 << 10)) })).Text("status"));
        Assert.DoesNotContain("secret source", shared.Server.Log, StringComparison.Ordinal);
    }

    private static object Program(string main) =>
        new { language = "toc", files = new[] { new { name = "main.toc", text = main }, new { name = "lib.toc", text = Library } } };

    private async Task<JsonElement> AskAsync(string method, string main, string caretBefore, string? name = null)
    {
        int offset = main.IndexOf(caretBefore, StringComparison.Ordinal);
        var reply = await _hub.CallAsync(method, new { revision = 7, program = Program(main), file = "main.toc", offset, name });
        Assert.Equal(7, reply.Number("revision"));
        return reply.GetProperty("result");
    }
}
