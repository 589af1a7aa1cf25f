[assembly: AssemblyFixture(typeof(Stage))]

namespace Toc.Browser.Tests.Support;

/// <summary>The server and the Chromium that all tests share.</summary>
public sealed class Stage : IAsyncLifetime
{
    /// <summary>Only a failing test waits this long.</summary>
    public const int PatienceMs = 30_000;

    private IPlaywright _playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    public PlaygroundServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout(PatienceMs);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Find(), Args = Chromium.Flags });

        // A test that stops an endless loop must get there before the time limit does, however busy the machine is.
        Server = await PlaygroundServer.StartAsync(("RunSeconds", "120"));
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        _playwright.Dispose();
        await Server.DisposeAsync();
    }
}
