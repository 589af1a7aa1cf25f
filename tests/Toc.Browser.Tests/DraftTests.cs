namespace Toc.Browser.Tests;

public sealed class DraftTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task Each_tab_and_language_has_a_draft_that_survives_a_reload()
    {
        var first = await VisitAsync();
        await first.Editor.ReplaceAsync("// first tab");
        await first.Language.SelectOptionAsync("tomo");
        await first.Editor.ReplaceAsync("# in Tomo");

        var second = await first.NewTabAsync();
        await second.Language.SelectOptionAsync("toc");
        await second.Editor.ExpectTextAsync("// first tab");
        await second.Editor.ReplaceAsync("// second tab");

        await first.ReloadAsync();
        await first.Editor.ExpectTextAsync("# in Tomo");
        await first.Language.SelectOptionAsync("toc");
        await first.Editor.ExpectTextAsync("// first tab");
        await second.ReloadAsync();
        await second.Editor.ExpectTextAsync("// second tab");
    }

    [Fact]
    public async Task Opening_and_editing_an_example_or_a_link_destroys_no_draft()
    {
        var playground = await VisitAsync();
        await playground.Editor.ReplaceAsync("// precious");

        await OpenFirstExampleAsync(playground);
        await playground.Page.GoBackAsync();
        await playground.Editor.ExpectTextAsync("// precious");
        await playground.GoToAsync(Snippet.Tomo("# another language").Link);
        await playground.Editor.ExpectTextAsync("# another language");
        await playground.Page.GoBackAsync();
        await playground.Editor.ExpectTextAsync("// precious");

        await OpenFirstExampleAsync(playground);
        await playground.Editor.ReplaceAsync("// from the example");
        await playground.GoToAsync(Snippet.Toc("// linked").Link);
        await playground.Editor.ExpectTextAsync("// linked");
        await playground.Editor.AppendAsync(" and edited");
        await playground.ReloadAsync();
        await playground.Editor.ExpectTextAsync("// linked and edited");

        await playground.Button("Drafts").ClickAsync();
        var drafts = playground.Page.GetByRole(AriaRole.List, new() { Name = "Saved drafts" }).Locator("code");
        await Expect(drafts).ToHaveTextAsync(["// linked and edited", "// from the example", "// precious"]);
        await drafts.Last.ClickAsync();
        await playground.Editor.ExpectTextAsync("// precious");
    }

    [Fact]
    public async Task With_storage_blocked_the_page_says_so_and_works()
    {
        var playground = await NewBrowserAsync();
        await playground.Page.AddInitScriptAsync("""
            for (const area of ["localStorage", "sessionStorage"]) {
                Object.defineProperty(window, area, { get() { throw new DOMException("Denied", "SecurityError"); } });
            }
            """);
        await playground.GoToAsync("./");

        await playground.Editor.ReplaceAsync("kept ::= 1;");
        await Expect(playground.Notices).ToContainTextAsync("storage is blocked");
        await playground.Language.SelectOptionAsync("tom");
        await playground.Language.SelectOptionAsync("toc");
        await playground.RunAsync("kept :: int = 1");
    }

    [Fact]
    public async Task A_draft_that_hangs_the_compiler_reopens_editable()
    {
        const string Spin = "spin ::= fn() int { while true { } return 0; }\n";

        // Only the compile time limit ends the hang, and the shared server's is too long to wait for.
        await using var server = await PlaygroundServer.StartAsync();
        var playground = await NewBrowserAsync(server: server);
        await playground.GoToAsync(Snippet.Toc(Spin).Link);
        await playground.Editor.AppendAsync("X ::= spin();");

        await playground.Page.ReloadAsync();
        await playground.Editor.WaitAsync();
        await playground.Editor.ExpectTextAsync(Spin + "X ::= spin();");
        await playground.Editor.ReplaceAsync("cured ::= 1;");

        await Expect(playground.Ast).ToContainTextAsync("cured");
        await playground.RunAsync("cured :: int = 1");
    }

    [Fact]
    public async Task A_draft_of_format_1_still_opens_and_damaged_ones_are_passed_over()
    {
        var playground = await VisitAsync();
        await playground.Page.EvaluateAsync(
            """
            (draft) => {
                localStorage.setItem(`toc-playground.draft.${JSON.parse(draft).id}`, draft);
                localStorage.setItem("toc-playground.draft.cut", draft.slice(0, 50));
                localStorage.setItem("toc-playground.preferences", '"nonsense"');
            }
            """,
            Fixture.Read("draft-format-1.json"));

        var tab = await playground.NewTabAsync();

        await Expect(tab.Button("words.tm")).ToHaveAttributeAsync("aria-current", "true");
        await tab.RunAsync(Fixture.Output);
    }

    private static async Task OpenFirstExampleAsync(Playground playground)
    {
        await playground.Button("Examples").ClickAsync();
        await playground.Page.Locator(":popover-open button").First.ClickAsync();
        await Expect(playground.Button("Back to my draft")).ToBeVisibleAsync();
    }
}
