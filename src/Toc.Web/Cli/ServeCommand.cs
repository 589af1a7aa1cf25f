using System.CommandLine;
using Toc.Web.Hosting;

namespace Toc.Web.Cli;

internal static class ServeCommand
{
    public static void Configure(Command command)
    {
        var urls = new Option<string>("--urls") { Description = "Addresses to listen on, separated by semicolons." };
        command.Options.Add(urls);
        command.SetAction(async (parsed, _) =>
        {
            await using var app = PlaygroundApplication.Create(parsed.GetValue(urls));
            await app.StartAsync(CancellationToken.None);
            foreach (string address in app.Urls)
            {
                app.Logger.Listening(address);
            }

            await app.WaitForShutdownAsync(CancellationToken.None);
        });
    }
}
