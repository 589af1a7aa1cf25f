using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text;
using Toc.Sandbox.Pool;
using Toc.Web.Settings;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Cli;

/// <summary>The <c>tocplay</c> command line. Without a subcommand it serves.</summary>
internal static class TocplayCommand
{
    public static async Task<int> InvokeAsync(string[] args)
    {
        // Whatever the locale says, sources and exports are UTF-8.
        Console.InputEncoding = Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // An argument that starts with @ is the program's, not a file of more arguments.
        var parsed = Create().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return Refuse($"{parsed.Errors[0].Message} Try --help.");
        }

        try
        {
            // Signals are left to the web host, which drains, and otherwise end the process; workers end with it.
            return await parsed.InvokeAsync(new() { ProcessTerminationTimeout = null, EnableDefaultExceptionHandler = false });
        }
        catch (ClosedPipeException)
        {
            return ExitCodes.ClosedPipe;
        }
        catch (StoreUnavailableException error)
        {
            return Refuse($"The snippet store cannot be used: {error.Message}");
        }
        catch (Exception error) when (error is UsageException or SandboxBusyException or IOException or UnauthorizedAccessException)
        {
            return Refuse(error.Message);
        }
    }

    public static void Complain(string message) =>
        Console.Error.WriteLine($"tocplay: {DiagnosticPrinter.Harmless(message.ReplaceLineEndings(" "))}");

    private static RootCommand Create()
    {
        var serve = new Command("serve", "Serve the playground. This is the default.");
        var root = new RootCommand("Toc Playground: try, understand and share toc, Tomo and TOM programs.")
        {
            serve,
            new RunCommand(),
            new CheckCommand(),
            new FormatCommand(),
            new AstCommand(),
            new IrCommand(),
            new AsmCommand(),
            new ShareCommand(),
            LspCommand.Create(),
            SnippetsCommand.Create(),
            HealthCommand.Create(),
        };
        ServeCommand.Configure(root);
        ServeCommand.Configure(serve);
        return root;
    }

    private static int Refuse(string message)
    {
        Complain(message);
        return ExitCodes.Usage;
    }
}
