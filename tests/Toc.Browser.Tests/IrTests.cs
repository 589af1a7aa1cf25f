using System.Net.Http.Json;

namespace Toc.Browser.Tests;

public sealed class IrTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Loop = Snippet.Toc("""
        // 😀
        total ::= fn(n : int) int {
            six := 6;
            sum := six * 7;
            while sum < n { /* 😀 */ sum = sum - n; }
            return sum;
        }
        main ::= fn() { total(1); }
        """.ReplaceLineEndings("\r\n"));

    [Fact]
    public async Task The_passes_step_down_to_IL_and_say_what_they_changed()
    {
        var playground = await OpenAsync(Loop);
        var stages = playground.Ir.GetByRole(AriaRole.Radiogroup, new() { Name = "Stage" }).Locator("label");
        await Expect(playground.Choice("lowered")).ToBeCheckedAsync();
        await Expect(playground.Ir).ToContainTextAsync("passes changed something: ssa");

        await playground.Ir.GetByRole(AriaRole.Listbox).PressAsync("]");
        await Expect(stages.Nth(1).GetByRole(AriaRole.Radio)).ToBeCheckedAsync();
        await playground.Choice("ssa").CheckAsync();
        await Expect(playground.Ir).ToContainTextAsync("It changed total");
        await Expect(playground.Ir).ToContainTextAsync("phi");

        // A function that a pass left alone must still be there.
        await stages.And(playground.Ir.Locator(".idle")).First.ClickAsync();
        await Expect(playground.Ir).ToContainTextAsync("It changed nothing here.");
        await playground.SettleAsync();
        await Expect(playground.Instructions.Filter(new() { HasText = "sub" }).First).ToBeAttachedAsync();

        await playground.Choice("il").CheckAsync();
        await Expect(playground.Ir).ToContainTextAsync("ldarg");
    }

    [Fact]
    public async Task A_diff_shows_what_a_pass_removed_and_links_it_to_the_source()
    {
        var playground = await OpenAsync(Loop);
        await playground.Choice("Diff").CheckAsync();
        await Expect(playground.Ir.Locator(".added", new() { HasText = "phi" })).ToBeAttachedAsync();

        await playground.Choice("fold").First.CheckAsync();
        await playground.Ir.Locator(".removed", new() { HasText = "mul" }).ClickAsync();
        await playground.Editor.ExpectLinkedAsync("six * 7");
        await Expect(playground.Ir.Locator(".added", new() { HasText = "42" }).First).ToBeAttachedAsync();
    }

    [Fact]
    public async Task The_graph_draws_a_loop_pans_zooms_and_links_to_the_source()
    {
        var playground = await OpenAsync(Loop);
        var drawing = playground.Ir.Locator(".drawing");
        await playground.Button("Enlarge").Last.ClickAsync();
        await playground.Choice("Graph").CheckAsync();
        await Expect(playground.Ir.GetByLabel("Function")).ToHaveValueAsync("total");
        await Expect(drawing.Locator(".edge.back")).ToHaveCountAsync(1);

        var subtraction = playground.Instructions.Filter(new() { HasText = "sub" });
        await subtraction.ClickAsync();
        await playground.Editor.ExpectLinkedAsync("sum - n");

        var before = (await subtraction.BoundingBoxAsync())!;
        await playground.Page.Mouse.MoveAsync(before.X + 5, before.Y + 5);
        await playground.Page.Mouse.DownAsync();
        await playground.Page.Mouse.MoveAsync(before.X + 45, before.Y + 5, new() { Steps = 3 });
        await playground.Page.Mouse.UpAsync();
        Assert.Equal(before.X + 40, (await subtraction.BoundingBoxAsync())!.X, tolerance: 1.5f);
        await playground.Page.Keyboard.PressAsync("+");
        Assert.True((await subtraction.BoundingBoxAsync())!.Width > before.Width * 1.2);

        await playground.Editor.PlaceCaretAsync("tot|al(1)");
        await Expect(playground.Ir.GetByLabel("Function")).ToHaveValueAsync("main");
        await Expect(playground.SelectedInstruction).ToContainTextAsync("call");
    }

    [Fact]
    public async Task Hovering_an_instruction_explains_it()
    {
        var sentences = await Server.Client.GetFromJsonAsync<Dictionary<string, string>>(
            "api/instructions", TestContext.Current.CancellationToken);
        var playground = await OpenAsync(Loop);

        await playground.Instructions.Filter(new() { HasText = "mul" }).HoverAsync();

        await Expect(playground.Ir.GetByRole(AriaRole.Note)).ToHaveTextAsync($"mul {sentences!["mul"]}");

        await playground.Choice("il").CheckAsync();
        await playground.Instructions.Filter(new() { HasText = "ldarg" }).First.HoverAsync();
        await Expect(playground.Ir.GetByRole(AriaRole.Note)).ToContainTextAsync("ldarg ");
    }
}
