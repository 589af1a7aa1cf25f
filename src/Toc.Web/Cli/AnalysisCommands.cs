using System.CommandLine;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

internal abstract class AnalysisCommand(string name, string description, params Question[] listings) : ProgramCommand(name, description)
{
    protected override async Task<RunResponse> ServeAsync(WorkerPool pool, SourceProgram program, ParseResult parsed) =>
        RunResponse.Of(await pool.AnalyzeAsync(Self, program, listings, CancellationToken.None));
}

internal sealed class CheckCommand : ProgramCommand
{
    private readonly Option<bool> _original = new("--original") { Description = "Note what the original compiler would treat otherwise." };

    public CheckCommand()
        : base("check", "Report a program's errors and warnings.") => Add(_original);

    protected override async Task<RunResponse> ServeAsync(WorkerPool pool, SourceProgram program, ParseResult parsed) =>
        RunResponse.Of(await pool.AnalyzeAsync(Self, program, parsed.GetValue(_original) ? [new NoteListing()] : [], default));
}

internal sealed class AstCommand() : AnalysisCommand("ast", "Print a program's syntax tree, with types.", new AstListing())
{
    protected override void Print(RunResponse response, TextWriter output) => ListingPrinter.PrintAst(output, response.Ast ?? []);
}

internal sealed class IrCommand : AnalysisCommand
{
    private readonly Option<string> _pass = new("--pass") { Description = "Only this stage, such as lowered or il.", HelpName = "NAME" };

    public IrCommand()
        : base("ir", "Print a program's IR as lowered, after each pass that changed it, and as .NET IL.", new IrListing()) => Add(_pass);

    protected override async Task<RunResponse> ServeAsync(WorkerPool pool, SourceProgram program, ParseResult parsed)
    {
        var response = await base.ServeAsync(pool, program, parsed);
        if (response.Ir is not { } stages || parsed.GetValue(_pass) is not { } pass)
        {
            return response;
        }

        return stages.LastOrDefault(stage => stage.Pass == pass) is { } chosen
            ? response with { Findings = response.Findings! with { Answered = [new IrListing { Answer = [chosen] }] } }
            : throw new UsageException($"--pass must be one of {string.Join(", ", stages.Select(stage => stage.Pass).Distinct())}.");
    }

    protected override void Print(RunResponse response, TextWriter output) => ListingPrinter.PrintIr(output, response.Ir ?? []);
}
