namespace Toc.Browser.Tests;

/// <summary>What the page says of a run, beside what the program printed.</summary>
public sealed class OutcomeTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task An_errors_report_stands_apart_from_a_line_that_is_cut_and_follows_edits_and_renames()
    {
        const string Source = "func main()\n    say(\"x\".repeat(20000), newline=no)\n    fail(\"the reason\")\n";
        var playground = await OpenAsync(new("tomo", [new("main (1).tm", Source)]));
        var report = playground.Transcript.Locator(".faults");

        await playground.RunAsync("Run-time error");
        await Expect(playground.Transcript.Locator("pre")).ToContainTextAsync("10,000 more characters");
        await Expect(playground.Transcript.Locator(".stderr")).ToHaveCountAsync(0);
        await Expect(report).ToContainTextAsync("the reason");
        await Expect(report).ToContainTextAsync("in main main (1).tm:3:5");
        var download = await playground.Page.RunAndWaitForDownloadAsync(() => playground.Button("Download the text").ClickAsync());
        Assert.EndsWith("x\nerror: the reason\n  in main (main (1).tm:3:5)\n", File.ReadAllText(await download.PathAsync()));

        await playground.Editor.PlaceCaretAsync("|func");
        await playground.Page.Keyboard.TypeAsync("\n\n");
        await playground.Button("main (1).tm").DblClickAsync();
        await playground.Page.Keyboard.TypeAsync("renamed\n");
        await report.GetByRole(AriaRole.Button, new() { Name = "in main renamed.tm:5:5" }).ClickAsync();
        await playground.Editor.ExpectSelectionAsync("fail(\"the reason\")");
    }

    [Fact]
    public async Task An_error_is_in_view_above_a_long_call_stack()
    {
        var calls = Enumerable.Range(0, 20).Select(depth => $"func f{depth}(n:Int)\n    f{depth + 1}(n)\n");
        var playground = await OpenAsync(Snippet.Tomo($"{string.Concat(calls)}func f20(n:Int)\n    fail(\"deep down\")\nf0(1)\n"));

        await playground.RunAsync("Run-time error");

        await Expect(playground.Transcript.Locator(".faults").GetByText("deep down")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task The_output_limit_is_reported_once()
    {
        var playground = await OpenAsync(Snippet.TocMain("""while true { writes("0123456789abcdef"); }"""));

        await playground.RunAsync("Output limit reached");

        await Expect(playground.Transcript.GetByText("the limit of")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task An_automatic_run_explains_its_lack_of_input_and_is_not_green_beside_other_text()
    {
        var playground = await OpenAsync(Snippet.TocMain("read_line();"));
        await playground.Page.GetByRole(AriaRole.Switch, new() { Name = "Run as you type" }).CheckAsync();
        await Expect(playground.Transcript).ToContainTextAsync("an automatic run has none to give");
        await Expect(playground.Output.Locator(".run-status")).ToContainClassAsync("good");

        await playground.Editor.AppendAsync("broken");

        await Expect(playground.Output).ToContainTextAsync("edited since");
        await Expect(playground.Output.Locator(".run-status")).ToContainClassAsync("neutral");
    }

    [Fact]
    public async Task A_link_with_ask_keeps_prepared_and_typed_lines_apart()
    {
        var program = Snippet.Tomo("a := ask(\"\", bold=no)!\nb := ask(\"\", bold=no)!\nsay(\"$a and $b\")") with { Stdin = "25" };
        var playground = await VisitAsync(program.Link.Replace("#", "?ask=1#", StringComparison.Ordinal));

        await playground.RunAsync("Waiting for input");
        await playground.Field("Program input").PressSequentiallyAsync("37\n");

        await Expect(playground.Transcript).ToContainTextAsync("25 and 37");
    }
}
