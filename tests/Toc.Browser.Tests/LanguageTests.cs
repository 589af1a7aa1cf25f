namespace Toc.Browser.Tests;

public sealed class LanguageTests(Stage stage) : BrowserTest(stage)
{
    [Theory]
    [InlineData("toc", "toc", ".toc")]
    [InlineData("tomo", "Tomo", ".tm")]
    [InlineData("tom", "TOM", ".t")]
    public async Task Each_language_has_a_starter_and_examples_that_run_and_can_be_shared(string language, string title, string extension)
    {
        var playground = await VisitAsync();
        await playground.Language.SelectOptionAsync(language);
        await playground.RunAsync($"Hello from {title}!");
        await Expect(playground.Ast).ToContainTextAsync("fib");
        await Expect(playground.Ir).ToContainTextAsync("fib");

        // The example that reads input, which comes with it.
        string[] examples = Directory.GetFiles(Repository.PathOf("examples", language));
        string input = examples.Order().First(file => Path.GetExtension(file) == ".in");
        string source = File.ReadAllText(Path.ChangeExtension(input, extension));
        string expected = File.ReadAllLines(Path.ChangeExtension(input, ".out"))[^1];
        await playground.Button("Examples").ClickAsync();
        var menu = playground.Page.Locator(":popover-open").GetByRole(AriaRole.Button);
        await Expect(menu).ToHaveCountAsync(examples.Count(file => Path.GetExtension(file) == extension));
        await menu.Filter(new() { HasText = source.Split('\n')[0].TrimStart('/', '#') }).ClickAsync();
        await playground.Editor.ExpectTextAsync(source);
        await playground.RunAsync(expected);

        var other = await VisitAsync(await playground.ShareAsync());
        await Expect(other.Language).ToHaveValueAsync(language);
        await other.RunAsync(expected);
    }

    [Fact]
    public async Task Highlighting_follows_each_languages_lexical_rules()
    {
        var playground = await NewBrowserAsync();

        await ExpectTokensAsync(
            Snippet.Toc("/* a /* b */ c */ #include \"two\nlines\"; x : i32 = 0x1F;"),
            ("|c */", "comment"), ("|#include", "directive"), ("|lines", "string"), ("|i32", "type"), ("|1F", "number"));
        await ExpectTokensAsync(
            Snippet.Tomo(
                "say(\"a # b $(f(12)) z\") # note\np := (./my file)\nt := \"\n    it's \"quoted\" text\n\"\nif yes pass\nuse ./lib.tm"),
            ("|# b", "string"), ("|12", "number"), ("|z", "string"), ("|note", "comment"), ("|file", "string"), ("|quoted", "string"),
            ("|if", "keyword"), ("|lib", "string"));
        await ExpectTokensAsync(
            Snippet.Tom("<doc> one\ntwo </doc> /* /* */ int nil-receiver = 25d-1;"),
            ("|two", "comment"), ("|int", "type"), ("|nil-", ""), ("25d|-1", "number"));

        async Task ExpectTokensAsync(Snippet program, params (string Marked, string Token)[] tokens)
        {
            await playground.GoToAsync(program.Link);
            await playground.Editor.ExpectTextAsync(program.Files[0].Text);
            foreach (var (marked, token) in tokens)
            {
                Assert.Equal((marked, token), (marked, await playground.Editor.TokenAtAsync(marked)));
            }
        }
    }

    [Fact]
    public async Task Tomo_indents_blocks_and_never_mixes_tabs_and_spaces_in_a_line()
    {
        const string Source = "func spaced()\n    pass\n    pass\nfunc tabbed()\n\tif 1 < 2\nfunc main()";
        var playground = await OpenAsync(Snippet.Tomo(Source));

        await playground.Editor.PlaceCaretAsync("1 < 2|");
        await playground.Page.Keyboard.TypeAsync("\nsay(\"tabs\")");
        await playground.Editor.PlaceCaretAsync("spaced()\n    pass\n    |pass");
        await playground.Page.Keyboard.PressAsync("Tab");
        await playground.Editor.PlaceCaretAsync("spaced()\n    |pass");
        await playground.Page.Keyboard.TypeAsync("do ");
        await playground.Editor.AppendAsync("\ntabbed()");

        await playground.Editor.ExpectTextAsync(
            "func spaced()\n    do pass\n        pass\nfunc tabbed()\n\tif 1 < 2\n\t\tsay(\"tabs\")\nfunc main()\n    tabbed()");
    }
}
