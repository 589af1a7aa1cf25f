using System.IO.Compression;

namespace Toc.Browser.Tests;

/// <summary>Nothing typed is lost. The cases that need no real browser are in wwwroot/test.</summary>
public sealed class KeepingTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task A_double_click_deletes_one_file_which_can_be_restored_after_a_reload()
    {
        var playground = await OpenAsync(Snippet.Toc("").With("a.toc", "first ::= 1;").With("b.toc", "second ::= 2;"));

        await playground.Button("Delete a.toc").DblClickAsync();
        await playground.ReloadAsync();
        await Expect(playground.FileTabs).ToHaveTextAsync(["main.toc", "b.toc"]);

        await playground.Button("Drafts").ClickAsync();
        await playground.Button("Earlier versions").ClickAsync();
        await playground.Page.GetByText("Before deleting a.toc").ClickAsync();
        await playground.Button("Restore").ClickAsync();
        await playground.ReloadAsync();
        await playground.Editor.ExpectTextAsync("first ::= 1;");
    }

    [Fact]
    public async Task Drafts_have_their_own_titles_a_double_click_deletes_one_and_an_unsaved_one_says_so()
    {
        var playground = await VisitAsync();
        foreach (string word in new[] { "one", "two", "three" })
        {
            await playground.GoToAsync(Snippet.Toc($"// {new string('x', 120)}\n{word}").Link);
            await Expect(playground.Editor.Lines).ToContainTextAsync(word);
            await playground.Editor.AppendAsync(";");
        }

        await playground.Page.EvaluateAsync("() => { Storage.prototype.setItem = () => { throw new DOMException('Full'); }; }");
        await playground.Editor.AppendAsync(";");
        await playground.Button("Drafts").ClickAsync();
        var drafts = playground.Page.GetByRole(AriaRole.List, new() { Name = "Saved drafts" }).GetByRole(AriaRole.Listitem);
        await Expect(drafts.Locator("code")).ToHaveTextAsync(["three;;", "two;", "one;"]);
        await Expect(drafts.Filter(new() { HasText = "Not saved" })).ToContainTextAsync("three;;");

        await playground.Button("Delete this draft").Nth(1).DblClickAsync();
        await Expect(drafts.Locator("code")).ToHaveTextAsync(["three;;", "one;"]);
    }

    [Fact]
    public async Task A_double_click_renames_the_tab_under_it_when_the_tabs_overflow()
    {
        var program = Enumerable.Range(1, 20).Aggregate(Snippet.Toc(""), (snippet, number) => snippet.With($"file{number}.toc", ""));
        var playground = await OpenAsync(program);
        var tab = playground.Button("file4.toc");
        var box = (await tab.BoundingBoxAsync())!;

        await tab.ClickAsync();
        await Expect(tab).ToHaveAttributeAsync("aria-current", "true");
        // A person's second click comes some frames later.
        await playground.Page.EvaluateAsync("async () => { for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame); }");
        Assert.Equal(box.X, (await tab.BoundingBoxAsync())!.X);
        await playground.Page.Mouse.DownAsync(new() { ClickCount = 2 });
        await playground.Page.Mouse.UpAsync(new() { ClickCount = 2 });

        await Expect(playground.Field("File name")).ToHaveValueAsync("file4.toc");
    }

    [Fact]
    public async Task A_downloaded_zip_opens_again_and_so_does_its_folder_when_picked_or_dropped()
    {
        var program = new Snippet("toc", [new("src/start.toc", "x ::= 1;"), new("main.toc", "")]) { Stdin = "25", Args = ["a b"] };
        var playground = await OpenAsync(program);
        var page = playground.Page;
        await playground.Button("File actions").ClickAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => playground.Button("Download all as a zip").ClickAsync());
        using var scratch = new TemporaryDirectory();
        string zip = Path.Combine(scratch.Root, download.SuggestedFilename), folder = Path.Combine(scratch.Root, "unpacked");
        await download.SaveAsAsync(zip);
        await ZipFile.ExtractToDirectoryAsync(zip, folder, TestContext.Current.CancellationToken);

        foreach (var open in new[] { PickZipAsync, PickFolderAsync, DropFolderAsync })
        {
            await playground.Language.SelectOptionAsync("tom");
            await Expect(playground.FileTabs).ToHaveTextAsync(["main.t"]);
            await open();
            await Expect(playground.FileTabs).ToHaveTextAsync(["src/start.toc", "main.toc"]);
            await Expect(playground.Field("Standard input")).ToHaveValueAsync("25");
            await Expect(playground.Field("Arguments")).ToHaveValueAsync("\"a b\"");
        }

        async Task PickAsync(string button, string path) =>
            await (await page.RunAndWaitForFileChooserAsync(() => playground.Button(button).ClickAsync())).SetFilesAsync(path);

        Task PickZipAsync() => PickAsync("Open files from disk", zip);

        async Task PickFolderAsync()
        {
            await playground.Button("File actions").ClickAsync();
            await PickAsync("Open a folder", folder);
        }

        async Task DropFolderAsync()
        {
            var devTools = await page.Context.NewCDPSessionAsync(page);
            var data = new { items = Array.Empty<object>(), files = new[] { folder }, dragOperationsMask = 1 };
            foreach (string type in new[] { "dragEnter", "dragOver", "drop" })
            {
                await devTools.SendAsync("Input.dispatchDragEvent", new() { ["type"] = type, ["x"] = 300, ["y"] = 300, ["data"] = data });
            }
        }
    }
}
