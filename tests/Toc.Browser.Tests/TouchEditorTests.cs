namespace Toc.Browser.Tests;

public sealed class TouchEditorTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task Each_file_has_its_own_undo_history_which_a_rename_keeps()
    {
        var playground = await OpenAsync(Snippet.Toc("").With("b.toc", ""), Phone);
        var source = playground.Field("Source");
        await source.PressSequentiallyAsync("// one\n// two");
        await playground.Button("b.toc").TapAsync();
        await source.PressSequentiallyAsync("// other");

        await playground.PressAsync("Control+z", "Control+z");
        await Expect(source).ToHaveValueAsync("");
        await playground.PressAsync("Control+Shift+z");
        await Expect(source).ToHaveValueAsync("// other");

        await playground.RenameAsync("main.toc", "a.toc");
        await Expect(source).ToHaveValueAsync("// one\n// two");
        await playground.Button("Take back the edit").TapAsync();
        await Expect(source).ToHaveValueAsync("// one\n");
        Assert.Equal("// one\n", await playground.DownloadAsync("a.toc"));
    }

    [Fact]
    public async Task The_menu_goes_to_a_symbol_lists_its_references_and_renames_it_in_every_file()
    {
        const string main = "#include \"b.toc\";\r\nfour ::= twice(2);\r\neight ::= twice(four);\r\n";
        var playground = await OpenAsync(Snippet.Toc(main).With("b.toc", "twice ::= fn(n : int) int { return 2 * n; }"), Phone);
        var (source, places) = (playground.Field("Source"), playground.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Option));
        async Task ChooseAsync(string tool)
        {
            await playground.Button("File actions").TapAsync();
            await playground.Button(tool).TapAsync();
        }

        await playground.Button("b.toc").TapAsync();
        await ChooseAsync("Go to Symbol…");
        await places.Filter(new() { HasText = "twice" }).TapAsync();
        await ChooseAsync("Find References");
        await Expect(places).ToHaveCountAsync(3);
        await places.Filter(new() { HasText = "main.toc:2" }).TapAsync();
        await ChooseAsync("Rename Symbol");
        await playground.Field("New name").FillAsync("doubled");
        await playground.PressAsync("Enter");

        await Expect(playground.Notices).ToContainTextAsync("Renamed in");
        await Expect(source).ToHaveJSPropertyAsync("selectionStart", "#include \"b.toc\";\nfour ::= ".Length);
        Assert.Equal(main.Replace("twice", "doubled", StringComparison.Ordinal), await playground.DownloadAsync("main.toc"));
        await playground.Button("b.toc").TapAsync();
        await Expect(source).ToHaveValueAsync("doubled ::= fn(n : int) int { return 2 * n; }");
        await playground.Button("Take back the edit").TapAsync();
        await Expect(source).ToHaveValueAsync("twice ::= fn(n : int) int { return 2 * n; }");
    }

    [Fact]
    public async Task Each_file_has_its_own_scroll_position()
    {
        string lines = new('\n', 200);
        var playground = await OpenAsync(Snippet.Toc(lines).With("b.toc", lines), Phone);
        var editor = playground.Page.Locator(".editor");
        await editor.EvaluateAsync("(editor) => new Promise((resolve) => { editor.onscrollend = resolve; editor.scrollTop = 900; })");

        await playground.Button("b.toc").TapAsync();
        await Expect(editor).ToHaveJSPropertyAsync("scrollTop", 0);
        await playground.Button("main.toc").TapAsync();
        await Expect(editor).ToHaveJSPropertyAsync("scrollTop", 900);
    }
}
