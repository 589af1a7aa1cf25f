namespace Toc.Browser.Tests;

public sealed class OutageTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task A_frozen_server_is_not_taken_for_a_clean_bill_of_health()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Snippet.Toc("fine ::= 1;").Link);
        await Expect(playground.Problems).ToContainTextAsync("No problems");

        hub.Hold();
        await playground.Editor.AppendAsync("!");
        await Expect(playground.Notices).ToContainTextAsync("The server is not answering");
        await Expect(playground.Problems).ToContainTextAsync("Not checked yet");

        hub.Release(last: "nothing");
        await Expect(playground.Problems).ToContainTextAsync("1 error");
        await Expect(playground.Notices).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Try_again_stays_on_the_page_and_opens_the_example_once_it_can_be_had()
    {
        var playground = await VisitAsync();
        var page = playground.Page;
        await page.RouteAsync("**/*", route => route.AbortAsync());

        await playground.Button("Examples").ClickAsync();
        await page.Locator(":popover-open button").First.ClickAsync();
        await playground.Button("Try again").ClickAsync();
        await Expect(playground.Notices).ToContainTextAsync("could not be opened");
        await Expect(page).ToHaveURLAsync(Server.Address.ToString());

        await page.UnrouteAllAsync();
        await page.WaitForURLAsync(url => url.Contains("#example=toc/", StringComparison.Ordinal));
        await Expect(playground.Notices).ToBeEmptyAsync();
    }

    [Fact]
    public async Task A_tab_too_many_is_told_so()
    {
        await using var server = await Stage.StartServerAsync(("ConnectionsPerAddress", "1"));
        var first = await NewBrowserAsync(server: server);
        await first.GoToAsync("./");

        var second = await NewBrowserAsync(server: server);
        await second.Page.GotoAsync("./");
        await Expect(second.Notices).ToContainTextAsync("Too many connections from your address: the limit is 1.");

        await first.Page.CloseAsync();
        await second.RunAsync("Hello from toc!");
    }

    [Fact]
    public async Task Losing_the_network_does_not_end_a_run_on_this_machine()
    {
        var playground = await OpenAsync(Snippet.TocMain("""read_line(); puts("still here");"""));
        await playground.RunAsync("Waiting for input");

        await playground.Page.EvaluateAsync("dispatchEvent(new Event('offline'))");
        await playground.Field("Program input").PressAsync("Enter");

        await Expect(playground.Transcript).ToContainTextAsync("still here");
    }
}
