using System.CommandLine;
using Toc.Web.Edge;
using Toc.Web.Hosting;
using Toc.Web.Snippets;

namespace Toc.Web.Cli;

internal static class ServeCommand
{
    public static void Configure(Command command)
    {
        var urls = new Option<string>("--urls")
        {
            Description = $"Addresses to listen on, separated by semicolons. [default: {ListenAddresses.Default}]",
        };
        command.Options.Add(urls);
        command.SetAction((parsed, _) => ServeAsync(parsed.GetValue(urls)));
    }

    private static async Task ServeAsync(string? urls)
    {
        await using var app = PlaygroundApplication.Create(urls);
        await app.StartListeningAsync();
        string pathBase = app.Services.GetRequiredService<EdgeSettings>().PathBase;
        foreach (string address in app.Urls)
        {
            app.Logger.Listening(address, pathBase);
        }

        await app.Services.GetRequiredService<SnippetLibrary>().CheckStoreAsync();
        await app.WaitForShutdownAsync();
    }
}
