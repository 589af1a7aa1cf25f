namespace Toc.Browser.Tests;

public sealed class KeyboardTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Loops = Snippet.Toc("""
        small ::= fn(n : int) int { if n > 0 { return small(n - 1); } return 0; }
        large ::= fn(n : int) int { sum := 6 * n; while sum < n { if n > 2 { sum = large(sum - n); } } return sum; }
        main ::= fn() { large(small(1)); }
        """);

    [Fact]
    public async Task F6_goes_round_the_toolbar_and_every_pane_in_both_directions()
    {
        var playground = await OpenAsync(Loops);
        var editor = playground.Region("Editor").Locator(":focus");
        ILocator[] stops =
        [
            playground.Output.Locator(":focus"), playground.Ast.GetByRole(AriaRole.Tree), playground.Ir.GetByRole(AriaRole.Listbox),
            playground.Button("Run"), editor,
        ];
        await playground.Editor.AppendAsync("");

        foreach (var stop in stops)
        {
            await playground.PressAsync("F6");
            await Expect(stop).ToBeFocusedAsync();
        }

        foreach (var stop in stops.SkipLast(1).Reverse())
        {
            await playground.PressAsync("Shift+F6");
            await Expect(stop).ToBeFocusedAsync();
        }
    }

    [Fact]
    public async Task Control_S_shares_and_Escape_returns_to_the_editor()
    {
        var playground = await OpenAsync(Snippet.Toc("x ::= 1;"));
        await playground.Editor.AppendAsync("");

        await playground.PressAsync("Control+s");
        await Expect(playground.Field("Short link")).Not.ToBeEmptyAsync();

        await playground.PressAsync("Escape");
        await playground.Page.Keyboard.TypeAsync(" ");
        await playground.Editor.ExpectTextAsync("x ::= 1; ");
    }

    [Fact]
    public async Task F8_goes_round_the_problems_of_all_files()
    {
        var playground = await OpenAsync(Snippet.Toc("#include \"b.toc\";\na := one;\n").With("b.toc", "b := two;\nc := three;\n"));
        await playground.Editor.PlaceCaretAsync("|#include");

        foreach (var (key, name) in new[] { ("F8", "one"), ("F8", "two"), ("F8", "three"), ("F8", "one"), ("Shift+F8", "three") })
        {
            await playground.PressAsync(key);
            await playground.Editor.ExpectSelectionAsync(name);
            await Expect(playground.Editor.Hover).ToContainTextAsync(name);
        }
    }

    [Fact]
    public async Task The_brackets_step_through_every_stage_of_the_diff()
    {
        var playground = await OpenAsync(Loops);
        var stages = playground.Ir.GetByRole(AriaRole.Radiogroup, new() { Name = "Stage" }).GetByRole(AriaRole.Radio);
        await playground.Ir.GetByRole(AriaRole.Radio, new() { Name = "Diff" }).CheckAsync();
        await stages.Nth(1).CheckAsync();
        await playground.SettleAsync();
        await playground.Ir.Locator("[role=listbox], .placeholder").ClickAsync();

        for (int stage = 2; stage < await stages.CountAsync(); stage++)
        {
            await playground.PressAsync("]");
            await Expect(stages.Nth(stage)).ToBeCheckedAsync();
            await playground.SettleAsync();
        }

        await Expect(playground.Ir.GetByText("asm is another language")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_graph_stays_on_the_chosen_function_from_stage_to_stage()
    {
        var playground = await OpenAsync(Loops);
        var function = playground.Ir.GetByLabel("Function");
        await playground.Editor.PlaceCaretAsync("sum |- n");
        await playground.Choice("Graph").CheckAsync();
        await function.SelectOptionAsync("small");

        foreach (string stage in new[] { "ssa", "il", "lowered" })
        {
            await playground.Choice(stage).CheckAsync();
            await playground.SettleAsync();
            await Expect(function).ToHaveValueAsync("small");
        }
    }

    [Fact]
    public async Task Stop_hands_the_focus_to_Run()
    {
        var playground = await OpenAsync(Snippet.TocMain("read_line();"));
        await playground.RunAsync("Waiting for input");

        await playground.Button("Stop").PressAsync("Enter");

        await Expect(playground.Button("Run")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_reference_keeps_its_place_on_Tab_and_when_it_is_reopened()
    {
        var playground = await VisitAsync();
        var reference = playground.Region("Reference");
        await playground.Button("Reference").ClickAsync();
        await reference.Locator("article").WaitForAsync();
        await reference.GetByLabel("Section").SelectOptionAsync(new SelectOptionValue { Index = 4 });
        var heading = reference.Locator("article h2").Nth(3);

        await reference.Locator("article").PressAsync("Tab");
        await Expect(reference.Locator("article :focus")).ToBeInViewportAsync();
        await Expect(heading).ToBeInViewportAsync();

        heading = reference.Locator("article h2").Last;
        await heading.EvaluateAsync(
            "(it) => new Promise((resolve) => { it.closest('article').onscrollend = resolve; it.scrollIntoView(); })");
        await playground.Button("Close").ClickAsync();
        await playground.Button("Reference").ClickAsync();
        await Expect(heading).ToBeInViewportAsync();
    }

    [Theory]
    [InlineData(ColorScheme.Light, "rgb(255, 255, 255)")]
    [InlineData(ColorScheme.Dark, "rgb(31, 36, 48)")]
    public async Task The_editors_menu_has_the_themes_background(ColorScheme scheme, string raised)
    {
        var playground = await VisitAsync();
        await playground.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await playground.Editor.AppendAsync("");

        await playground.PressAsync("Shift+F10");

        var menu = playground.Page.Locator(".monaco-menu-container > .monaco-scrollable-element");
        await Expect(menu).ToHaveCSSAsync("background-color", raised);
    }

    [Fact]
    public async Task Peek_which_the_editors_menu_offers_shows_the_definition()
    {
        var playground = await OpenAsync(Snippet.Toc("#include \"b.toc\";\nx ::= far;").With("b.toc", "far ::= 1234;"));
        await playground.Editor.PlaceCaretAsync("f|ar");

        await playground.PressAsync(OperatingSystem.IsLinux() ? "Control+Shift+F10" : "Alt+F12");

        await Expect(playground.Page.Locator(".peekview-widget .view-lines")).ToContainTextAsync("1234");
    }
}
