using System.IO.Compression;
using System.Text;

namespace Toc.Browser.Tests;

public sealed class FileTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task Files_are_added_renamed_deleted_and_brought_back()
    {
        var playground = await OpenAsync(Snippet.Toc("#include \"lib/b.toc\";\nx ::= B + 1;"));
        var name = playground.Field("File name");

        await playground.Button("Add a file").ClickAsync();
        await playground.Page.Keyboard.TypeAsync("a\nB ::= 41;");
        await Expect(playground.FileTabs).ToHaveTextAsync(["main.toc", "a.toc"]);

        await playground.Button("a.toc").DblClickAsync();
        foreach (var (refused, reason) in new[] { ("main.toc", "already a file named main.toc"), ("../b.toc", "relative path") })
        {
            await name.FillAsync(refused);
            await name.PressAsync("Enter");
            await Expect(playground.Notices).ToContainTextAsync(reason);
        }

        await name.FillAsync("lib/b.toc");
        await name.PressAsync("Enter");
        await playground.RunAsync("x :: int = 42");

        await playground.Button("Delete lib/b.toc").ClickAsync();
        await Expect(playground.FileTabs).ToHaveTextAsync(["main.toc"]);
        await Expect(playground.Problems).ToContainTextAsync("lib/b.toc");
        await playground.Button("Undo").ClickAsync();
        await playground.Editor.ExpectTextAsync("B ::= 41;");
    }

    [Fact]
    public async Task Files_are_opened_and_dropped_from_disk_and_downloaded_byte_for_byte()
    {
        byte[] source = Encoding.UTF8.GetBytes("\uFEFFfunc main()\r\n    say((./data.txt).read()!)\r\n");
        var playground = await VisitAsync();
        var page = playground.Page;

        var chooser = await page.RunAndWaitForFileChooserAsync(() => playground.Button("Open files from disk").ClickAsync());
        await chooser.SetFilesAsync([Payload("photo.png", [0x89, 0xFF, 0xFE]), Payload("reader.tm", source)]);
        await Expect(playground.Language).ToHaveValueAsync("tomo");
        await Expect(playground.Notices).ToContainTextAsync("photo.png cannot be read as UTF-8 text.");

        var download = await page.RunAndWaitForDownloadAsync(() => playground.Button("Download reader.tm").ClickAsync());
        Assert.Equal("reader.tm", download.SuggestedFilename);
        Assert.Equal(source, File.ReadAllBytes(await download.PathAsync()));

        var dataTransfer = await page.EvaluateHandleAsync(
            "() => { const data = new DataTransfer(); data.items.add(new File(['dropped 😀'], 'data.txt')); return data; }");
        await playground.Editor.Lines.DispatchEventAsync("drop", new { dataTransfer });
        await Expect(playground.FileTabs).ToHaveTextAsync(["reader.tm", "data.txt"]);
        await playground.RunAsync("dropped 😀");

        await playground.Button("File actions").ClickAsync();
        download = await page.RunAndWaitForDownloadAsync(() => playground.Button("Download all as a zip").ClickAsync());
        using var archive = ZipFile.OpenRead(await download.PathAsync());
        Assert.Equal([("reader.tm", source.Length), ("data.txt", 12)], archive.Entries.Select(entry => (entry.Name, (int)entry.Length)));
    }

    private static FilePayload Payload(string name, byte[] bytes) => new() { Name = name, MimeType = "text/plain", Buffer = bytes };
}
