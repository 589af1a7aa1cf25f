using System.CommandLine;
using System.Text.Json;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>A command that hands a program on disk to a confined worker, under the same limits as the server's.</summary>
internal abstract class ProgramCommand : Command
{
    protected static readonly Client Self = new("command line", "command line");

    private readonly Argument<string> _file = new("FILE") { Description = $"The program: {ProgramLoader.Extensions}." };
    private readonly Option<string[]> _with = new("--with") { Description = "Add a file that is not found by itself.", HelpName = "FILE" };
    private readonly Option<string> _root = new("--root") { Description = "The program's directory, if not FILE's.", HelpName = "DIR" };
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as the HTTP API gives it, and nothing else." };

    protected ProgramCommand(string name, string description)
        : base(name, description)
    {
        Add(_file);
        Add(_with);
        Add(_root);
        Add(_json);
        SetAction((parsed, _) => InvokeAsync(parsed));
    }

    protected bool IsJson(ParseResult parsed) => parsed.GetValue(_json);

    protected virtual IReadOnlyList<string> ProgramArguments(ParseResult parsed) => [];

    protected abstract Task<RunResponse> ServeAsync(WorkerPool pool, SourceProgram program, ParseResult parsed);

    /// <summary>Prints what the command was asked for, beyond the diagnostics.</summary>
    protected virtual void Print(RunResponse response, TextWriter output)
    {
    }

    private static int ExitCodeOf(RunResponse response) => response.Status switch
    {
        Verdict.Ok => response.ExitCode ?? ExitCodes.Success,
        Verdict.CompileError => ExitCodes.Failure,
        Verdict.RuntimeError => response.ExitCode is int code and not 0 ? code : ExitCodes.Failure,
        Verdict.InternalError => ExitCodes.Internal,
        _ => ExitCodes.Limit,
    };

    private static void Report(RunResponse response, DiagnosticPrinter printer)
    {
        foreach (var diagnostic in response.Diagnostics.Concat(response.Notes ?? []))
        {
            // A run-time error's call stack is on standard error already.
            printer.Print(diagnostic, withRelated: response.Status != Verdict.RuntimeError);
        }

        if (response.Message is { } message && response.Diagnostics.All(diagnostic => diagnostic.Message != message))
        {
            TocplayCommand.Complain(message);
        }
    }

    private async Task<int> InvokeAsync(ParseResult parsed)
    {
        var settings = SettingsReader.Load();
        string file = parsed.GetRequiredValue(_file);
        string root = parsed.GetValue(_root) ?? Path.GetDirectoryName(file) ?? "";
        var loader = new ProgramLoader(file, root, settings.RequestLimits());

        await using var pool = WorkerPool.ForOneProgram(settings.SandboxOptions());
        var program = await loader.LoadAsync(
            parsed.GetValue(_with) ?? [],
            ProgramArguments(parsed),
            TocplayCommand.Complain,
            async (soFar, question) => (await pool.AnalyzeAsync(Self, soFar, [question], CancellationToken.None)).Findings.Answer<Wants>());
        var response = await ServeAsync(pool, program, parsed);

        await using var output = new StreamWriter(Console.OpenStandardOutput());
        if (IsJson(parsed))
        {
            await output.WriteLineAsync(JsonSerializer.Serialize(response, ApiJson.Everything));
        }
        else
        {
            Report(response, new(Console.Error, program, root));
            Print(response, output);
        }

        return ExitCodeOf(response);
    }
}
