namespace Toc.Testing;

/// <summary>How tests start the machine's own browser.</summary>
public static class Chromium
{
    /// <summary>They keep it from calling home.</summary>
    public static IReadOnlyList<string> Flags { get; } =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    /// <summary>The headless shell is the same engine without the browser's own windows, and takes half the time.</summary>
    public static string Find() => Environment.GetEnvironmentVariable("CHROMIUM") is { } named
        ? Executables.Find(named)
        : Executables.FindOrNull("chromium-headless-shell") ?? Executables.Find("chromium");
}
