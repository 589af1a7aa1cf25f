using System.Collections.Concurrent;

namespace Toc.Browser.Tests.Support;

/// <summary>Gives a test fresh browser profiles, and fails it if a page throws or breaks its content security policy.</summary>
public abstract class BrowserTest(Stage stage) : IAsyncLifetime
{
    private readonly List<IBrowserContext> _profiles = [];
    private readonly ConcurrentQueue<string> _pageErrors = [];

    protected static BrowserNewContextOptions Phone =>
        new() { ViewportSize = new() { Width = 390, Height = 760 }, HasTouch = true, IsMobile = true };

    protected PlaygroundServer Server => stage.Server;

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        foreach (var profile in _profiles)
        {
            await profile.DisposeAsync();
        }

        Assert.True(_pageErrors.IsEmpty, string.Join('\n', _pageErrors));
    }

    /// <summary>A blank tab in a browser that has never seen the playground.</summary>
    protected async Task<Playground> NewBrowserAsync(BrowserNewContextOptions? options = null, PlaygroundServer? server = null)
    {
        options ??= new() { ViewportSize = new() { Width = 1400, Height = 850 } };
        options.BaseURL = (server ?? Server).Address.ToString();
        var profile = await stage.Browser.NewContextAsync(options);
        _profiles.Add(profile);
        profile.SetDefaultTimeout(Stage.PatienceMs);
        profile.WebError += (_, error) => _pageErrors.Enqueue(error.Error);
        profile.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                _pageErrors.Enqueue(message.Text);
            }
        };
        return new Playground(await profile.NewPageAsync());
    }

    protected async Task<Playground> VisitAsync(string address = "./", BrowserNewContextOptions? options = null)
    {
        var playground = await NewBrowserAsync(options);
        await playground.GoToAsync(address);
        return playground;
    }

    protected Task<Playground> OpenAsync(Snippet program, BrowserNewContextOptions? options = null) => VisitAsync(program.Link, options);
}
