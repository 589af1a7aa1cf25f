using System.CommandLine;

namespace Toc.Web.Cli;

/// <summary>The <c>tocplay</c> command line. Without a subcommand it serves.</summary>
internal static class TocplayCommand
{
    public static async Task<int> InvokeAsync(string[] args)
    {
        var serve = new Command("serve", "Serve the playground (the default).");
        var root = new RootCommand("Toc Playground: try, understand and share toc, Tomo and TOM programs.") { serve };
        ServeCommand.Configure(root);
        ServeCommand.Configure(serve);

        // The web host handles signals itself, and needs longer than the parser would allow to drain.
        return await root.Parse(args).InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = null });
    }
}
