namespace Toc.Browser.Tests.Support;

/// <summary>Monaco. Text goes in by the keyboard; its API only reads, and finds where to point.</summary>
public sealed class SourceEditor(IPage page)
{
    private const string Instance = "monaco.editor.getEditors()[0]";

    public ILocator Lines => page.Locator(".editor .view-lines").First;

    public ILocator Hover => page.Locator(".monaco-hover:visible");

    public ILocator Suggestions => page.Locator(".suggest-widget.visible");

    public ILocator Signature => page.Locator(".parameter-hints-widget.visible");

    public ILocator Squiggles => page.Locator(".squiggly-error");

    /// <summary>The mark beside the line that the debugger is at.</summary>
    public ILocator HaltArrow => page.Locator(".halt-arrow");

    public Task WaitAsync() => page.Locator(".editor .view-line, .editor.plain").First.WaitForAsync();

    public async Task ReplaceAsync(string text)
    {
        await Lines.ClickAsync();
        await page.Keyboard.PressAsync("Control+a");
        await page.Keyboard.TypeAsync(text);
    }

    public async Task AppendAsync(string text)
    {
        await Lines.ClickAsync();
        await page.Keyboard.PressAsync("Control+End");
        await page.Keyboard.TypeAsync(text);
    }

    /// <summary>Puts the caret at the <c>|</c> in a piece of the text.</summary>
    public Task PlaceCaretAsync(string marked) => AtAsync(marked, "editor.focus(); editor.setPosition(position); return [];");

    /// <summary>Moves the mouse onto the character after the <c>|</c> in a piece of the text.</summary>
    public async Task PointAtAsync(string marked)
    {
        // The text moves when its font arrives.
        await page.EvaluateAsync("document.fonts.ready");
        float[] point = await AtAsync(marked, """
            const box = editor.getDomNode().getBoundingClientRect();
            const { left, top, height } = editor.getScrolledVisiblePosition(position);
            return [box.left + left + 3, box.top + top + height / 2];
            """);
        await page.Mouse.MoveAsync(point[0], point[1], new() { Steps = 2 });
    }

    /// <summary>Clicks left of a line's number, where its breakpoint goes.</summary>
    public async Task ClickGutterAsync(int line)
    {
        // Not by the number's element, which is a frame behind when the editor has just scrolled.
        float[] point = await AtAsync("|", $$"""
            editor.revealLine({{line}});
            const box = editor.getDomNode().getBoundingClientRect();
            const { top, height } = editor.getScrolledVisiblePosition({ lineNumber: {{line}}, column: 1 });
            return [box.left + editor.getLayoutInfo().glyphMarginWidth / 2, box.top + top + height / 2];
            """);
        await page.Mouse.ClickAsync(point[0], point[1]);
    }

    public Task ExpectTextAsync(string expected) => ExpectAsync("model.getValue()", expected);

    public Task ExpectSelectionAsync(string expected) => ExpectAsync("model.getValueInRange(selection)", expected);

    public Task ExpectCaretAsync(string fileLineColumn) => ExpectAsync(
        "[document.querySelector('.tab[aria-current=true]').textContent, selection.startLineNumber, selection.startColumn].join(':')",
        fileLineColumn);

    public Task ExpectUnderlinedAsync(string expected) =>
        ExpectAsync(TextOf("monaco.editor.getModelMarkers({ resource: model.uri })"), expected);

    /// <summary>The text that is marked because its node or instruction is selected.</summary>
    public Task ExpectLinkedAsync(string expected) => ExpectAsync(Decorated("source-selection"), expected);

    /// <summary>The text that is marked because the mouse is over its node or instruction.</summary>
    public Task ExpectPreviewedAsync(string expected) => ExpectAsync(Decorated("source-preview"), expected);

    /// <summary>The highlighter's name for the token that starts at the <c>|</c> in a piece of the text.</summary>
    public async Task<string> TokenAtAsync(string marked) => await page.EvaluateAsync<string>(
        Script("""
            const tokens = monaco.editor.tokenize(model.getValue(), model.getLanguageId())[position.lineNumber - 1];
            return tokens.findLast((token) => token.offset < position.column).type.replace(/\.?\w+$/, "");
            """),
        marked);

    private static string TextOf(string ranges) => $"{ranges}.map((range) => model.getValueInRange(range)).join('|')";

    private static string Decorated(string style) =>
        TextOf($"model.getAllDecorations().filter((it) => it.options.className === '{style}').map((it) => it.range)");

    private static string Script(string body) => $$"""
        (marked) => {
            const editor = {{Instance}}, model = editor.getModel();
            const start = model.getValue().indexOf(marked.replace("|", ""));
            if (start < 0) throw new Error(`The editor does not hold ${marked}`);
            const position = model.getPositionAt(start + marked.indexOf("|"));
            {{body}}
        }
        """;

    private Task<float[]> AtAsync(string marked, string body) => page.EvaluateAsync<float[]>(Script(body), marked);

    private async Task ExpectAsync(string expression, string expected)
    {
        string read = $$"""
            (() => {
                const editor = {{Instance}}, model = editor.getModel(), selection = editor.getSelection();
                return {{expression}};
            })()
            """;
        try
        {
            await page.WaitForFunctionAsync($"(expected) => {read} === expected", expected);
        }
        catch (TimeoutException)
        {
            Assert.Equal(expected, await page.EvaluateAsync<string>(read));
        }
    }
}
