namespace Toc.Browser.Tests;

/// <summary>Every program here has CRLF line ends, an emoji and a syntax error before the places that are asked about.</summary>
public sealed class LanguageHelpTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Toc = Snippet.Toc("""
        #include "std/io.toc";
        #include "shapes.toc";
        broken ::= fn() { hidden := 1 + ; }
        /* 😀 */ ANSWER ::= 6 * 7;
        main ::= fn() {
            corner : Point;
            /* 😀 */ size := scale(ANSWER, 2);
            // here
        }
        """.ReplaceLineEndings("\r\n")).With("shapes.toc", """
        Point ::= struct { across, down : int; }
        /* 😀 */ scale ::= fn(length : int, factor : int) int { return length * factor; }
        """.ReplaceLineEndings("\r\n"));

    [Fact]
    public async Task Hover_and_inlay_hints_show_types_and_the_values_of_constants()
    {
        var playground = await OpenAsync(Toc);
        await Expect(playground.Problems).ToContainTextAsync("1 error");

        await Expect(playground.Editor.Lines).ToContainTextAsync("= 42");
        await Expect(playground.Editor.Lines).ToContainTextAsync("size: int");
        await playground.Editor.PointAtAsync("scale(|ANSWER");
        await Expect(playground.Editor.Hover).ToContainTextAsync("ANSWER :: int = 42");

        await playground.Editor.PlaceCaretAsync("6 * 7|");
        await playground.Page.Keyboard.TypeAsync("0");
        await Expect(playground.Editor.Lines).ToContainTextAsync("= 420");
    }

    [Fact]
    public async Task A_hover_that_is_asked_for_before_the_page_has_connected_comes_when_it_has()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        hub.Hold();
        await playground.Page.GotoAsync(Toc.Link);
        await playground.Editor.WaitAsync();

        await playground.Editor.PointAtAsync("corner : |Point");
        await Expect(playground.Editor.Hover).ToContainTextAsync("Loading");
        hub.Release();

        await Expect(playground.Editor.Hover).ToContainTextAsync("Point");
    }

    [Fact]
    public async Task Completion_knows_scope_and_members_and_a_call_shows_its_signature()
    {
        var playground = await OpenAsync(Toc);
        var keyboard = playground.Page.Keyboard;
        await playground.Editor.PlaceCaretAsync("// here|");

        await keyboard.TypeAsync("\ncor");
        await Expect(playground.Editor.Suggestions).ToContainTextAsync("corner");
        await keyboard.PressAsync("Tab");
        await keyboard.TypeAsync(".");
        await Expect(playground.Editor.Suggestions.Locator(".label-name")).ToHaveTextAsync(["across", "down"]);

        await keyboard.TypeAsync("down = scale(1, ");
        await Expect(playground.Editor.Signature.Locator(".parameter.active")).ToContainTextAsync("factor");

        await keyboard.TypeAsync("hi");
        await keyboard.PressAsync("Control+Space");
        await Expect(playground.Editor.Suggestions).ToBeVisibleAsync();
        await Expect(playground.Editor.Suggestions).Not.ToContainTextAsync("Loading");
        await Expect(playground.Editor.Suggestions).Not.ToContainTextAsync("hidden");
    }

    [Fact]
    public async Task A_completion_list_that_comes_late_is_not_offered_for_the_next_word()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Snippet.Tom("String words = \"\";\n").Link);

        hub.Hold();
        await playground.Editor.AppendAsync("[w");
        await hub.WaitUntilHeldAsync("\"name\":\"words\"");
        await playground.Page.Keyboard.TypeAsync("ords len");
        hub.Release(last: "\"name\":\"words\"");

        await Expect(playground.Editor.Suggestions).ToContainTextAsync("length");
    }

    [Fact]
    public async Task Go_to_definition_crosses_files()
    {
        var playground = await OpenAsync(Toc);

        await playground.Editor.PlaceCaretAsync(":= sc|ale");
        await playground.Page.Keyboard.PressAsync("F12");

        await playground.Editor.ExpectCaretAsync("shapes.toc:2:10");
        await Expect(playground.Button("shapes.toc")).ToHaveAttributeAsync("aria-current", "true");
    }

    [Theory]
    [InlineData("tomo", "func broken()\r\n    x := 1 +* 2\r\nfunc main()\r\n    words := [\"😀\"]\r\n    >> \"😀\", words\r\n",
        "[Text]", "    words.", "binary_search")]
    [InlineData("tom", "int x = 1 +* 2;\r\nString words = \"😀\";\r\n/* 😀 */ (x, words);\r\n", "String", "[words len", "length")]
    public async Task Tomo_and_TOM_have_hover_and_complete_built_in_members(
        string language, string source, string type, string typed, string member)
    {
        var playground = await OpenAsync(language == "tomo" ? Snippet.Tomo(source) : Snippet.Tom(source));

        await playground.Editor.PointAtAsync(", |words");
        await Expect(playground.Editor.Hover).ToContainTextAsync(type);

        await playground.Editor.AppendAsync(typed);
        await Expect(playground.Editor.Suggestions).ToContainTextAsync(member);
    }
}
