namespace Toc.Browser.Tests;

public sealed class SymbolTests(Stage stage) : BrowserTest(stage)
{
    private const string Main = "#include \"shapes.toc\";\r\n/* 😀 */ a := scale(1);\r\nb := scale(length = a);\r\n";
    private const string Shapes = "Point ::= struct { across, down : int; }\nscale ::= fn(length : int) int { return length * 2; }\n";

    private static readonly Snippet Program = Snippet.Toc(Main).With("shapes.toc", Shapes);

    [Fact]
    public async Task A_name_is_highlighted_and_its_references_and_the_outline_lead_to_other_places()
    {
        var playground = await OpenAsync(Program);
        var options = playground.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Option);
        await playground.Editor.PlaceCaretAsync("sca|le(1)");
        await Expect(playground.Page.Locator(".same-symbol")).ToHaveCountAsync(2);

        await playground.PressAsync("Shift+F12");
        await Expect(options.Locator("small")).ToHaveTextAsync(["main.toc:2", "main.toc:3", "declared, shapes.toc:2"]);
        await options.Last.ClickAsync();
        await playground.Editor.ExpectCaretAsync("shapes.toc:2:1");

        await playground.PressAsync("Control+Shift+O");
        await Expect(options.Locator("code")).ToHaveTextAsync(["Point", "across", "down", "scale"]);
        await playground.PressAsync("o", "ArrowDown", "ArrowDown", "Enter");
        await playground.Editor.ExpectSelectionAsync("down");
    }

    [Fact]
    public async Task Rename_is_one_undo_step_in_each_file_and_a_refusal_says_why()
    {
        var playground = await OpenAsync(Program);

        await RenameAsync(playground, "while");
        await Expect(playground.Page.GetByText("Not renamed. 'while' is a keyword.")).ToBeVisibleAsync();

        await RenameAsync(playground, "twice");
        await playground.Editor.ExpectTextAsync(Main.Replace("scale", "twice"));
        await playground.PressAsync("Control+z");
        await playground.Editor.ExpectTextAsync(Main);

        await playground.FileTabs.Last.ClickAsync();
        await playground.Editor.ExpectTextAsync(Shapes.Replace("scale", "twice"));
        await playground.Editor.PlaceCaretAsync("|Point");
        await playground.PressAsync("Control+z");
        await playground.Editor.ExpectTextAsync(Shapes);
    }

    [Fact]
    public async Task A_late_rename_leaves_newer_typing_alone()
    {
        var playground = await NewBrowserAsync();
        var hub = await SlowHub.InstallAsync(playground.Page);
        await playground.GoToAsync(Program.Link);

        await RenameAsync(playground, "twice", beforeEnter: hub.Hold);
        await hub.WaitUntilHeldAsync("edits");
        await playground.Editor.AppendAsync("// new");
        hub.Release("edits");

        await Expect(playground.Page.GetByText("The text changed before the answer came")).ToBeVisibleAsync();
        await playground.Editor.ExpectTextAsync(Main + "// new");
    }

    private static async Task RenameAsync(Playground playground, string name, Action? beforeEnter = null)
    {
        await playground.SettleAsync();
        await playground.Editor.PlaceCaretAsync("sca|le(1)");
        await playground.PressAsync("F2");
        await Expect(playground.Field("New name")).ToHaveValueAsync("scale");
        await playground.Page.Keyboard.TypeAsync(name);
        beforeEnter?.Invoke();
        await playground.PressAsync("Enter");
    }
}
