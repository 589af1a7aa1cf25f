using System.Net;
using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

[Collection(SharedServer.Name)]
public sealed class RunTests(SharedServer shared)
{
    [Fact]
    public async Task A_run_gives_its_output_exit_code_and_times_and_no_listing_unasked()
    {
        var reply = await PostAsync("run", Programs.InMain(
            """exit ::= #foreign("exit") fn(#C int); puts(read_line()); fputs(&std_err, "oh"); exit(3);""", stdin: "é🙂\n"));

        Assert.Equal(["status", "exitCode", "stdout", "stderr", "diagnostics", "timings", "seed"], reply.Names());
        Assert.Equal(("ok", 3), (reply.Text("status"), reply.Number("exitCode")));
        Assert.Equal(("é🙂\n", "oh\n"), (reply.Text("stdout"), reply.Text("stderr")));
        Assert.All(["compileMs", "runMs"], name => Assert.True(reply.GetProperty("timings").GetProperty(name).GetDouble() > 0));
    }

    [Fact]
    public async Task Compiling_stops_before_running()
    {
        var reply = await PostAsync("compile", Programs.Endless);

        Assert.Equal(("ok", "", JsonValueKind.Null), (reply.Text("status"), reply.Text("stdout"), reply.GetProperty("exitCode").ValueKind));
    }

    [Fact]
    public async Task What_compile_time_code_prints_comes_first_and_it_reads_no_input()
    {
        string text = Programs.Io + """main ::= fn() { puts(read_line()); } puti(read_line().len);""";

        Assert.Equal("0\ntyped\n", (await PostAsync("run", Programs.Toc(text, stdin: "typed\n"))).Text("stdout"));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("compile")]
    public async Task A_diagnostic_counts_columns_in_utf16(string route)
    {
        var reply = await PostAsync(route, Programs.Toc("// First.\r\n/* 🙂 */ x ::= missing;", emit: ["ast", "ir"]));

        var error = Assert.Single(reply.Items("diagnostics"));
        Assert.Equal(("compile-error", "error", "undeclared-name"), (reply.Text("status"), error.Text("severity"), error.Text("code")));
        Assert.Equal([2, 16, 2, 23], ((string[])["line", "column", "endLine", "endColumn"]).Select(name => error.Number(name)));
        Assert.Equal(("main.toc", true, false), (error.Text("file"), reply.Has("ast"), reply.Has("ir")));
    }

    [Fact]
    public async Task A_fix_counts_offsets_in_the_text_as_it_was_sent()
    {
        var reply = await PostAsync("compile", Programs.Toc("\uFEFF// 🙂\r\nx ::= 1\r\n"));

        var fix = Assert.Single(reply.Items("diagnostics").First(found => found.Text("severity") == "error").Items("fixes"));
        var edit = Assert.Single(fix.Items("edits"));
        Assert.Equal(("Insert ';'", "main.toc", ";"), (fix.Text("title"), edit.Text("file"), edit.Text("text")));
        Assert.Equal((15, 15), (edit.Number("start"), edit.Number("end")));
    }

    [Fact]
    public async Task A_run_time_error_keeps_the_output_and_names_its_line_and_callers()
    {
        string text = Programs.Io + "\ndivide ::= fn(n : int) int { return 1 / n; }\nmain ::= fn() { puts(\"kept\"); puti(divide(0)); }";

        var reply = await PostAsync("run", Programs.Toc(text));

        var error = Assert.Single(reply.Items("diagnostics"));
        Assert.Equal(("runtime-error", "kept\n", 2), (reply.Text("status"), reply.Text("stdout"), error.Number("line")));
        Assert.Equal([2, 3], error.Items("related").Select(frame => frame.Number("line")));
        Assert.Contains(error.Text("message")!, reply.Text("stderr"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Bytes_that_are_not_utf8_are_replaced()
    {
        var reply = await PostAsync("run", Programs.InMain("putchar(97); putchar(255); putchar(98); putchar(226);"));

        Assert.Equal("a\uFFFDb\uFFFD", reply.Text("stdout"));
    }

    [Fact]
    public async Task A_flood_is_cut_at_the_limit_and_says_so()
    {
        var reply = await PostAsync("run", Programs.InMain("""while true { puts("again and again"); }"""));

        Assert.Equal(("output-limit", 1 << 20), (reply.Text("status"), reply.Text("stdout")!.Length));
        Assert.Equal("The output was cut at the limit of 1 MiB.", reply.Text("message"));
    }

    [Fact]
    public async Task Listings_point_into_the_text_as_it_was_sent()
    {
        const string Text = "\uFEFF// 🙂\r\ntwice ::= fn(n : int) int { return n + n; }\r\nmain ::= fn() { twice(2); }";

        var reply = await PostAsync("run", Programs.Toc(Text, emit: ["ast", "ir"]));

        var nodes = reply.Items("ast");
        Assert.Equal(JsonValueKind.Null, nodes[0].GetProperty("parent").ValueKind);
        Assert.All(nodes.Index().Skip(1), node => Assert.InRange(node.Item.Number("parent"), 0, node.Index - 1));
        Assert.Contains(nodes, node => node.In(Text) == "n + n" && node.Text("type") == "int");

        var stages = reply.Items("ir");
        Assert.Equal(("lowered", "il"), (stages[0].Text("pass"), stages[^1].Text("pass")));
        Assert.All(stages.SelectMany(stage => stage.Items("functions")), function => Assert.NotEmpty(function.Items("blocks")));
        var lines = stages[0].Items("functions").SelectMany(function => function.Items("blocks")).SelectMany(block => block.Items("lines"));
        Assert.Contains(lines, line => line.Text("file") == "main.toc" && line.In(Text) == "n + n");
    }

    [Fact]
    public async Task Every_instruction_that_is_shown_has_an_explanation()
    {
        var guide = (await shared.Server.GetAsync("api/instructions")).Json;
        string text = File.ReadAllText(Repository.PathOf("examples/toc/03-pointers.toc"));

        var reply = await PostAsync("compile", Programs.Toc(text, emit: "ir"));

        var shown = reply.Items("ir").SelectMany(stage => stage.Items("functions")).SelectMany(function => function.Items("blocks"))
            .SelectMany(block => block.Items("lines")).Select(line => line.Text("op")).OfType<string>().ToHashSet();
        Assert.NotEmpty(shown);
        Assert.All(shown, op => Assert.NotEmpty(guide.Text(op)!));
    }

    [Fact]
    public async Task The_limits_are_published() => Assert.Equal(
        """{"sourceBytes":262144,"files":32,"stdinBytes":1048576,"outputBytes":1048576,"runSeconds":120}""",
        (await shared.Server.GetAsync("api/limits")).Body);

    private async Task<JsonElement> PostAsync(string route, object program)
    {
        var reply = await shared.Server.PostAsync($"api/{route}", program);
        Assert.Equal(HttpStatusCode.OK, reply.Status);
        return reply.Json;
    }
}
