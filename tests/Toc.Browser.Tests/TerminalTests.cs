using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Toc.Browser.Tests;

public sealed class TerminalTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task Styles_and_a_cursor_that_goes_back_work_as_on_a_terminal()
    {
        var playground = await OpenAsync(Snippet.Tomo("""
            say("\e[4:3mcurl\e[0m \e[1;;31mempty\e[0m \e[58;5;1mul\e[0m \e[38:2::10:20:30mcolon\e[m")
            say("a\x08b")
            say("hello\rHE")
            say("loading\r\e[Kok")
            say("loading\e[2K\e[1Gdone")
            """));
        var transcript = playground.Transcript;

        await playground.RunAsync("Finished");

        await Expect(transcript).ToHaveTextAsync("curl empty ul colon b HEllo ok done");
        await Expect(transcript.GetByText("curl")).ToHaveCSSAsync("text-decoration-line", "underline");
        await Expect(transcript.GetByText("curl")).ToHaveCSSAsync("font-style", "normal");
        await Expect(transcript.GetByText("empty")).ToHaveCSSAsync("font-weight", "400");
        await Expect(transcript.GetByText("ul")).ToHaveCSSAsync("font-weight", "400");
        await Expect(transcript.GetByText("colon")).ToHaveCSSAsync("color", "rgb(10, 20, 30)");
    }

    [Theory]
    [InlineData(ColorScheme.Light)]
    [InlineData(ColorScheme.Dark)]
    public async Task Text_of_any_colour_can_be_read_on_any_background(ColorScheme scheme)
    {
        string[] inks = ["39", "30", "31", "37", "97", "38;5;16", "38;2;255;255;255"];
        string[] papers = ["49", "7", "40", "41", "43", "44", "47", "107", "7;44", "48;5;16", "48;2;250;250;250"];
        var lines = papers.Select(paper => string.Concat(inks.Select(ink => $"\\e[{ink};{paper}mab\\e[m ")));
        var playground = await OpenAsync(Snippet.Tomo(string.Concat(lines.Select(line => $"say(\"{line}\")\n"))));
        await playground.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await playground.Page.SetViewportSizeAsync(1400, 1200);
        await playground.RunAsync("Finished");

        var result = await playground.Transcript.RunAxe(new AxeRunOptions { RunOnly = RunOnlyOptions.Rules(["color-contrast"]) });

        Assert.Empty(result.Violations.SelectMany(violation => violation.Nodes).Select(node => node.Html));
        Assert.Equal(inks.Length * papers.Length, result.Passes.Single().Nodes.Length);
    }
}
