namespace Toc.Browser.Tests;

public sealed class NoteTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task A_note_on_the_original_is_faint_is_no_problem_and_can_be_switched_off()
    {
        var playground = await OpenAsync(Snippet.TocMain("putf(1.5);"));
        var (summary, marks) = (playground.Problems.GetByText("1 note on the original"), playground.Page.Locator(".squiggly-hint"));

        await summary.ClickAsync();
        await Expect(playground.Problems.GetByText("'putf', which is not in its library")).ToBeVisibleAsync();
        await Expect(playground.Problems).ToContainTextAsync("No problems");
        await Expect(marks).ToHaveCountAsync(1);

        await playground.Button("Settings").ClickAsync();
        await playground.Page.GetByText("Show notes on the original compiler").ClickAsync();
        await Expect(summary).ToHaveCountAsync(0);
        await Expect(marks).ToHaveCountAsync(0);
    }
}
