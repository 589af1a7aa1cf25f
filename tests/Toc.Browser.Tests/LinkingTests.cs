namespace Toc.Browser.Tests;

/// <summary>Every program here has a byte-order mark, CRLF line ends and emoji before the places that are checked.</summary>
public sealed class LinkingTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Dictionary<string, Snippet> Programs = new()
    {
        ["toc"] = Snippet.Toc(
            "\uFEFF// 😀\r\narea ::= fn(w, h : int) int {\r\n    /* 😀😀 */ return w * h;\r\n}\r\nmain ::= fn() { area(2, 3); }\r\n"),
        ["tomo"] = Snippet.Tomo(
            "\uFEFF# 😀\r\n\r\nfunc area(w, h:Num -> Num)\r\n    say(\"😀😀\")\r\n    return w * h\r\n>> area(2, 3)\r\n"),
        ["tom"] = Snippet.Tom("\uFEFF// 😀\r\n\r\nint w = 2, h = 3;\r\n/* 😀😀 */ w * h;\r\n"),
    };

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public async Task The_caret_and_the_keyboard_link_source_AST_and_IR_in_every_direction(string language)
    {
        var playground = await OpenAsync(Programs[language]);
        var keyboard = playground.Page.Keyboard;

        await playground.Editor.PlaceCaretAsync("w *| h");
        await keyboard.PressAsync("ArrowLeft");
        await Expect(playground.SelectedNode).ToContainTextAsync("*");
        await Expect(playground.SelectedInstruction).ToContainTextAsync("mul");

        await playground.Ast.GetByRole(AriaRole.Tree).PressAsync("ArrowDown");
        await playground.Editor.ExpectLinkedAsync("w");
        await keyboard.PressAsync("ArrowLeft");
        await playground.Editor.ExpectLinkedAsync("w * h");
        await Expect(playground.Ir.Locator(".linked", new() { HasText = "mul" })).ToBeVisibleAsync();

        await keyboard.PressAsync("Home");
        await Multiplication(playground).ClickAsync();
        await keyboard.PressAsync("ArrowUp");
        await keyboard.PressAsync("ArrowDown");
        await Expect(playground.SelectedNode).ToContainTextAsync("*");
        await playground.Editor.ExpectLinkedAsync("w * h");

        await keyboard.PressAsync("Enter");
        await playground.Editor.ExpectSelectionAsync("w * h");
        await keyboard.TypeAsync("w + 41");
        await Expect(playground.SelectedNode).ToContainTextAsync("41");
    }

    [Fact]
    public async Task The_mouse_links_source_AST_and_IR_in_every_direction()
    {
        var playground = await OpenAsync(Programs["toc"]);
        var node = playground.Nodes.Filter(new() { HasText = "*" });

        await playground.Editor.PointAtAsync("w |* h");
        await Expect(node).ToContainClassAsync("previewed");
        await Expect(Multiplication(playground)).ToContainClassAsync("previewed");

        await node.HoverAsync();
        await playground.Editor.ExpectPreviewedAsync("w * h");
        await Expect(Multiplication(playground)).ToContainClassAsync("previewed");

        await playground.Output.HoverAsync();
        await playground.Editor.ExpectPreviewedAsync("");
        await Multiplication(playground).HoverAsync();
        await playground.Editor.ExpectPreviewedAsync("w * h");
        await Expect(node).ToContainClassAsync("previewed");
    }

    [Fact]
    public async Task The_mouse_links_and_explains_a_line_that_the_editor_redraws_during_the_move()
    {
        var playground = await OpenAsync(Programs["toc"]);

        // As when the colours or a font arrive just before the mouse does.
        await playground.Page.EvaluateAsync("""
            addEventListener("mousemove", () => {
                const redrawn = { range: new monaco.Range(3, 1, 3, 3), options: { inlineClassName: `at-${crypto.randomUUID()}` } };
                monaco.editor.getEditors()[0].createDecorationsCollection([redrawn]);
            }, { capture: true })
            """);
        await playground.Editor.PointAtAsync("w |* h");
        await Expect(playground.Nodes.Filter(new() { HasText = "*" })).ToContainClassAsync("previewed");

        await playground.Editor.PointAtAsync("w * |h");
        await Expect(playground.Editor.Hover).ToContainTextAsync("h : int");
    }

    [Fact]
    public async Task A_node_or_a_problem_in_another_file_opens_that_file_at_the_place()
    {
        var program = Snippet.Toc("#include \"lib.toc\";\r\n").With("lib.toc", "\uFEFF// 😀\r\n/* 😀 */ x := 1234 + lost;\r\n");
        var playground = await OpenAsync(program);

        await playground.Nodes.Filter(new() { HasText = "1234" }).ClickAsync();
        await playground.Editor.ExpectLinkedAsync("1234");
        await playground.Editor.ExpectUnderlinedAsync("lost");

        await playground.Button("main.toc").ClickAsync();
        await playground.Problems.GetByRole(AriaRole.Button, new() { Name = "lost" }).ClickAsync();
        await playground.Editor.ExpectCaretAsync("lib.toc:2:22");
        await playground.Editor.ExpectSelectionAsync("lost");
    }

    private static ILocator Multiplication(Playground playground) => playground.Instructions.Filter(new() { HasText = "mul" });
}
