using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;

namespace Toc.Browser.Tests;

public sealed class AccessibilityTests(Stage stage) : BrowserTest(stage)
{
    [Theory]
    [InlineData(ColorScheme.Light, "rgb(255, 255, 255)")]
    [InlineData(ColorScheme.Dark, "rgb(22, 25, 34)")]
    public async Task The_theme_follows_the_system_and_axe_finds_nothing_serious(ColorScheme scheme, string surface)
    {
        var program = Snippet.TocMain("zero := 0; if zero < 1 { puts(\"before\"); }\nputi(1 / zero); // fails");
        var playground = await OpenAsync(program.With("second.toc", ""));
        await playground.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Expect(playground.Output).ToHaveCSSAsync("background-color", surface);
        await Expect(playground.Page.Locator(".monaco-editor-background").First).ToHaveCSSAsync("background-color", surface);

        await playground.RunAsync("Run-time error");
        await playground.Button("Input and arguments").ClickAsync();
        await playground.Choice("Diff").CheckAsync();
        await playground.Choice("inline").CheckAsync();
        await playground.Ir.GetByRole(AriaRole.Listbox, new() { Name = "Remarks" }).WaitForAsync();
        await playground.Nodes.Last.ClickAsync();
        await playground.Button("Switch passes off").ClickAsync();
        await playground.Switch("cse").UncheckAsync();
        await playground.SettleAsync();
        await ExpectAccessibleAsync(playground);

        await playground.PressAsync("Escape");
        await playground.Choice("Graph").CheckAsync();
        await playground.Ir.Locator(".drawing").WaitForAsync();
        await playground.ShareAsync();
        await ExpectAccessibleAsync(playground);

        await playground.Editor.AppendAsync("wrong");
        await Expect(playground.Problems).ToContainTextAsync("error");
        await playground.Button("Drafts").ClickAsync();
        await ExpectAccessibleAsync(playground);
    }

    [Fact]
    public async Task The_keyboard_leaves_the_editor_visits_the_panes_and_finds_the_shortcuts()
    {
        var playground = await OpenAsync(Snippet.Toc("main ::= fn() { }\n"));
        var keyboard = playground.Page.Keyboard;
        await playground.Editor.AppendAsync("");
        await keyboard.PressAsync("Tab");
        await playground.Editor.ExpectTextAsync("main ::= fn() { }\n    ");

        await keyboard.PressAsync("Escape");
        await keyboard.PressAsync("Tab");
        await Expect(playground.Page.GetByRole(AriaRole.Separator, new() { Name = "Editor height" })).ToBeFocusedAsync();

        await playground.Editor.Lines.ClickAsync();
        await keyboard.PressAsync("F6");
        await keyboard.PressAsync("F6");
        await Expect(playground.Ast.GetByRole(AriaRole.Tree)).ToBeFocusedAsync();

        await keyboard.PressAsync("F1");
        var shortcuts = playground.Page.GetByRole(AriaRole.Dialog, new() { Name = "Keyboard shortcuts" });
        await Expect(shortcuts).ToContainTextAsync("Leave the editor");
        await ExpectAccessibleAsync(playground);
    }

    [Fact]
    public async Task Panes_resize_by_mouse_and_keyboard_and_keep_their_sizes()
    {
        var playground = await VisitAsync();
        var divider = playground.Page.GetByRole(AriaRole.Separator, new() { Name = "Editor width" });

        await divider.HoverAsync();
        await playground.Page.Mouse.DownAsync();
        await playground.Page.Mouse.MoveAsync(420, 400, new() { Steps = 3 });
        await playground.Page.Mouse.UpAsync();
        await Expect(divider).ToHaveAttributeAsync("aria-valuenow", "30");
        await divider.PressAsync("ArrowRight");
        await Expect(divider).ToHaveAttributeAsync("aria-valuenow", "33");

        await playground.ReloadAsync();
        Assert.InRange((await playground.Output.BoundingBoxAsync())!.Width, 440, 465);
    }

    [Fact]
    public async Task The_references_are_read_in_the_page()
    {
        var playground = await VisitAsync();
        var reference = playground.Region("Reference");
        await playground.Button("Reference").ClickAsync();

        foreach (string name in new[] { "toc", "tomo", "tomo-library", "tomo-modules", "tom" })
        {
            string[] lines = File.ReadAllLines(Repository.PathOf("docs/languages", $"{name}.md"));
            await reference.GetByLabel("Document", new() { Exact = true }).SelectOptionAsync(name);
            await Expect(reference.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync(lines[0].TrimStart('#'));
        }

        await reference.GetByLabel("Section").SelectOptionAsync(new SelectOptionValue { Index = 3 });
        await Expect(reference.Locator("article h2").Nth(2)).ToBeInViewportAsync();
        await ExpectAccessibleAsync(playground);

        await playground.Button("Try it").First.ClickAsync();
        await Expect(playground.Language).ToHaveValueAsync("tom");
        await playground.RunAsync(await reference.Locator("figure + pre").First.InnerTextAsync());
    }

    [Fact]
    public async Task On_a_phone_one_types_runs_and_shares_without_Monaco()
    {
        var playground = await NewBrowserAsync(Phone);
        ConcurrentQueue<IRequest> requests = [];
        playground.Page.RequestFinished += (_, request) => requests.Enqueue(request);
        await playground.GoToAsync("./");
        await playground.Language.SelectOptionAsync("tomo");
        var source = playground.Field("Source");

        await source.FillAsync("func main()\n\tsay(\"😀\")");
        await source.PressSequentiallyAsync("\nsay(lost)");
        await Expect(source).ToHaveValueAsync("func main()\n\tsay(\"😀\")\n\tsay(lost)");
        await playground.Problems.GetByRole(AriaRole.Button, new() { Name = "lost" }).TapAsync();
        await Expect(source).ToBeFocusedAsync();
        await playground.Page.Keyboard.TypeAsync("\"tapped\"");
        await playground.Choice("AST").TapAsync();
        await Expect(playground.Ast).ToContainTextAsync("tapped");

        await playground.Button("Run").TapAsync();
        await Expect(playground.Transcript).ToHaveTextAsync("😀 tapped");
        await playground.ShareAsync();
        await Expect(playground.Field("Short link")).ToBeInViewportAsync(new() { Ratio = 1 });
        await ExpectAccessibleAsync(playground);

        Assert.Equal(390, await playground.Page.EvaluateAsync<int>("document.getElementById('app').scrollWidth"));
        var sizes = await Task.WhenAll(requests.Select(request => request.SizesAsync()));
        Assert.InRange(sizes.Sum(size => size.ResponseBodySize), 10_000, 250_000);
    }

    internal static async Task ExpectAccessibleAsync(Playground playground)
    {
        await playground.SettleAsync();
        var serious = (await playground.Page.RunAxe()).Violations.Where(violation => violation.Impact is "serious" or "critical");
        string[] findings = [.. serious.SelectMany(violation => violation.Nodes.Select(node => $"{violation.Id}: {node.Html}"))];
        Assert.True(findings.Length == 0, string.Join('\n', findings));
    }
}
