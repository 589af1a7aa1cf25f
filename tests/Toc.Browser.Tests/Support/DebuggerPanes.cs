namespace Toc.Browser.Tests.Support;

/// <summary>The parts that the debugger adds to a page.</summary>
public sealed class DebuggerPanes(Playground playground)
{
    public ILocator Bar => playground.Region("Debugger");

    public ILocator Step => playground.Field("Step");

    public ILocator Timeline => Bar.GetByRole(AriaRole.Slider, new() { Name = "Timeline" });

    public ILocator Variables => playground.Region("Variables").GetByRole(AriaRole.Tree);

    public ILocator Changed => Variables.GetByRole(AriaRole.Treeitem).Filter(new() { HasText = "changed," });

    public ILocator Picture => playground.Region("Memory").GetByRole(AriaRole.Img);

    public ILocator Objects => Picture.Locator(".object");

    /// <summary>The first row that shows a variable or a field of this name.</summary>
    public ILocator Variable(string name) =>
        Variables.GetByRole(AriaRole.Treeitem).Filter(new() { Has = playground.Page.Locator($".name:text-is('{name}')") }).First;

    /// <summary>Waits until the debugger is at rest there, as in "main main.toc:3".</summary>
    public async Task ExpectAtAsync(string place)
    {
        await Expect(Bar.Locator(".where")).ToHaveTextAsync(place);
        await Expect(Bar).ToHaveAttributeAsync("aria-busy", "false");
    }

    public async Task MoveAsync(string button, string place)
    {
        await playground.Button(button).ClickAsync();
        await ExpectAtAsync(place);
    }

    public async Task PressAsync(string key, string place)
    {
        await playground.PressAsync(key);
        await ExpectAtAsync(place);
    }

    /// <summary>Clicks the first character of some text in the output.</summary>
    public async Task ClickOutputAsync(string text)
    {
        float[] point = await playground.Transcript.Locator(".stdout", new() { HasText = text }).EvaluateAsync<float[]>(
            """
            (span, text) => {
                const range = new Range(), start = span.textContent.indexOf(text);
                range.setStart(span.firstChild, start);
                range.setEnd(span.firstChild, start + 1);
                const { x, y, width, height } = range.getBoundingClientRect();
                return [x + width / 2, y + height / 2];
            }
            """,
            text);
        await playground.Page.Mouse.ClickAsync(point[0], point[1]);
    }
}
