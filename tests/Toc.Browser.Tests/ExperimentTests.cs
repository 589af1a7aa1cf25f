using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;

namespace Toc.Browser.Tests;

public sealed class ExperimentTests(Stage stage) : BrowserTest(stage)
{
    private const string Source = """
        #include "std/io.toc";
        square ::= fn(n : int) int { return n * n; }
        total ::= fn(xs : []int) sum := 0 {
            for i := 0.,xs.len { sum += square(xs[i]); }
        }
        pick ::= fn(xs : []int, i : int) int { return xs[2 * i] - i; }
        main ::= fn() { xs : [3]int; xs[2] = 7; puti(total(xs[:]) + pick(xs[:], 1)); }
        """;

    private static readonly Snippet Program = Snippet.Toc(Source);

    [Fact]
    public async Task A_link_opens_its_view_which_outlives_an_edit_and_a_reload_and_is_shared_or_not()
    {
        const string view = "?pane=ir&enlarge=1&stage=bounds&mode=graph&function=pick&skip=inline&lines=6";
        var playground = await VisitAsync(Program.Link.Replace("#", view + "#", StringComparison.Ordinal));
        await Expect(playground.Choice("bounds")).ToBeCheckedAsync();
        await Expect(playground.Ir.GetByLabel("Function")).ToHaveValueAsync("pick");
        await Expect(playground.Ir).ToContainTextAsync("Switched off: inline");
        await Expect(playground.Ast).ToHaveCountAsync(0);
        await playground.Editor.ExpectLinkedAsync(Source.Split('\n')[5]);

        string link = await playground.ShareAsync();
        Assert.EndsWith(view, link, StringComparison.Ordinal);
        await playground.Switch("Links open on this view").UncheckAsync();
        await Expect(playground.Field("Short link")).ToHaveValueAsync(link[..^view.Length]);
        await playground.PressAsync("Escape");

        int steps = await playground.Page.EvaluateAsync<int>("history.length");
        await playground.Editor.AppendAsync("\n// mine");
        await playground.SettleAsync();
        await playground.Ir.GetByLabel("Function").SelectOptionAsync("pick");
        await playground.Choice("Code").CheckAsync();
        await playground.Choice("dce").CheckAsync();
        await Expect(playground.Page).ToHaveURLAsync($"{Server.Address}?pane=ir&enlarge=1&stage=dce&function=pick&skip=inline");
        await playground.ReloadAsync();
        await playground.Editor.ExpectTextAsync(Source + "\n// mine");
        await Expect(playground.Choice("dce")).ToBeCheckedAsync();
        await Expect(playground.SelectedInstruction).ToContainTextAsync("function pick");
        Assert.Equal(steps, await playground.Page.EvaluateAsync<int>("history.length"));

        await playground.ShareAsync();
        await playground.Switch("Runs as it loads").CheckAsync();
        await Expect(playground.Field("Embed code")).ToHaveValueAsync(new Regex("enlarge=1&amp;run=1\""));
        string embed = WebUtility.HtmlDecode((await playground.Field("Embed code").InputValueAsync()).Split('"')[1]);
        await playground.Page.SetViewportSizeAsync(800, 420);
        await playground.Page.GotoAsync(embed);
        await Expect(playground.SelectedInstruction).ToBeInViewportAsync();
        await Expect(playground.Region("Editor")).Not.ToBeInViewportAsync();
        Assert.InRange((await playground.Ir.GetByRole(AriaRole.Listbox).BoundingBoxAsync())!.Height, 200, 420);
        await playground.Choice("Output").CheckAsync();
        await Expect(playground.Transcript).ToHaveTextAsync("55");
    }

    [Fact]
    public async Task A_pinned_listing_shows_what_a_pass_or_an_edit_changes_and_a_run_what_the_pass_is_worth()
    {
        var playground = await OpenAsync(Program);
        var (added, removed) = (playground.Ir.Locator(".added"), playground.Ir.Locator(".removed"));

        await playground.Button("Pin this listing").ClickAsync();
        await Expect(playground.Ir).ToContainTextAsync("Nothing has changed");
        await playground.Editor.PlaceCaretAsync("|return xs");
        await playground.Page.Keyboard.InsertTextAsync("puti(i + 1); ");
        Regex[] printing = [new("get i"), new("add"), new("call puti")];
        await Expect(added).ToHaveTextAsync(printing);
        await Expect(playground.Page).ToHaveURLAsync(new Regex("mode=diff"));
        await playground.ReloadAsync();
        await Expect(added).ToHaveTextAsync(printing);
        await Expect(removed).ToHaveCountAsync(0);
        await playground.RunAsync("Finished");

        await playground.Button("Pin this listing").ClickAsync();
        await playground.Choice("dce").CheckAsync();
        await playground.Choice("Diff").CheckAsync();
        await playground.Ir.GetByLabel("Changes since").SelectOptionAsync("lowered");
        await Expect(removed.Filter(new() { HasText = "call square" })).ToHaveCountAsync(1);
        await Expect(added.Filter(new() { HasText = "phi" }).First).ToBeAttachedAsync();

        await playground.Button("Pin this listing").ClickAsync();
        await playground.Button("Switch passes off").ClickAsync();
        await playground.Switch("inline").UncheckAsync();
        await playground.PressAsync("Escape");
        await Expect(added.Filter(new() { HasText = "call square" })).ToHaveCountAsync(1);
        await Expect(playground.Output).ToContainTextAsync("Switched off: inline");
        await playground.RunAsync("without inline: ");
        await Expect(playground.Transcript).ToHaveTextAsync("2 55");

        await playground.Output.GetByRole(AriaRole.Button, new() { Name = "Switch on" }).ClickAsync();
        await Expect(playground.Ir).ToContainTextAsync("Nothing has changed");
    }

    [Fact]
    public async Task Remarks_and_machine_code_are_explained_and_linked_to_the_source_and_come_only_when_shown()
    {
        var playground = await NewBrowserAsync();
        ConcurrentQueue<string> sent = [];
        playground.Page.WebSocket += (_, socket) => socket.FrameSent += (_, frame) => sent.Enqueue(frame.Text ?? "");
        await playground.GoToAsync(Program.Link);

        await playground.Choice("bounds").CheckAsync();
        var call = playground.Instructions.Filter(new() { HasText = "call.library" }).First;
        var guide = await playground.Page.RunAndWaitForResponseAsync(() => call.HoverAsync(), "**/api/instructions");
        string method = (await call.InnerTextAsync()).Split("call.library ")[1].Split('(')[0];
        string? sentence = (await guide.JsonAsync())?.GetProperty($"call.library.{method}").GetString();
        await Expect(playground.Ir.GetByRole(AriaRole.Note)).ToHaveTextAsync($"{method} {sentence}");
        Assert.Equal("br", await guide.HeaderValueAsync("content-encoding"));

        await playground.Ir.GetByRole(AriaRole.Listbox, new() { Name = "Remarks" }).GetByText("2 * i is below").First.ClickAsync();
        await playground.Editor.ExpectLinkedAsync("xs[2 * i]");
        // The line's hint moves the text that follows it.
        await Expect(playground.Editor.Lines).ToContainTextAsync("for i: int");
        await playground.Editor.PointAtAsync("square(x|s[i])");
        await Expect(playground.Editor.Hover).ToContainTextAsync("bounds (in total) removed");
        Assert.Contains(sent, message => message.Contains("\"bounds\"", StringComparison.Ordinal));
        Assert.DoesNotContain(sent, message => message.Contains("\"asm\"", StringComparison.Ordinal));

        await playground.Choice("asm").CheckAsync();
        await playground.Instructions.Filter(new() { HasText = "imul" }).First.HoverAsync();
        await Expect(playground.Ir.GetByRole(AriaRole.Note)).ToHaveTextAsync(new Regex(@"^imul \w"));
        await Expect(playground.Page.Locator(".source-remark")).ToHaveCountAsync(0);

        await playground.Choice("Graph").CheckAsync();
        await playground.Ir.GetByLabel("Function").SelectOptionAsync("pick");
        await playground.Instructions.Filter(new() { HasTextRegex = new(@"^j\w+ bad\.index") }).ClickAsync();
        await playground.Editor.ExpectLinkedAsync("xs[2 * i]");
        await Expect(playground.Ir.Locator(".edge.first").First).ToBeAttachedAsync();

        await playground.Button("How to read the IR").ClickAsync();
        await Expect(playground.Region("Reference")).ToContainTextAsync("The IR and its passes");
    }

    [Fact]
    public async Task TOM_and_Tomo_show_a_check_that_bounds_removes_and_TOM_its_classes_by_name()
    {
        var playground = await OpenAsync(Snippet.Tom("""
            implementation class A: State
            int (n) sum IntArray xs { int i; for (i = 0; i < [xs length]; i++) n += xs[i]; }
            int ask A a { = [a one]; }
            int main Array argv { [MutableIntArray new]; = [self ask [A new]]; }
            end;
            implementation instance A int one { = 1; } end;
            """));
        var removedCheck = playground.Ir.Locator(".removed").Filter(new() { HasText = "check.index" });

        await playground.Choice("bounds").CheckAsync();
        await playground.Choice("Diff").CheckAsync();
        await Expect(removedCheck).ToHaveCountAsync(1);
        await playground.Choice("Graph").CheckAsync();
        await playground.Ir.GetByLabel("Function").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        await Expect(playground.Instructions.Filter(new() { HasTextRegex = new(@"eq %\w+, @A$") }).First).ToBeAttachedAsync();

        var tomo = Snippet.Tomo("func sum(xs:[Int] -> Int)\n    n := 0\n    for i in xs.length do n += xs[i]!\n    return n\n");
        await playground.GoToAsync(tomo.Link.Replace("#", "?stage=bounds&mode=diff#", StringComparison.Ordinal));
        await Expect(removedCheck).ToHaveCountAsync(1);
    }
}
