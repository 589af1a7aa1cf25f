namespace Toc.Browser.Tests;

public sealed class SlowLinkTests(Stage stage) : BrowserTest(stage)
{
    /// <summary>61 KB, whose AST and IR are 3.4 MB of JSON: a minute at 500 kbit/s.</summary>
    private static readonly string Large =
        string.Concat(Enumerable.Range(0, 400).Select(i =>
            $"func f{i}(xs:[Int] -> Int)\n    total := 0\n    for x in xs\n"
            + $"        if x > {i}\n            total += x * {i}\n    return total\n\n"))
        + "func main()\n"
        + string.Concat(Enumerable.Range(0, 400).Select(i => $"    say(\"f{i} gives $(f{i}([1, 2, 3]))\")\n"));

    [Fact]
    public async Task At_500_kilobits_a_large_program_is_checked_run_and_listed_on_one_connection()
    {
        await using var server = await Stage.StartServerAsync();
        await using var link = new ThrottledLink(server.Address);
        var playground = await NewBrowserAsync();
        int sockets = 0;
        playground.Page.WebSocket += (_, _) => Interlocked.Increment(ref sockets);
        await playground.GoToAsync(link.Address + Snippet.Tomo("small := 1").Link);
        link.BitsPerSecond = 500_000;
        long before = link.BytesDown;

        await playground.Page.GotoAsync(link.Address + Snippet.Tomo(Large).Link);
        await playground.RunAsync("f399 gives 0");
        await Expect(playground.Ir).ToContainTextAsync("f0");
        await playground.SettleAsync();

        // Places are sent as differences, so one far down is right only if all before it are.
        await playground.Editor.PlaceCaretAsync("x * 3|98");
        await Expect(playground.SelectedNode).ToContainTextAsync("398");

        await playground.Editor.AppendAsync("missing");
        await Expect(playground.Problems).ToContainTextAsync("1 error");
        Assert.Equal(1, sockets);
        Assert.InRange(link.BytesDown - before, 1, 600_000);
    }
}
