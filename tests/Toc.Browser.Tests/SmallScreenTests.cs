namespace Toc.Browser.Tests;

public sealed class SmallScreenTests(Stage stage) : BrowserTest(stage)
{
    private const int LineHeight = 21;

    private static readonly Snippet Asker = Snippet.Tomo("for i in 30\n    say(\"line $i\")\nsay(ask(\"Name? \", bold=no)!)\n");

    [Fact]
    public async Task With_the_keyboard_up_the_pane_in_use_has_the_screen()
    {
        var playground = await OpenAsync(Asker, Phone);
        var editor = playground.Page.Locator(".editor");

        await playground.Field("Source").TapAsync();
        await playground.Page.SetViewportSizeAsync(390, 400);
        await ExpectLinesAsync(editor, 11);
        await Expect(playground.Button("Share")).ToBeInViewportAsync(new() { Ratio = 1 });

        await playground.Page.SetViewportSizeAsync(390, 720);
        await playground.RunAsync("Waiting for input");
        await ExpectLinesAsync(playground.Transcript, 14);
        await playground.Page.SetViewportSizeAsync(390, 400);
        await ExpectLinesAsync(playground.Transcript, 9);
        await Expect(playground.Field("Program input")).ToBeFocusedAsync();
        await playground.Page.WaitForFunctionAsync(
            "(log) => log.scrollTop + log.clientHeight >= log.scrollHeight - 1", await playground.Transcript.ElementHandleAsync());

        await playground.Choice("Source").TapAsync();
        await ExpectLinesAsync(editor, 11);
    }

    [Fact]
    public async Task The_IR_has_most_of_a_phones_screen_until_the_editor_is_used()
    {
        var playground = await OpenAsync(Asker, Phone);
        await playground.Page.SetViewportSizeAsync(390, 720);

        await playground.Choice("IR").TapAsync();
        await ExpectLinesAsync(playground.Ir.GetByRole(AriaRole.Listbox), 12);

        await playground.Field("Source").TapAsync(new() { Position = new() { X = 20, Y = 10 } });
        await ExpectLinesAsync(playground.Page.Locator(".editor"), 11);
    }

    [Theory]
    [InlineData(390)]
    [InlineData(700)]
    public async Task An_embed_has_room_for_the_IR(int width)
    {
        string link = (await (await OpenAsync(Asker)).ShareAsync()).Replace("/s/", "/embed/", StringComparison.Ordinal);
        var embed = await VisitAsync(link, new() { ViewportSize = new() { Width = width, Height = 420 } });

        await embed.Choice("IR").CheckAsync();

        await ExpectLinesAsync(embed.Ir.GetByRole(AriaRole.Listbox), 10);
    }

    [Fact]
    public async Task No_reference_scrolls_sideways_and_Escape_closes_it()
    {
        var playground = await VisitAsync(options: Phone);
        var reference = playground.Region("Reference");
        await playground.Button("Reference").TapAsync();

        foreach (string file in Directory.GetFiles(Repository.PathOf("docs/languages")))
        {
            await reference.GetByLabel("Document", new() { Exact = true }).SelectOptionAsync(Path.GetFileNameWithoutExtension(file));
            await Expect(reference.Locator("h1")).ToHaveTextAsync(File.ReadLines(file).First().TrimStart('#'));
            int overflow = await reference.Locator("article").EvaluateAsync<int>("(it) => it.scrollWidth - it.clientWidth");
            Assert.Equal((file, 0), (file, overflow));
        }

        await playground.PressAsync("Escape");
        await Expect(playground.Button("Reference")).ToBeFocusedAsync();
    }

    private static async Task ExpectLinesAsync(ILocator part, int lines)
    {
        float height = 0;
        await Expect(part).ToBeInViewportAsync(new() { Ratio = 1 });
        await Eventually.HoldsAsync(
            async () => (height = (await part.BoundingBoxAsync())!.Height) >= lines * LineHeight,
            () => $"{height} pixels are too few for {lines} lines.");
    }
}
