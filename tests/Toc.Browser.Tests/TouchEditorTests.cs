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
