using System.Collections.Concurrent;
using IPage = PuppeteerSharp.IPage;

namespace Toc.Browser.Tests;

public sealed class FirefoxTests(Stage stage)
{
    private const string Source = "# Greets.\nname := ask(\"Name? \", bold=no)!\nsay(\"Hello, $name\")\n";
    private const string EditorText = "globalThis.monaco?.editor.getEditors()[0]?.getValue()";
    private const string Links = "[...document.querySelectorAll('.link-field input')].map((field) => field.value)";
    private const string Output = "document.querySelector('[role=log]')?.textContent";

    private readonly ConcurrentQueue<string> _pageErrors = [];

    [Fact]
    public async Task A_program_is_typed_run_shared_and_reopened()
    {
        await using var firefox = await Firefox.LaunchAsync();
        var page = await VisitAsync(firefox.DefaultContext, new Uri(stage.Server.Address, Snippet.Tomo("").Link).AbsoluteUri, "");

        await page.ClickAsync(".editor");
        await page.Keyboard.TypeAsync(Source[..^4]);
        await ExpectAsync(page, "document.querySelector('.problems .error') ? 'error' : ''", "error");
        await page.Keyboard.TypeAsync(Source[^4..]);
        await ExpectAsync(page, EditorText, Source);
        await GreetAsync(page);

        await page.ReloadAsync();
        await ExpectAsync(page, EditorText, Source);

        await page.ClickAsync("button[aria-label=Share]");
        await ExpectAsync(page, $"String({Links}.filter(Boolean).length)", "3");
        string[] links = await page.EvaluateExpressionAsync<string[]>(Links);
        foreach (string link in links[..2])
        {
            await GreetAsync(await VisitAsync(await firefox.CreateBrowserContextAsync(), link, Source));
        }

        Assert.Empty(_pageErrors);
    }

    private async Task<IPage> VisitAsync(PuppeteerSharp.IBrowserContext profile, string address, string source)
    {
        var page = await profile.NewPageAsync();
        page.DefaultTimeout = 4 * Stage.PatienceMs;
        page.PageError += (_, error) => _pageErrors.Enqueue(error.Message);
        await page.GoToAsync(address);
        await ExpectAsync(page, EditorText, source);
        return page;
    }

    private static async Task GreetAsync(IPage page)
    {
        await page.ClickAsync("button.primary");
        await ExpectAsync(page, "document.activeElement.ariaLabel", "Program input");
        await page.Keyboard.TypeAsync("Zoë\n");
        await ExpectAsync(page, Output, "Name? Zoë\nHello, Zoë\n");
    }

    private static async Task ExpectAsync(IPage page, string expression, string expected)
    {
        string? actual = null;
        await Eventually.HoldsAsync(
            async () => (actual = await page.EvaluateExpressionAsync<string?>($"{expression} ?? null")) == expected,
            () => $"{expression} is \"{actual}\", not \"{expected}\".");
    }
}
