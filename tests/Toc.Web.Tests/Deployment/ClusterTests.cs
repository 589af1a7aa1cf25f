using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Toc.Web.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Toc.Web.Tests.Deployment;

public sealed class ClusterTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    private const int PatienceMs = 60_000;

    [Fact]
    public async Task Two_nodes_behind_nginx_share_their_links_and_the_browser_outlives_either()
    {
        (string, string)[] settings =
            [("ConnectionStrings__Postgres", await postgres.CreateDatabaseAsync()), ("PathBase", "/play"), ("TrustedProxies", "127.0.0.1")];
        var nodes = await Task.WhenAll(PlaygroundServer.StartAsync(settings), PlaygroundServer.StartAsync(settings));
        await using PlaygroundServer first = nodes[0], second = nodes[1];
        await using var nginx = new Nginx(first.Address, second.Address);
        await nginx.WaitUntilListeningAsync();

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Find(), Args = Chromium.Flags });
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(PatienceMs);
        List<IWebSocket> sockets = [];
        page.WebSocket += (_, socket) => sockets.Add(socket);

        await page.GotoAsync(nginx.Address.ToString());
        await TypeAndRunAsync(page, "before ::= 6 * 7;", "before :: int = 42");
        string link = await ShareAsync(page);
        Assert.StartsWith($"{nginx.Address}play/s/", link, StringComparison.Ordinal);
        Assert.False(Assert.Single(sockets).IsClosed);

        const string Shared = "POST /play/api/snippets answered 201";
        await Eventually.HoldsAsync(() => nodes.Any(node => node.Log.Contains(Shared, StringComparison.Ordinal)), () => "No node shared.");
        var (serving, other) = first.Log.Contains(Shared, StringComparison.Ordinal) ? (first, second) : (second, first);
        Assert.Equal("before ::= 6 * 7;", await other.SharedTextAsync(link.Split('/')[^1]));

        await serving.KillAsync();
        await Eventually.HoldsAsync(() => sockets[0].IsClosed, () => "The page's connection outlived its node.");

        await TypeAndRunAsync(page, "after ::= 7 * 8;", "after :: int = 56");
        Assert.NotEqual(link, await ShareAsync(page));
        await page.GotoAsync(link);
        await Expect(page.Locator(".view-lines").First).ToContainTextAsync("before", new() { Timeout = PatienceMs });
    }

    private static async Task TypeAndRunAsync(IPage page, string source, string output)
    {
        await page.Locator(".view-lines").First.ClickAsync();
        await page.Keyboard.PressAsync("Control+a");
        await page.Keyboard.TypeAsync(source);
        await page.GetByRole(AriaRole.Button, new() { Name = "Run", Exact = true }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Region, new() { Name = "Output" })).ToContainTextAsync(output, new() { Timeout = PatienceMs });
    }

    private static async Task<string> ShareAsync(IPage page)
    {
        await page.GetByRole(AriaRole.Button, new() { Name = "Share", Exact = true }).ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex("/s/"), new() { Timeout = PatienceMs });
        await page.Keyboard.PressAsync("Escape");
        return page.Url;
    }
}
