[assembly: AssemblyFixture(typeof(Stage))]

namespace Toc.Browser.Tests.Support;

/// <summary>The server and the Chromium that all tests share.</summary>
public sealed class Stage : IAsyncLifetime
{
    /// <summary>Only a failing test waits this long.</summary>
    public const int PatienceMs = 30_000;

    private static readonly string[] QuietFlags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IPlaywright _playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    public PlaygroundServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout(PatienceMs);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = FindChromium(), Args = QuietFlags });

        // A test that stops an endless loop must get there before the time limit does, however busy the machine is.
        Server = await PlaygroundServer.StartAsync(("RunSeconds", "120"));
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        _playwright.Dispose();
        await Server.DisposeAsync();
    }

    private static string FindChromium()
    {
        string[] names = ["chromium", "chromium-browser"];
        string[] directories = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return Environment.GetEnvironmentVariable("CHROMIUM")
            ?? names.SelectMany(name => directories.Select(directory => Path.Combine(directory, name))).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("There is no chromium on PATH. Install it, or name it in CHROMIUM.");
    }
}
