using System.Collections.Concurrent;

namespace Toc.Browser.Tests;

public sealed class FirstVisitTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task The_page_opens_on_a_highlighted_toc_program_with_output_AST_and_IR_in_view()
    {
        var playground = await VisitAsync();

        await Expect(playground.Language).ToHaveValueAsync("toc");
        Assert.Equal("keyword", await playground.Editor.TokenAtAsync("|return"));
        await Expect(playground.Output).ToBeInViewportAsync();
        await Expect(playground.Nodes.First).ToBeInViewportAsync();
        await Expect(playground.Instructions.First).ToBeInViewportAsync();
        await playground.RunAsync("Hello from toc! 6765");
    }

    [Fact]
    public async Task Errors_AST_and_IR_follow_typing_without_a_click()
    {
        var playground = await VisitAsync();

        await playground.Editor.ReplaceAsync("triple ::= fn(n : int) int { return n * factor; }");
        await Expect(playground.Problems).ToContainTextAsync("main.toc:1:41");
        await Expect(playground.Editor.Squiggles).ToBeVisibleAsync();
        await playground.Editor.ExpectUnderlinedAsync("factor");
        await Expect(playground.Ast).ToContainTextAsync("triple");
        await Expect(playground.Ir).ToContainTextAsync("once the errors are fixed");

        await playground.Editor.AppendAsync(" factor ::= 3;");
        await Expect(playground.Problems).ToContainTextAsync("No problems");
        await Expect(playground.Editor.Squiggles).ToHaveCountAsync(0);
        await Expect(playground.Ir).ToContainTextAsync("triple");
    }

    [Fact]
    public async Task The_list_of_problems_never_covers_the_line_being_typed()
    {
        var playground = await OpenAsync(Snippet.Toc(new string('\n', 40)));

        await playground.Editor.AppendAsync("a := one; b := two; c := three;");

        await Expect(playground.Problems).ToContainTextAsync("3 errors");
        await Expect(playground.Editor.Lines.GetByText("three")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task A_fragment_shows_its_values_and_the_shortcut_runs_it_wherever_the_focus_is()
    {
        var playground = await VisitAsync();
        await playground.Editor.ReplaceAsync("x ::= 5+3;");

        await playground.Page.Keyboard.PressAsync("Control+Enter");
        await Expect(playground.Transcript).ToHaveTextAsync("x :: int = 8");
        await playground.Editor.ExpectTextAsync("x ::= 5+3;");

        await playground.Editor.AppendAsync(" y ::= x * 2;");
        await playground.Ast.GetByLabel("Filter by kind").PressAsync("Control+Enter");
        await Expect(playground.Transcript).ToContainTextAsync("y :: int = 16");
    }

    [Fact]
    public async Task A_first_visit_transfers_at_most_a_megabyte_all_from_this_server_and_cached_by_hash()
    {
        var playground = await NewBrowserAsync();
        ConcurrentQueue<IRequest> requests = [];
        playground.Page.Context.Request += (_, request) => requests.Enqueue(request);

        // Completion brings in the last of what an editing session needs: Monaco's icons.
        await playground.GoToAsync("./");
        await playground.RunAsync("Finished");
        await playground.Editor.AppendAsync("x ::= fi");
        await Expect(playground.Editor.Suggestions).ToContainTextAsync("fib");
        await playground.Page.EvaluateAsync("document.fonts.ready");

        long transferred = 0;
        foreach (var request in requests.Where(request => !request.Url.StartsWith("data:", StringComparison.Ordinal)))
        {
            Assert.StartsWith(Server.Address.ToString(), request.Url, StringComparison.Ordinal);
            var sizes = await request.SizesAsync();
            transferred += sizes.ResponseHeadersSize + sizes.ResponseBodySize;
            if (request.Url.Contains("/assets/", StringComparison.Ordinal))
            {
                var headers = await (await request.ResponseAsync())!.AllHeadersAsync();
                Assert.Matches(@"-[A-Z0-9]{8}\.\w+$", request.Url);
                Assert.Equal("br", headers["content-encoding"]);
                Assert.Contains("immutable", headers["cache-control"], StringComparison.Ordinal);
            }
        }

        TestContext.Current.TestOutputHelper!.WriteLine($"A first visit transferred {transferred} bytes.");
        Assert.InRange(transferred, 500_000, 1_000_000);
    }
}
