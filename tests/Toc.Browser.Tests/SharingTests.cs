using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Toc.Browser.Tests;

public sealed class SharingTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task Both_links_carry_language_files_input_and_arguments_and_an_edit_clears_the_address()
    {
        var playground = await VisitAsync("./" + Fixture.Read("link-format-1.txt"));
        await playground.RunAsync(Fixture.Output);
        string shortLink = await playground.ShareAsync();
        string selfContained = await playground.Field("Self-contained link").InputValueAsync();
        Assert.Matches(@"/s/[A-Za-z0-9]+$", shortLink);

        foreach (string link in new[] { shortLink, selfContained })
        {
            var other = await NewBrowserAsync();
            ConcurrentQueue<string> requested = [];
            other.Page.Request += (_, request) => requested.Enqueue(request.Url);
            await other.GoToAsync(link);

            await Expect(other.FileTabs).ToHaveTextAsync(["main.tm", "words.tm"]);
            await Expect(other.Field("Arguments")).ToHaveValueAsync("\"Ada Lovelace 😀\"");
            await other.RunAsync(Fixture.Output);
            Assert.Equal(link == shortLink, requested.Any(url => url.Contains("api/snippets", StringComparison.Ordinal)));

            await other.Field("Standard input").FillAsync("changed");
            await Expect(other.Page).ToHaveURLAsync(Server.Address.ToString());
        }

        await playground.Editor.AppendAsync("# edited");
        await Expect(playground.Page).ToHaveURLAsync(Server.Address.ToString());
    }

    [Fact]
    public async Task The_embed_code_gives_a_small_playground_that_runs_inside_another_page()
    {
        var program = Snippet.TocMain("""puts("framed");""");
        var playground = await OpenAsync(program);
        await playground.ShareAsync();
        string code = await playground.Field("Embed code").InputValueAsync();

        // Another port is another origin.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var site = builder.Build();
        site.Run(context => context.Response.WriteAsync($"<!doctype html>{code}<textarea id=comment></textarea>"));
        await site.StartAsync(TestContext.Current.CancellationToken);
        var blog = (await NewBrowserAsync()).Page;
        await blog.GotoAsync(site.Urls.Single());

        var frame = blog.FrameLocator("iframe");
        await frame.GetByRole(AriaRole.Button, new() { Name = "Run" }).ClickAsync();
        await Expect(frame.GetByRole(AriaRole.Region, new() { Name = "Output" })).ToContainTextAsync("framed");
        await Expect(frame.GetByRole(AriaRole.Button, new() { Name = "Share" })).ToHaveCountAsync(0);
        await frame.GetByRole(AriaRole.Button, new() { Name = "Copy the text" }).ClickAsync();
        await blog.Locator("#comment").PressAsync("Control+v");
        await Expect(blog.Locator("#comment")).ToHaveValueAsync("framed\n");

        var full = await VisitAsync((await frame.GetByRole(AriaRole.Link, new() { Name = "Open in" }).GetAttributeAsync("href"))!);
        await full.Editor.ExpectTextAsync(program.Files[0].Text);
    }

    [Fact]
    public async Task Copy_works_without_the_clipboard_API_as_on_plain_HTTP_and_Escape_gives_the_focus_back()
    {
        var playground = await NewBrowserAsync();
        await playground.Page.AddInitScriptAsync("delete Navigator.prototype.clipboard");
        await playground.GoToAsync(Snippet.Toc("").Link);
        string link = await playground.ShareAsync();

        await playground.Button("Copy the short link").PressAsync("Enter");
        await playground.Page.Keyboard.PressAsync("Escape");
        await Expect(playground.Button("Share")).ToBeFocusedAsync();

        await playground.Editor.Lines.ClickAsync();
        await playground.Page.Keyboard.PressAsync("Control+v");
        await playground.Editor.ExpectTextAsync(link);
    }

    [Theory]
    [InlineData("s/nosuchsnippet", "could not be opened")]
    [InlineData("./#code=1.q1bKScxLL01MT1Wy", "cut short")]
    [InlineData("./#code=2.AAAA", "It has format 2")]
    public async Task A_bad_link_says_what_is_wrong_and_leaves_a_working_page(string link, string reason)
    {
        var playground = await VisitAsync(link);

        await Expect(playground.Notices).ToContainTextAsync(reason);
        await playground.RunAsync("Hello from toc!");
    }
}
