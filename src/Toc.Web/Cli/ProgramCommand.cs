using System.CommandLine;
using System.Text.Json;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>A command that hands a program to a confined worker, under the same limits as the server's.</summary>
internal abstract class ProgramCommand : Command
{
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as the HTTP API gives it, and nothing else." };

    protected ProgramCommand(string name, string description)
        : base(name, description)
    {
        Program = new(this);
        Add(_json);
        SetAction(async (parsed, _) =>
        {
            var settings = SettingsReader.Load();
            var limits = settings.RequestLimits();
            await using var pool = WorkerPool.ForOneProgram(settings.SandboxOptions());
            return await InvokeAsync(parsed, pool, (origin, disk) => Program.LoadAsync(origin, parsed, pool, limits, disk));
        });
    }

    protected delegate Task<LoadedProgram> Loader(string origin, Disk disk);

    protected ProgramOptions Program { get; }

    protected bool IsJson(ParseResult parsed) => parsed.GetValue(_json);

    /// <returns>The exit code.</returns>
    protected abstract Task<int> InvokeAsync(ParseResult parsed, WorkerPool pool, Loader load);

    /// <summary>Prints what the command was asked for, beyond the diagnostics.</summary>
    protected virtual void Print(RunResponse response, SourceProgram program, TextWriter output)
    {
    }

    /// <returns>The exit code.</returns>
    protected int Report(RunResponse response, LoadedProgram program, ParseResult parsed)
    {
        using var output = new StreamWriter(Console.OpenStandardOutput());
        if (IsJson(parsed))
        {
            output.WriteLine(JsonSerializer.Serialize(response, ApiJson.Everything));
        }
        else
        {
            Report(response, new(Console.Error, program.Source, program.Root));
            Print(response, program.Source, output);
        }

        return ExitCodeOf(response);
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
}
