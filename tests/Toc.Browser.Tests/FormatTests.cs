namespace Toc.Browser.Tests;

public sealed class FormatTests(Stage stage) : BrowserTest(stage)
{
    private const string Untidy = "main::=fn(){first:=1;second:=2;}";
    private const string Tidy = "main ::= fn() {\n    first := 1;\n    second := 2;\n}\n";

    [Fact]
    public async Task The_key_formats_in_one_step_of_undo_and_keeps_the_caret()
    {
        var playground = await OpenAsync(Snippet.Toc(Untidy));
        await playground.Editor.PlaceCaretAsync("sec|ond");

        await playground.PressAsync("Shift+Alt+F");
        await playground.Editor.ExpectTextAsync(Tidy);
        await playground.Editor.ExpectCaretAsync("main.toc:3:8");

        await playground.PressAsync("Control+z");
        await playground.Editor.ExpectTextAsync(Untidy);
        await playground.Editor.ExpectCaretAsync("main.toc:1:25");
    }

    [Fact]
    public async Task So_does_the_button_on_a_phone()
    {
        var playground = await OpenAsync(Snippet.Toc(Untidy), Phone);
        var source = playground.Field("Source");
        await source.EvaluateAsync("(area) => { area.focus(); area.setSelectionRange(24, 24); }");
        await playground.PressAsync("x");

        await playground.Button("Format").TapAsync();
        await Expect(source).ToHaveValueAsync(Tidy.Replace("second", "secxond"));
        await Expect(source).ToHaveJSPropertyAsync("selectionStart", Tidy.IndexOf("ond", StringComparison.Ordinal) + 1);
        await Expect(source).ToBeFocusedAsync();

        await playground.Button("Take back the edit").TapAsync();
        await Expect(source).ToHaveValueAsync(Untidy.Replace("second", "secxond"));
    }

    [Fact]
    public async Task Line_ends_stay_and_a_file_with_a_syntax_error_is_left_with_a_word()
    {
        var playground = await OpenAsync(Snippet.Toc("\uFEFFa::=1;\r\nb::=2;").With("b.toc", "x:=1;\ny:=;"));

        await playground.Button("Format").ClickAsync();
        await playground.Editor.ExpectTextAsync("a ::= 1;\r\nb ::= 2;\r\n");
        Assert.EndsWith("a ::= 1;\r\nb ::= 2;\r\n", await playground.DownloadAsync("main.toc"));

        await playground.Button("b.toc").ClickAsync();
        await playground.Button("Format").ClickAsync();
        await Expect(playground.Notices).ToContainTextAsync("b.toc was not formatted. It has a syntax error on line 2.");
        await playground.Editor.ExpectTextAsync("x:=1;\ny:=;");
    }

    [Fact]
    public async Task A_late_answer_does_not_overwrite_newer_typing()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Snippet.Toc(Untidy).Link);
        await playground.SettleAsync();

        hub.Hold();
        await playground.Button("Format").ClickAsync();
        await hub.WaitUntilHeldAsync("first := 1");
        await playground.Editor.AppendAsync(" // newer");
        hub.Release(last: "first := 1");

        await Expect(playground.Notices).ToContainTextAsync("It changed before the answer came.");
        await playground.Editor.ExpectTextAsync(Untidy + " // newer");
    }
}
