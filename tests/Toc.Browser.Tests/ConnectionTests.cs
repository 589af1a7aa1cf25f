using System.Text.RegularExpressions;

namespace Toc.Browser.Tests;

public sealed partial class ConnectionTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task On_a_sub_path_the_page_says_that_the_server_is_gone_and_recovers_when_it_is_back()
    {
        await using var server = await Stage.StartServerAsync(("PathBase", "/play"));
        var playground = await NewBrowserAsync(server: server);
        await playground.GoToAsync(Snippet.TocMain("""puts("looping"); while true { }""").Link);
        string link = await playground.ShareAsync();
        Assert.Contains("/play/s/", link, StringComparison.Ordinal);
        await playground.RunAsync("looping");

        await server.KillAsync();
        await Expect(playground.Notices).ToContainTextAsync("Reconnecting");
        await Expect(playground.Output).ToContainTextAsync("The connection was lost");
        await playground.Editor.ReplaceAsync("meanwhile ::= 7;");
        await Expect(playground.Ast).ToContainTextAsync("out of date");
        await playground.RunAsync("Waiting for the server");
        await playground.Button("Share").ClickAsync();
        await Expect(playground.Page.GetByRole(AriaRole.Alert).Filter(new() { HasText = "No short link" })).ToBeVisibleAsync();
        await Expect(playground.Field("Self-contained link")).Not.ToBeEmptyAsync();

        await server.RestartAsync();
        await Expect(playground.Field("Short link")).Not.ToBeEmptyAsync();
        await Expect(playground.Transcript).ToHaveTextAsync("meanwhile :: int = 7");
        await Expect(playground.Ast).ToContainTextAsync("meanwhile");
        await Expect(playground.Notices).ToBeEmptyAsync();

        await playground.GoToAsync(link);
        await Expect(playground.Editor.Lines).ToContainTextAsync("looping");
    }

    [Fact]
    public async Task After_minutes_offline_the_page_catches_up_by_itself()
    {
        var playground = await VisitAsync();

        await playground.Page.Context.SetOfflineAsync(true);
        await Expect(playground.Notices).ToContainTextAsync("Offline");
        await playground.Editor.ReplaceAsync("patient ::= 1;");

        // Ten minutes pass, and in each the page must try again. The clock comes after the typing, as Monaco's timing trips over it.
        await playground.Page.Clock.InstallAsync();
        for (int minute = 0; minute < 10; minute++)
        {
            await playground.Page.RunAndWaitForRequestAsync(() => playground.Page.Clock.FastForwardAsync("01:00"), "**/api/limits");
        }

        await Expect(playground.Ast).ToHaveAttributeAsync("aria-busy", "true");
        await playground.Page.Context.SetOfflineAsync(false);
        await Expect(playground.Ast).ToContainTextAsync("patient");
        await Expect(playground.Notices).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Listings_that_are_refused_leave_their_panes_stale_and_are_asked_for_again()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Snippet.Toc("older ::= 1;").Link);
        await playground.SettleAsync();

        hub.Rewrite = frame => StreamEnd().Replace(Piece().Replace(frame, """{"type":6}"""), """$1,"error":"Busy."}""");
        await playground.Editor.ReplaceAsync("newer ::= missing;");
        await Expect(playground.Page.Locator("main")).ToContainTextAsync("'missing' is not declared");
        await Expect(playground.Ast).ToHaveAttributeAsync("aria-busy", "true");
        await Expect(playground.Ast).ToContainTextAsync("older");

        hub.Rewrite = frame => frame;
        await Expect(playground.Ast).ToContainTextAsync("newer");
    }

    [Fact]
    public async Task Late_and_reordered_replies_leave_no_pane_on_old_text()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Snippet.Toc("older ::= 1").Link);

        hub.Hold();
        await playground.Editor.AppendAsync(";");
        await playground.Button("Run").ClickAsync();
        await hub.WaitUntilHeldAsync("\"done\"");
        await playground.Editor.ReplaceAsync("newer ::= fn() int { return 2; } result ::= newer();");
        await playground.Button("Run").ClickAsync();
        await hub.WaitUntilHeldAsync("result :: int = 2");
        await Expect(playground.Ast).ToHaveAttributeAsync("aria-busy", "true");
        await Expect(playground.Ir).ToHaveAttributeAsync("aria-busy", "true");

        hub.Release(last: "older");
        await playground.SettleAsync();
        await Expect(playground.Ir).ToContainTextAsync("newer");
        await Expect(playground.Ast).ToContainTextAsync("newer");
        await Expect(playground.Transcript).ToHaveTextAsync("result :: int = 2");
        await Expect(playground.Page.Locator("main")).Not.ToContainTextAsync("older");
    }

    [GeneratedRegex("""\{"type":2,[^{]*\{[^{}]*"kind":"piece"[^{}]*\}\}""")]
    private static partial Regex Piece();

    [GeneratedRegex("""("type":3,"invocationId":"\d+")(,"result":null)?\}""")]
    private static partial Regex StreamEnd();
}
