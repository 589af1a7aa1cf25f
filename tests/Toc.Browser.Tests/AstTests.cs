using System.Text.RegularExpressions;

namespace Toc.Browser.Tests;

public sealed partial class AstTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Small = Snippet.Toc("first ::= fn() int { return 111; }\nsecond ::= fn() bool { return 222 > 3; }\n");

    [Fact]
    public async Task A_small_tree_starts_unfolded_with_types_and_folding_survives_edits()
    {
        var playground = await OpenAsync(Small);
        await Expect(Node(playground, ">").Locator(".type")).ToHaveTextAsync("bool");
        await Expect(playground.Ast.Locator("[aria-expanded=false]")).ToHaveCountAsync(0);

        await Node(playground, "second").First.Locator(".twisty").ClickAsync();
        await Expect(Node(playground, "222")).ToHaveCountAsync(0);

        await playground.Editor.PlaceCaretAsync("|first");
        await playground.Page.Keyboard.TypeAsync("added ::= 333; ");
        await Expect(Node(playground, "333")).ToHaveCountAsync(1);
        await Expect(Node(playground, "111")).ToHaveCountAsync(1);
        await Expect(Node(playground, "222")).ToHaveCountAsync(0);

        await Node(playground, "second").ClickAsync();
        await playground.Page.Keyboard.PressAsync("ArrowRight");
        await Expect(Node(playground, "222")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task The_filter_keeps_the_nodes_of_a_kind_and_their_ancestors()
    {
        var playground = await OpenAsync(Small);
        string comparison = await Node(playground, ">").Locator(".kind").InnerTextAsync();

        await playground.Ast.GetByLabel("Filter by kind").FillAsync(comparison.ToUpperInvariant());

        await Expect(playground.Ast).ToContainTextAsync("1 match");
        await Expect(playground.Nodes.Last).ToContainTextAsync(">");
        await Expect(playground.Ast).ToContainTextAsync("second");
        await Expect(playground.Ast).Not.ToContainTextAsync("first");
    }

    [Fact]
    public async Task Fifty_thousand_nodes_are_drawn_a_screenful_at_a_time()
    {
        string sum = string.Join("+", Enumerable.Repeat("1", 25));
        var playground = await OpenAsync(Snippet.Toc(string.Concat(Enumerable.Range(0, 1050).Select(n => $"c{n} ::= {sum};\n"))));
        await Expect(playground.Ast).ToContainTextAsync(FiftyThousandNodes());

        await playground.Button("Expand all").ClickAsync();
        await playground.Ast.GetByRole(AriaRole.Tree).PressAsync("End");
        await Expect(playground.SelectedNode).ToBeInViewportAsync();
        await Expect(playground.SelectedNode).ToHaveAttributeAsync("data-row", new Regex(@"^5\d{4}$"));
        Assert.InRange(await playground.Nodes.CountAsync(), 10, 100);

        await playground.Editor.AppendAsync("last ::= 987;");
        await Expect(Node(playground, "987")).ToBeInViewportAsync();
    }

    private static ILocator Node(Playground playground, string text) => playground.Nodes.Filter(new() { HasText = text });

    [GeneratedRegex(@"5\d,\d{3} nodes")]
    private static partial Regex FiftyThousandNodes();
}
