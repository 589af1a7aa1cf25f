using System.CommandLine;
using System.Text;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>Formats each file by itself, in a confined worker.</summary>
internal sealed class FormatCommand : Command
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = $"The sources: {ProgramLoader.Extensions}.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> _check = new("--check") { Description = "Only list the files that would change, and fail if any would." };

    public FormatCommand()
        : base("fmt", "Rewrite source files in their language's one style.")
    {
        Add(_files);
        Add(_check);
        SetAction((parsed, _) => InvokeAsync(parsed));
    }

    private static string RootOf(string path) => Path.GetDirectoryName(path) ?? "";

    private static async Task<bool> FormatAsync(WorkerPool pool, string path, SourceProgram program, bool onlyChecks)
    {
        var outcome = await pool.AnalyzeAsync(ProgramOptions.Self, program, [new Format()], CancellationToken.None);
        var (files, diagnostics) = FormatResponse.Of(program, outcome);
        var printer = new DiagnosticPrinter(Console.Error, program, RootOf(path));
        diagnostics.ToList().ForEach(diagnostic => printer.Print(diagnostic));
        if (files[0].Text == program.Files[0].Text)
        {
            return diagnostics is [];
        }

        if (onlyChecks)
        {
            Console.WriteLine(DiagnosticPrinter.Harmless(path));
            return false;
        }

        // In place, which keeps links and permissions; and over the old text, so that the file is never empty.
        await using var file = File.OpenWrite(path);
        await file.WriteAsync(Encoding.UTF8.GetBytes(files[0].Text));
        file.SetLength(file.Position);
        return true;
    }

    private async Task<int> InvokeAsync(ParseResult parsed)
    {
        var settings = SettingsReader.Load();

        // All are read first, so that a wrong argument changes nothing.
        var programs = parsed.GetRequiredValue(_files)
            .Select(path => (path, new ProgramLoader(path, RootOf(path), settings.RequestLimits()).LoadAlone())).ToList();
        await using var pool = WorkerPool.ForOneProgram(settings.SandboxOptions());
        bool isFine = true;
        foreach (var (path, program) in programs)
        {
            isFine &= await FormatAsync(pool, path, program, parsed.GetValue(_check));
        }

        return isFine ? ExitCodes.Success : ExitCodes.Failure;
    }
}
