namespace Toc.Browser.Tests;

public sealed class LineBreakTests(Stage stage) : BrowserTest(stage)
{
    private const string Mixed = "\uFEFFa := 1\rb := 2\r\nc := 3\nd := 4\n";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_edit_leaves_the_line_breaks_as_they_were(bool onPhone)
    {
        var playground = await OpenAsync(Snippet.Tomo(Mixed), onPhone ? Phone : null);
        var keyboard = playground.Page.Keyboard;
        await playground.Page.Locator(".editor").ClickAsync();

        await playground.PressAsync("Control+Home", "End", "0");
        Assert.Equal("\uFEFFa := 10\rb := 2\r\nc := 3\nd := 4\n", await playground.DownloadAsync("main.tm"));

        // The empty line that is left must not join the CR before it to an LF after it.
        await playground.Page.Locator(".editor").ClickAsync();
        await playground.PressAsync("Control+Home", "ArrowDown", "Shift+ArrowDown", "Delete", "Shift+End", "Delete");
        Assert.Equal("\uFEFFa := 10\r\rd := 4\n", await playground.DownloadAsync("main.tm"));

        await playground.Page.Locator(".editor").ClickAsync();
        await playground.PressAsync([.. Enumerable.Repeat("Control+z", 3)]);
        Assert.Equal(Mixed, await playground.DownloadAsync("main.tm"));
    }

    [Fact]
    public async Task A_bare_carriage_return_ends_a_line_for_the_editor_and_the_compiler_alike()
    {
        var playground = await OpenAsync(Snippet.Tomo("# note\rfirst := 1234\rsay(\"$first\")\nsay(lost)\r"));

        await Expect(playground.Problems).ToContainTextAsync("main.tm:4:5");
        await playground.Editor.ExpectUnderlinedAsync("lost");
        await playground.Nodes.Filter(new() { HasText = "1234" }).ClickAsync();
        await playground.Editor.ExpectLinkedAsync("1234");
    }

    [Fact]
    public async Task Prepared_input_keeps_its_line_breaks_and_its_caret()
    {
        var program = Snippet.TocMain("""getchar ::= #foreign("getchar") fn() int; for i := 1..7 { puti(getchar()); }""");
        var playground = await OpenAsync(program with { Stdin = "a\r\nb\r" });

        await playground.Field("Standard input").PressAsync("Control+Home");
        await playground.Page.Keyboard.TypeAsync("12");

        await playground.RunAsync("49 50 97 13 10 98 13");
    }
}
