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

    /// <summary>However busy the machine is, no time limit may end a compilation, or a loop that a test is about to stop.</summary>
    public static Task<PlaygroundServer> StartServerAsync(params (string Name, string Value)[] settings) =>
        PlaygroundServer.StartAsync([("CompileSeconds", "120"), ("RunSeconds", "120"), .. settings]);

    public async ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout(PatienceMs);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Find(), Args = Chromium.Flags });
        Server = await StartServerAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        _playwright.Dispose();
        await Server.DisposeAsync();
    }
}
