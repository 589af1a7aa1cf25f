namespace Toc.Browser.Tests;

public sealed class TypingTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Words = Snippet.Tomo("wordsmith := 1\nwordy := 2\n");

    [Theory]
    [InlineData("toc", "04-word-count.toc")]
    [InlineData("tomo", "07-langs.tm")]
    [InlineData("tom", "06-contracts.t")]
    public async Task An_example_typed_key_by_key_is_the_example(string language, string example)
    {
        string source = File.ReadAllText(Repository.PathOf("examples", language, example));
        var playground = await NewBrowserAsync();
        var typist = new Typist(playground.Page);
        await playground.GoToAsync(new Snippet(language, [new(example, "")]).Link);

        await playground.Editor.AppendAsync("");
        await typist.TypeAsync(source);

        await playground.Editor.ExpectTextAsync(source);
        Assert.NotEqual(0, typist.ListsSeen);
    }

    [Fact]
    public async Task Enter_accepts_a_suggestion_only_when_one_was_chosen()
    {
        var playground = await OpenAsync(Words);
        var keyboard = playground.Page.Keyboard;
        await playground.Editor.AppendAsync("");

        await TypeUntilSuggestedAsync(">> wordsm");
        await keyboard.PressAsync("ArrowDown");
        await keyboard.TypeAsync("\n\n");

        await TypeUntilSuggestedAsync(">> wordsm");
        await keyboard.PressAsync("Enter");

        await TypeUntilSuggestedAsync(">> wordsm");
        await keyboard.PressAsync("Tab");

        await playground.Editor.ExpectTextAsync(Words.Files[0].Text + ">> wordsmith\n>> wordsm\n>> wordsmith");

        async Task TypeUntilSuggestedAsync(string text)
        {
            await keyboard.TypeAsync(text);
            await Expect(playground.Editor.Suggestions).ToContainTextAsync("wordsmith");
        }
    }

    [Theory]
    [InlineData("\n", "wordsmith")]
    [InlineData("x\n", "wordsmx\n")]
    public async Task Asking_for_suggestions_chooses_the_first_and_typing_on_withdraws_the_choice(string typed, string expected)
    {
        var playground = await OpenAsync(Snippet.Tomo(Words.Files[0].Text + ">> wordsm"));
        await playground.Editor.AppendAsync("");

        await playground.Page.Keyboard.PressAsync("Control+Space");
        await Expect(playground.Editor.Suggestions).ToContainTextAsync("wordsmith");
        await playground.Page.Keyboard.TypeAsync(typed);

        await playground.Editor.ExpectTextAsync($"{Words.Files[0].Text}>> {expected}");
    }

    [Fact]
    public async Task Brackets_and_quotes_are_closed_only_for_those_who_ask()
    {
        var playground = await OpenAsync(Snippet.Toc(""));
        await playground.Editor.AppendAsync("f(\"a\", [\n  ] // :(");
        await playground.Editor.ExpectTextAsync("f(\"a\", [\n      ] // :(");

        await playground.Editor.ReplaceAsync("{\nf();\n}");
        await playground.Editor.ExpectTextAsync("{\n    f();\n}");

        await playground.Button("Settings").ClickAsync();
        await playground.Page.GetByRole(AriaRole.Switch, new() { Name = "Close brackets" }).CheckAsync();
        await playground.Editor.ReplaceAsync("f(\"a");
        await playground.Editor.ExpectTextAsync("f(\"a\")");
    }

    [Fact]
    public async Task A_renamed_file_keeps_its_undo_history_and_its_help()
    {
        var playground = await OpenAsync(Snippet.Toc("first ::= 1;"));
        await playground.Editor.AppendAsync("lost");

        await playground.RenameAsync("main.toc", "other.toc");
        await playground.Editor.AppendAsync("");
        await playground.Page.Keyboard.PressAsync("Control+z");
        await playground.Editor.ExpectTextAsync("first ::= 1;");

        await playground.Editor.AppendAsync(" second ::= first + lost;");
        await playground.Editor.ExpectUnderlinedAsync("lost");
        await playground.Editor.PlaceCaretAsync("fir|st +");
        await playground.Page.Keyboard.PressAsync("F12");
        await playground.Editor.ExpectCaretAsync("other.toc:1:1");
        Assert.Equal("first ::= 1; second ::= first + lost;", await playground.DownloadAsync("other.toc"));
    }

    [Fact]
    public async Task A_documentation_comment_is_shown_as_it_was_written()
    {
        const string Comment = "a*b*c, <k> and __x__ &amp; [y](z) `q` \\_";
        var playground = await OpenAsync(Snippet.Toc($"// {Comment}\nscale ::= fn(n : int) {{ }}\nmain ::= fn() {{ scale(1); }}\n"));

        await playground.Editor.PointAtAsync("{ |scale");
        await Expect(playground.Editor.Hover).ToContainTextAsync(Comment);

        await playground.Editor.AppendAsync("y ::= scal");
        await Expect(playground.Editor.Suggestions).ToContainTextAsync("scale");
        await playground.Page.Keyboard.PressAsync("ArrowDown");
        await playground.Page.Keyboard.PressAsync("Control+Space");
        await Expect(playground.Page.Locator(".suggest-details")).ToContainTextAsync(Comment);

        await playground.Page.Keyboard.TypeAsync("e(");
        await Expect(playground.Editor.Signature).ToContainTextAsync(Comment);
    }
}
