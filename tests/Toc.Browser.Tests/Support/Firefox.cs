using PuppeteerSharp;

namespace Toc.Browser.Tests.Support;

/// <summary>The machine's own Firefox, driven through WebDriver BiDi. Playwright drives only a build of its own.</summary>
public static class Firefox
{
    /// <summary>With Puppeteer's own preferences, they keep it from calling home. The tests need no name looked up.</summary>
    private static readonly Dictionary<string, object> Preferences = new()
    {
        ["network.dns.disabled"] = true,
        ["network.trr.mode"] = 5,
        ["network.captive-portal-service.enabled"] = false,
        ["network.connectivity-service.enabled"] = false,
        ["services.settings.server"] = "data:,#remote-settings-dummy/v1",
        ["dom.push.connection.enabled"] = false,
        // Without a display it reports no mouse, and Monaco is for those who have one.
        ["ui.primaryPointerCapabilities"] = 6,
    };

    public static Task<PuppeteerSharp.IBrowser> LaunchAsync() => Puppeteer.LaunchAsync(new()
    {
        Browser = SupportedBrowser.Firefox,
        Protocol = ProtocolType.WebdriverBiDi,
        ExecutablePath = Environment.GetEnvironmentVariable("FIREFOX") ?? Executables.Find("firefox-esr"),
        ExtraPrefsFirefox = Preferences,
        // A released Firefox ignores the preference for its settings server without this.
        Env = { ["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1" },
        DefaultViewport = new() { Width = 1400, Height = 850 },
        Timeout = 4 * Stage.PatienceMs,
    });
}
