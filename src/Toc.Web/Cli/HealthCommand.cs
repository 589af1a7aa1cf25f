using System.CommandLine;
using Toc.Web.Hosting;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>The container's health check, since the runtime's image has no HTTP client of its own.</summary>
internal static class HealthCommand
{
    public static Command Create()
    {
        var url = new Argument<string>("URL") { Description = "The server's address.", DefaultValueFactory = _ => ListenAddresses.Default };
        var command = new Command("health", "Ask a running server whether it is healthy.") { url };
        command.SetAction((parsed, cancellation) => AskAsync(parsed.GetRequiredValue(url), cancellation));
        return command;
    }

    private static async Task<int> AskAsync(string server, CancellationToken cancellation)
    {
        string address = server.TrimEnd('/') + HealthEndpoint.Path;
        if (!Uri.TryCreate(address, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
        {
            throw new UsageException($"'{server}' is not an address such as {ListenAddresses.Default}.");
        }

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromSeconds(12) };
        try
        {
            using var response = await client.GetAsync(url, cancellation);
            Console.WriteLine(await response.Content.ReadAsStringAsync(cancellation));
            return response.IsSuccessStatusCode ? ExitCodes.Success : ExitCodes.Failure;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            Console.Error.WriteLine($"No answer from {url}: {error.Message}");
            return ExitCodes.Failure;
        }
    }
}
