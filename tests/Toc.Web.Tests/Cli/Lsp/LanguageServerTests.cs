using StreamJsonRpc;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli.Lsp;

/// <summary>One session serves them all, each in a directory of its own.</summary>
public sealed class LanguageServerTests(Editor editor) : IClassFixture<Editor>
{
    private const string Endless = "spin ::= fn() int { while true {} return 0; }\nN‸ ::= spin();\n";

    [Fact]
    public async Task Diagnostics_follow_an_unsaved_text_and_go_when_it_is_closed()
    {
        editor.Save("typed/a b#1.toc", "x ::= 1;");
        await editor.TypeAsync("typed/a b#1.toc", "// é\r\n/* 😀 */ x ::= oops;");
        await editor.ShowsAsync("typed/a b#1.toc", "1:15 1 undeclared-name");

        await editor.CloseAsync("typed/a b#1.toc");
        await editor.ShowsAsync("typed/a b#1.toc");
    }

    [Fact]
    public async Task A_text_that_has_no_file_is_a_program_in_its_language()
    {
        await editor.TypeAsync("untitled:Untitled-1", "say(oops)\n", "tomo");

        await editor.ShowsAsync("untitled:Untitled-1", "0:4 1 undeclared-name");
    }

    [Theory]
    [InlineData(
        "toc/main.toc", "N ::= 8;\n#include \"lib/mid.toc\";",
        "toc/lib/mid.toc", "#include \"lib/end.toc\";",
        "toc/lib/end.toc", "M ::= ‸N;", "0:0")]
    [InlineData(
        "tom/main.t",
        "implementation class Main\nint main Array a { [First go]; 0; }\nint base { 1; }\nend;\nimplementation instance Main end;",
        "tom/first.t", "implementation class First\nvoid go { [Second go]; }\nend;\nimplementation instance First end;",
        "tom/second.t", "implementation class Second\nvoid go { [Main ‸base]; }\nend;\nimplementation instance Second end;", "2:4")]
    public async Task A_part_is_understood_within_the_program_that_uses_it(
        string entry, string entryText, string middle, string middleText, string part, string partText, string declared)
    {
        editor.Save(entry, entryText);
        editor.Save(middle, middleText);
        await editor.TypeAsync(part, partText);

        var definition = await editor.AskAsync("definition", part);

        Assert.Equal((editor.UriOf(entry), declared), ((string?)definition?["uri"], Editor.StartOf(definition)));
        await editor.ShowsAsync(part);
    }

    [Fact]
    public async Task An_unsaved_part_in_another_directory_breaks_and_mends_its_program()
    {
        editor.Save("tomo/app/main.tm", "use ../lib/shapes.tm\nsay(\"$(area(2))\")\n");
        await editor.TypeAsync("tomo/lib/shapes.tm", "func size(n:Int -> Int)\n    return n * n\n");
        await editor.ShowsAsync("tomo/app/main.tm", "1:7 1 undeclared-name");

        await editor.TypeAsync("tomo/lib/shapes.tm", "func area(n:Int -> Int)\n    return n * n\n");
        await editor.ShowsAsync("tomo/app/main.tm");
    }

    [Fact]
    public async Task A_file_that_is_only_named_in_a_comment_is_a_program_of_its_own()
    {
        editor.Save("named/main.toc", "// See other.toc.\nN ::= 8;");
        await editor.TypeAsync("named/other.toc", "M ::= N;");

        await editor.ShowsAsync("named/other.toc", "0:6 1 undeclared-name");
    }

    [Fact]
    public async Task Hover_signatures_and_hints_are_those_of_the_page()
    {
        await editor.TypeAsync("help/main.toc", "add ::= fn(a: int, b: int) int { return a + b; }\nN ::= 2;\nS ::= add(1, ‸N);\n");

        var (hover, call) = (await editor.AskAsync("hover", "help/main.toc"), await editor.AskAsync("signatureHelp", "help/main.toc"));
        var hints = await editor.AskAsync("inlayHint", "help/main.toc");

        Assert.Equal(("```toc\nN :: int = 2\n```", "2:13"), ((string?)hover!["contents"]!["value"], Editor.StartOf(hover)));
        Assert.Equal("add(a : int, b : int) int", (string?)call!["signatures"]![0]!["label"]);
        Assert.Equal("[13,20]", call["signatures"]![0]!["parameters"]![(int)call["activeParameter"]!]!["label"]!.ToJsonString());
        Assert.Contains(hints!.AsArray(), hint => (int)hint!["position"]!["line"]! == 2 && (string?)hint["label"] == "= 3");
    }

    [Fact]
    public async Task A_completion_replaces_all_that_was_typed_of_a_name_with_hyphens()
    {
        await editor.TypeAsync("complete/main.t", "int grand-total = 1;\n2 + grand-t‸\n");

        var items = await editor.AskAsync("completion", "complete/main.t");

        Assert.Equal("1:4", Editor.StartOf(items!.AsArray().Single(item => (string?)item!["label"] == "grand-total")!["textEdit"]));
    }

    [Theory]
    [InlineData("main::=fn(){\r\nx:=1;  // é\r\n}", "main ::= fn() {\r\n    x := 1; // é\r\n}\r\n")]
    [InlineData("main::=fn({", "main::=fn({")]
    public async Task Formatting_edits_the_spaces_of_a_text_that_parses(string text, string formatted)
    {
        await editor.TypeAsync("format/main.toc", text);

        Assert.Equal(formatted, editor.Edited("format/main.toc", await editor.AskAsync("formatting", "format/main.toc")));
    }

    [Fact]
    public async Task References_and_a_rename_reach_a_file_that_is_not_open_and_highlights_do_not()
    {
        editor.Save("rename/main.toc", "#include \"lib.toc\";\nM ::= N + 1;\n");
        await editor.TypeAsync("rename/lib.toc", "‸N ::= 1;\nK ::= N;\n");

        var references = await editor.AskAsync("references", "rename/lib.toc");
        var highlights = await editor.AskAsync("documentHighlight", "rename/lib.toc");
        var changes = (await editor.AskAsync("rename", "rename/lib.toc", "SIZE"))!["changes"]!;
        var refusal = await Assert.ThrowsAsync<RemoteInvocationException>(() => editor.AskAsync("rename", "rename/lib.toc", "M"));

        Assert.Equal(3, references!.AsArray().Count);
        Assert.Equal(["0:0", "1:6"], highlights!.AsArray().Select(Editor.StartOf));
        Assert.Equal("SIZE ::= 1;\nK ::= SIZE;\n", editor.Edited("rename/lib.toc", changes[editor.UriOf("rename/lib.toc")]));
        Assert.Equal("1:6", Editor.StartOf(changes[editor.UriOf("rename/main.toc")]!.AsArray().Single()));
        Assert.Contains("'M'", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_fix_is_for_one_version_of_a_text_and_is_offered_once()
    {
        await editor.TypeAsync("fix/main.tm", "");
        await editor.TypeAsync("fix/main.tm", "if yes # 😀\r\n  if no\r\n    pass\r\n");

        var action = Assert.Single((await editor.AskAsync("codeAction", "fix/main.tm"))!.AsArray())!;

        var change = action["edit"]!["documentChanges"]![0]!;
        Assert.Equal(("quickfix", 2), ((string?)action["kind"], (int)change["textDocument"]!["version"]!));
        Assert.Equal("if yes # 😀\r\n    if no\r\n        pass\r\n", editor.Edited("fix/main.tm", change["edits"]));
    }

    [Fact]
    public async Task A_directive_completes_with_its_mark_and_an_include_leads_to_its_file()
    {
        editor.Save("hash/lib.toc", "\uFEFFN ::= 1;");
        await editor.TypeAsync("hash/main.toc", "  #in‸");
        var items = await editor.AskAsync("completion", "hash/main.toc");
        await editor.TypeAsync("hash/main.toc", "#include \"l‸ib.toc\";");
        var file = await editor.AskAsync("definition", "hash/main.toc");

        Assert.Equal("0:2", Editor.StartOf(items!.AsArray().Single(item => (string?)item!["label"] == "#include")!["textEdit"]));
        Assert.Equal((editor.UriOf("hash/lib.toc"), "0:0"), ((string?)file!["uri"], Editor.StartOf(file)));
    }

    [Fact]
    public async Task The_outline_has_members_inside_their_type()
    {
        await editor.TypeAsync("outline/main.tm", "struct Point(x:Int, y:Int)\n");

        var point = Assert.Single((await editor.AskAsync("documentSymbol", "outline/main.tm"))!.AsArray())!;

        Assert.Equal("Point", (string?)point["name"]);
        Assert.Equal(["x", "y"], point["children"]!.AsArray().Select(member => (string)member!["name"]!));
    }

    [Fact]
    public async Task A_text_over_the_limit_says_so_and_gets_no_help()
    {
        await editor.TypeAsync("large/main.toc", "‸N ::= 1;" + new string(' ', 1 << 20));

        await editor.ShowsAsync("large/main.toc", "0:0 2 not-checked");
        Assert.Null(await editor.AskAsync("hover", "large/main.toc"));
        await editor.CloseAsync("large/main.toc");
    }

    [Fact]
    public async Task A_cancelled_request_is_answered_as_such_and_later_ones_are_served()
    {
        using var cancellation = new CancellationTokenSource();
        await editor.TypeAsync("cancel/main.toc", Endless);

        var hover = editor.AskAsync("hover", "cancel/main.toc", cancellation: cancellation.Token);
        await cancellation.CancelAsync();

        // The client waits for the server's word, which would otherwise be an answer at the time limit.
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => hover);
        await editor.TypeAsync("cancel/main.toc", "N‸ ::= 1;");
        Assert.NotNull(await editor.AskAsync("hover", "cancel/main.toc"));
    }

    [Fact]
    public async Task Workers_are_confined_and_their_death_costs_no_answer()
    {
        await editor.TypeAsync("death/main.toc", "N‸ ::= 1;");
        await editor.ShowsAsync("death/main.toc");
        Assert.Contains(editor.Workers, worker => ProcessTree.Read(worker, "status")?.Contains("Seccomp:\t2") == true);

        await Task.WhenAll(editor.Workers.Select(worker => ProcessTree.SignalAsync(worker, "KILL")));

        Assert.NotNull(await editor.AskAsync("hover", "death/main.toc"));
        await editor.TypeAsync("death/main.toc", "N ::= oops;");
        await editor.ShowsAsync("death/main.toc", "0:6 1 undeclared-name");
    }

    [Fact]
    public async Task An_unknown_request_is_refused()
    {
        await editor.TypeAsync("unknown/main.toc", "");

        await Assert.ThrowsAsync<RemoteMethodNotFoundException>(() => editor.AskAsync("moniker", "unknown/main.toc"));
    }

    [Theory]
    [InlineData("", 1, "")]
    [InlineData("Content-Length: 5\r\n\r\nhello", 2, "not the Language Server Protocol")]
    public async Task Input_that_ends_or_is_something_else_ends_the_server(string input, int exitCode, string complaint)
    {
        var result = await Tocplay.Command("lsp", "--stdio").RunAsync(input);

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Stdout));
        Assert.Contains(complaint, result.Stderr, StringComparison.Ordinal);
    }
}
