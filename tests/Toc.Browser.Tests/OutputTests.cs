using System.Text.RegularExpressions;

namespace Toc.Browser.Tests;

public sealed partial class OutputTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task Output_and_errors_are_one_ordered_stream_with_colours_exit_code_and_times()
    {
        var playground = await OpenAsync(Snippet.TocMain("""
            exit ::= #foreign("exit") fn(#C int);
            writes("one \x1b[1;38;2;10;20;30mtwo\x1b[m\x1b[2K ");
            three := "three ";
            raw_file_write(raw_stderr(), &three[0], three.len);
            puts("<img src=x onerror=alert(1)><b>four</b>");
            exit(3);
            """));

        await playground.RunAsync("exit code 3");

        await Expect(playground.Transcript).ToHaveTextAsync("one two three <img src=x onerror=alert(1)><b>four</b>");
        await Expect(playground.Transcript.Locator("img, b")).ToHaveCountAsync(0);
        await Expect(playground.Transcript.Locator(".stderr")).ToHaveTextAsync("three");
        await Expect(playground.Transcript.GetByText("two")).ToHaveCSSAsync("color", "rgb(10, 20, 30)");
        await Expect(playground.Transcript.GetByText("two")).ToHaveCSSAsync("font-weight", "700");
        await Expect(playground.Output).ToContainTextAsync(Times());
    }

    [Fact]
    public async Task A_character_or_a_colour_split_across_writes_arrives_whole()
    {
        // Each read makes the worker send what was written so far.
        var playground = await OpenAsync(Snippet.TocMain("""
            writes("\x1b[48;5;"); read_line();
            writes("196m\xf0\x9f"); read_line();
            writes("\x98\x80");
            """));

        await playground.RunAsync("Waiting for input");
        await playground.Page.Keyboard.PressAsync("Enter");
        await Expect(playground.Output).ToContainTextAsync("Waiting for input");
        await playground.Button("End input").ClickAsync();

        await Expect(playground.Transcript).ToHaveTextAsync("😀");
        await Expect(playground.Transcript.GetByText("😀")).ToHaveCSSAsync("background-color", "rgb(255, 0, 0)");
    }

    [Fact]
    public async Task A_run_time_errors_stack_leads_to_each_call()
    {
        var program = Snippet.Toc("#include \"lib.toc\";\r\nmain ::= fn() {\r\n    /* 😀 */ divide(1, 0);\r\n}\r\n")
            .With("lib.toc", "divide ::= fn(a, b : int) int {\r\n    /* 😀 */ return a / b;\r\n}\r\n");
        var playground = await OpenAsync(program);

        await playground.RunAsync("Run-time error");

        await playground.Transcript.GetByRole(AriaRole.Button, new() { Name = "lib.toc:2" }).Last.ClickAsync();
        await playground.Editor.ExpectSelectionAsync("a / b");
        await playground.Editor.ExpectUnderlinedAsync("a / b");
        await playground.Transcript.GetByRole(AriaRole.Button, new() { Name = "main.toc:3" }).ClickAsync();
        await playground.Editor.ExpectCaretAsync("main.toc:3:14");
    }

    [Fact]
    public async Task During_a_flood_one_can_type_and_stop_and_the_next_run_works()
    {
        var playground = await OpenAsync(Snippet.TocMain("""for i := 1..400000 { puts("."); } puts("spinning"); while true { }"""));
        await playground.Button("Run").ClickAsync();

        await playground.Editor.ReplaceAsync("next ::= 2 + 2;");
        await Expect(playground.Ast).ToContainTextAsync("next");
        await Expect(playground.Transcript).ToContainTextAsync("spinning");
        await Expect(playground.Transcript).ToContainTextAsync("300,000 earlier lines not shown");
        await playground.Button("Stop").ClickAsync();
        await Expect(playground.Output).ToContainTextAsync("Stopped");
        await Expect(playground.Button("Stop")).ToBeDisabledAsync();

        await playground.RunAsync("next :: int = 4");
    }

    [Fact]
    public async Task One_endless_line_is_cut_twice_and_both_cuts_are_announced()
    {
        var playground = await OpenAsync(Snippet.TocMain("""while true { writes("0123456789abcdef"); }"""));

        await playground.RunAsync("Output limit reached");

        await Expect(playground.Transcript).ToContainTextAsync("1,038,576 more characters of this line not shown");
        var download = await playground.Page.RunAndWaitForDownloadAsync(() => playground.Button("Download the text").ClickAsync());
        Assert.Equal(1 << 20, new FileInfo(await download.PathAsync()).Length);
    }

    [Fact]
    public async Task Run_as_you_type_is_off_until_it_is_switched_on()
    {
        var playground = await OpenAsync(Snippet.Toc("a ::= 1;"));
        await playground.Editor.AppendAsync(" b ::= 2;");
        await playground.SettleAsync();
        await Expect(playground.Transcript).ToHaveCountAsync(0);

        await playground.Page.GetByRole(AriaRole.Switch, new() { Name = "Run as you type" }).CheckAsync();
        await Expect(playground.Transcript).ToContainTextAsync("b :: int = 2");
        await playground.Editor.AppendAsync(" c ::= a + b;");
        await Expect(playground.Transcript).ToContainTextAsync("c :: int = 3");
    }

    [Fact]
    public async Task Source_over_the_limit_is_refused_in_words_and_the_page_goes_on()
    {
        var playground = await OpenAsync(Snippet.Toc(string.Concat(Enumerable.Repeat($"// {new string('x', 96)}\n", 3000))));

        await Expect(playground.Problems).ToContainTextAsync("293 KiB, and the limit is 256 KiB");
        await playground.RunAsync("The source is too large");

        await playground.Editor.ReplaceAsync("small ::= 1;");
        await playground.RunAsync("small :: int = 1");
    }

    [GeneratedRegex(@"compiled in [\d.]+ m?s ran in [\d.]+ m?s")]
    private static partial Regex Times();
}
