using System.CommandLine;
using Toc.Web.Admission;
using Toc.Web.Cli.Lsp;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

internal static class LspCommand
{
    public static Command Create()
    {
        // Some editors add --stdio unasked.
        var command = new Command("lsp", "Serve an editor with the Language Server Protocol, on standard input and output.")
        {
            new Option<bool>("--stdio") { Hidden = true },
        };
        command.SetAction((_, _) => ServeAsync());
        return command;
    }

    private static async Task<int> ServeAsync()
    {
        var settings = SettingsReader.Load();
        var limits = settings.RequestLimits();
        await using var analyst = new Analyst(settings.SandboxOptions());
        return await LanguageServer.ServeAsync(Console.OpenStandardInput(), Console.OpenStandardOutput(), new(analyst, limits));
    }
}
