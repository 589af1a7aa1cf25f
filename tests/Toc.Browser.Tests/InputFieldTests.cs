namespace Toc.Browser.Tests;

public sealed class InputFieldTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Echo = Snippet.Tomo("""
        repeat
            line := ask("? ", bold=no) or stop
            say("<$line>")
        say("Bye")

        """);

    [Fact]
    public async Task The_field_leaves_the_keyboard_with_someone_who_went_on_typing()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Echo.Link);
        await playground.Editor.AppendAsync("");

        hub.Hold();
        await playground.PressAsync("Control+Enter");
        await playground.Page.Keyboard.TypeAsync("# before");
        hub.Release(last: "waiting");
        await Expect(playground.Field("Program input")).ToBeVisibleAsync();
        await playground.Page.Keyboard.TypeAsync(" and after");
        await playground.Editor.ExpectTextAsync(Echo.Files[0].Text + "# before and after");

        await playground.PressAsync("Control+Enter");
        await Expect(playground.Field("Program input")).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("D", "Program input")]
    [InlineData("в", "Program input")]
    [InlineData("d", "Transcript")]
    public async Task Control_D_ends_the_input_in_any_layout_and_the_output_keeps_the_focus(string key, string clicked)
    {
        var playground = await OpenAsync(Echo);
        await playground.RunAsync("Waiting for input");
        await playground.Page.Keyboard.TypeAsync("last");

        await playground.Page.GetByLabel(clicked).ClickAsync();
        await playground.Page.Locator(":focus").DispatchEventAsync("keydown", new { key, code = "KeyD", ctrlKey = true });

        await Expect(playground.Transcript).ToContainTextAsync("<last> ? Bye");
        await Expect(playground.Transcript).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_Enter_that_confirms_an_input_methods_text_sends_nothing()
    {
        var playground = await OpenAsync(Echo);
        await playground.RunAsync("Waiting for input");

        await playground.Page.Keyboard.InsertTextAsync("日本");
        await playground.Field("Program input").DispatchEventAsync("keydown", new { key = "Enter", keyCode = 229 });
        await playground.Page.Keyboard.TypeAsync("語\n");

        await Expect(playground.Transcript).ToContainTextAsync("<日本語>");
    }
}
