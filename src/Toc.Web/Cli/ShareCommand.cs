using System.CommandLine;
using Toc.Sandbox.Pool;
using Toc.Web.Admission;
using Toc.Web.Cli.Links;
using Toc.Web.Hosting;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

internal sealed class ShareCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = ProgramOptions.Description };
    private readonly Option<string> _server = new("--server") { Description = "Store it on this playground.", HelpName = "URL" };
    private readonly Option<bool> _selfContained = new("--self-contained") { Description = "Link to that page, but store nothing." };
    private readonly ProgramOptions _program;

    public ShareCommand()
        : base("share", "Print a link to a program. Without --server, the link itself holds the program.")
    {
        Add(_file);
        Add(_server);
        Add(_selfContained);
        _program = new(this);
        _program.TakeArguments(this);
        SetAction((parsed, _) => ShareAsync(parsed));
    }

    private async Task ShareAsync(ParseResult parsed)
    {
        ProgramOptions.RefuseStrayOptions(parsed, "Put the program's own options after --.");
        string? server = parsed.GetValue(_server);
        var page = Link.PageAt(server ?? ListenAddresses.Default);

        var settings = SettingsReader.Load();
        await using var pool = WorkerPool.ForOneProgram(settings.SandboxOptions());
        var (program, _) = await _program.LoadAsync(parsed.GetRequiredValue(_file), parsed, pool, settings.RequestLimits(), new());
        if (program.Files.Count > 1)
        {
            // A mere mention brings a file along, and its owner should know what others will see.
            TocplayCommand.Complain($"Sharing {string.Join(", ", program.Files.Select(file => file.Name))}.");
        }

        Console.WriteLine(server is null || parsed.GetValue(_selfContained)
            ? Link.SelfContained(page, program)
            : Link.Short(page, await SnippetClient.StoreAsync(page, program)));
    }
}
