namespace Toc.Browser.Tests;

public sealed class FixTests(Stage stage) : BrowserTest(stage)
{
    private const string Narrow = "for i in 3\r\n  if i > 1\r\n    sya(\"$i\")\r\n";
    private const string Wide = "for i in 3\r\n    if i > 1\r\n        sya(\"$i\")\r\n";

    [Fact]
    public async Task A_fix_comes_from_the_key_or_the_list_is_one_step_of_undo_and_is_never_for_an_older_text()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Snippet.Tomo(Narrow).Link);
        await playground.SettleAsync();
        var (editor, list) = (playground.Editor, playground.Problems);

        await editor.PlaceCaretAsync("if |i");
        await playground.PressAsync("Control+Period");
        await Expect(playground.Page.Locator(".action-widget").First).ToContainTextAsync("Indent the file by four spaces");
        var title = playground.Page.Locator(".action-widget .monaco-list-row.action .title");
        Assert.True(await title.EvaluateAsync<bool>("it => it.scrollWidth <= it.clientWidth"));
        await playground.PressAsync("Enter");
        await editor.ExpectTextAsync(Wide);
        await editor.ExpectCaretAsync("main.tm:2:8");

        await playground.Button("Change to 'say'").DblClickAsync();
        await Expect(list).ToContainTextAsync("No problems");
        await playground.PressAsync("Control+z");
        await editor.ExpectTextAsync(Wide);

        await Expect(playground.Button("Change to 'say'")).ToBeEnabledAsync();
        hub.Hold();
        await playground.PressAsync("Control+z");
        await editor.ExpectTextAsync(Narrow);
        await Expect(playground.Button("Change to 'say'")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task On_a_phone_a_tap_fixes_a_file_that_is_not_in_front()
    {
        var playground = await OpenAsync(Snippet.Toc("#include \"lib.toc\";\nmain ::= fn() { }").With("lib.toc", "a := 1\nb := 2;"), Phone);

        await playground.Button("Insert ';'").TapAsync();
        await Expect(playground.Field("Source")).ToHaveValueAsync("a := 1;\nb := 2;");
        await Expect(playground.Field("Source")).ToHaveJSPropertyAsync("selectionStart", 7);

        await playground.Button("Take back the edit").TapAsync();
        await Expect(playground.Field("Source")).ToHaveValueAsync("a := 1\nb := 2;");
    }

    [Fact]
    public async Task Help_opens_by_itself_after_a_hash_and_in_a_message()
    {
        var playground = await OpenAsync(Snippet.Toc("").With("lib.toc", "N ::= 1;"));
        var (editor, keyboard) = (playground.Editor, playground.Page.Keyboard);

        await editor.AppendAsync("#inc");
        await Expect(editor.Suggestions.Locator(".label-name").First).ToHaveTextAsync("#include");
        await playground.PressAsync("Tab");
        await keyboard.TypeAsync(" \"lib.toc\";");
        await editor.ExpectTextAsync("#include \"lib.toc\";");
        await editor.PlaceCaretAsync("li|b");
        await playground.PressAsync("F12");
        await editor.ExpectCaretAsync("lib.toc:1:1");

        await playground.GoToAsync(Snippet.Tom("MutableObjectArray all;\n").Link);
        await editor.ExpectTextAsync("MutableObjectArray all;\n");
        await editor.AppendAsync("[all set ");
        await Expect(editor.Signature.Locator(".parameter.active")).ToContainTextAsync("set ");
        await keyboard.TypeAsync("nil ");
        await Expect(editor.Signature.Locator(".parameter.active")).ToContainTextAsync("at int");
    }
}
