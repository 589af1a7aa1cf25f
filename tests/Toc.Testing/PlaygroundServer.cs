using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Toc.Testing;

/// <summary>The real host in a process of its own, on a free loopback port and with a temporary data directory.</summary>
public sealed partial class PlaygroundServer : IAsyncDisposable
{
    private readonly TemporaryDirectory _data = new();
    private readonly (string Name, string Value)[] _settings;
    private readonly Func<string, ProcessStartInfo> _command;
    private BackgroundProcess _process;

    private PlaygroundServer(Func<string, ProcessStartInfo> command, (string Name, string Value)[] settings)
    {
        _command = command;
        _settings = [("DataDirectory", _data.Root), ("RunsPerMinute", "0"), ("SharesPerMinute", "0"), ("Rehearsals", "0"), .. settings];
        _process = Launch(port: 0);
    }

    /// <summary>The page's address, path base and final slash included.</summary>
    public Uri Address => Client.BaseAddress!;

    /// <summary>Takes addresses relative to the page, such as <c>api/run</c>.</summary>
    public HttpClient Client { get; } = new();

    public string DataDirectory => _data.Root;

    public int ProcessId => _process.Id;

    public string Log => _process.Log;

    /// <summary>Starts a server and waits until it is healthy. Rate limits and rehearsals are off unless a setting turns them on.</summary>
    /// <param name="settings">Environment variables; a name without an underscore is short for <c>Playground__NAME</c>.</param>
    public static Task<PlaygroundServer> StartAsync(params (string Name, string Value)[] settings) => StartAsync(BuiltHost, settings);

    /// <summary>Starts another build of the server, by the command that makes it listen on a given address.</summary>
    public static Task<PlaygroundServer> StartAsync(
        Func<string, ProcessStartInfo> command, params (string Name, string Value)[] settings) =>
        StartAsync(new PlaygroundServer(command, settings), untilHealthy: true);

    /// <summary>Starts a server and waits only until it listens.</summary>
    public static Task<PlaygroundServer> ListenAsync(params (string Name, string Value)[] settings) =>
        StartAsync(new PlaygroundServer(BuiltHost, settings), untilHealthy: false);

    public Task WaitForLogAsync(string text) => _process.WaitForLogAsync(text);

    public Task WaitUntilHealthyAsync() => _process.WaitUntilAsync(
        async () =>
        {
            using var response = await Client.GetAsync("healthz");
            return response.IsSuccessStatusCode;
        },
        "healthy");

    /// <summary>Ends the host as <c>kill -9</c> does.</summary>
    public Task KillAsync() => _process.KillAsync();

    /// <summary>Sends SIGTERM and gives the exit code.</summary>
    public Task<int> TerminateAsync() => _process.StopAsync("TERM");

    /// <summary>Kills the host if it still runs, and starts another with the same port, settings and data.</summary>
    public async Task RestartAsync()
    {
        await _process.DisposeAsync();
        _process = Launch(Address.Port);
        await ListeningAsync();
        await WaitUntilHealthyAsync();
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _process.DisposeAsync();
        _data.Dispose();
    }

    private static ProcessStartInfo BuiltHost(string url) => Tocplay.Command("--urls", url);

    private static async Task<PlaygroundServer> StartAsync(PlaygroundServer server, bool untilHealthy)
    {
        try
        {
            server.Client.BaseAddress = await server.ListeningAsync();
            await (untilHealthy ? server.WaitUntilHealthyAsync() : Task.CompletedTask);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    private BackgroundProcess Launch(int port) => new(_command($"http://127.0.0.1:{port}").With(_settings));

    private async Task<Uri> ListeningAsync()
    {
        await _process.WaitForLogAsync("is listening on");
        return new Uri(ListeningLine().Match(Log).Groups[1].Value.TrimEnd('/') + "/");
    }

    [GeneratedRegex("""is listening on (http://[^\s"]+)""")]
    private static partial Regex ListeningLine();
}
