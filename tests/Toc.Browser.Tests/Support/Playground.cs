using System.Text;

namespace Toc.Browser.Tests.Support;

/// <summary>The page in one tab, with its parts found as a user or a screen reader finds them.</summary>
public sealed class Playground(IPage page)
{
    public IPage Page => page;

    public SourceEditor Editor { get; } = new(page);

    public ILocator Language => page.GetByRole(AriaRole.Combobox, new() { Name = "Language" });

    public ILocator Output => Region("Output");

    public ILocator Ast => Region("AST");

    public ILocator Ir => Region("IR");

    public ILocator Problems => Region("Problems");

    /// <summary>What the program wrote, without the line that says how it ended.</summary>
    public ILocator Transcript => Output.GetByRole(AriaRole.Log);

    public ILocator Notices => page.GetByRole(AriaRole.Status);

    public ILocator Nodes => Ast.GetByRole(AriaRole.Treeitem);

    public ILocator SelectedNode => Ast.GetByRole(AriaRole.Treeitem, new() { Selected = true });

    /// <summary>The lines of the IR, its diff or its graph.</summary>
    public ILocator Instructions => Ir.Locator(".rows, .graph").GetByRole(AriaRole.Option);

    public ILocator SelectedInstruction => Instructions.And(Ir.GetByRole(AriaRole.Option, new() { Selected = true }));

    public ILocator FileTabs => page.GetByRole(AriaRole.List, new() { Name = "Files" }).GetByRole(AriaRole.Listitem);

    public ILocator Region(string name) => page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Choice(string name) => page.GetByRole(AriaRole.Radio, new() { Name = name, Exact = true });

    public ILocator Switch(string name) => page.GetByRole(AriaRole.Switch, new() { Name = name, Exact = true });

    public ILocator Field(string name) => page.GetByRole(AriaRole.Textbox, new() { Name = name, Exact = true });

    public async Task GoToAsync(string address)
    {
        await page.GotoAsync(address);
        await SettleAsync();
    }

    public async Task ReloadAsync()
    {
        await page.ReloadAsync();
        await SettleAsync();
    }

    /// <summary>Waits until there is an editor, no other program is on its way, and every pane matches the text.</summary>
    public async Task SettleAsync()
    {
        await Editor.WaitAsync();
        await Expect(page.Locator("section[aria-busy=true], .notice.opening")).ToHaveCountAsync(0);
    }

    public async Task RunAsync(string expected)
    {
        await Button("Run").ClickAsync();
        await Expect(Output).ToContainTextAsync(expected);
    }

    /// <summary>Presses Share, and gives the short link from the address bar.</summary>
    public async Task<string> ShareAsync()
    {
        await Button("Share").ClickAsync();
        await Expect(Field("Short link")).Not.ToBeEmptyAsync();
        await Expect(Field("Self-contained link")).Not.ToBeEmptyAsync();
        await Expect(page).ToHaveURLAsync(await Field("Short link").InputValueAsync());
        return page.Url;
    }

    public async Task PressAsync(params string[] keys)
    {
        foreach (string key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    public async Task RenameAsync(string file, string name)
    {
        await Button(file).DblClickAsync();
        await Field("File name").FillAsync(name);
        await Field("File name").PressAsync("Enter");
    }

    /// <summary>The active file's text, with its byte-order mark and line breaks.</summary>
    public async Task<string> DownloadAsync(string file)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Button($"Download {file}").ClickAsync());
        return Encoding.UTF8.GetString(File.ReadAllBytes(await download.PathAsync()));
    }

    public async Task<Playground> NewTabAsync()
    {
        var tab = new Playground(await page.Context.NewPageAsync());
        await tab.GoToAsync("./");
        return tab;
    }
}
