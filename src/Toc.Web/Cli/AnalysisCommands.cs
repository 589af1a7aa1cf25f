using System.CommandLine;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>A command that prints one listing of one program.</summary>
internal abstract class ListingCommand : ProgramCommand
{
    private readonly Argument<string> _file = new("FILE") { Description = ProgramOptions.Description };
    private readonly SkipOption _skip = new();
    private readonly Question _listing;

    protected ListingCommand(string name, string description, Question listing)
        : base(name, description)
    {
        _listing = listing;
        Add(_file);
        if (listing.Depth == Depth.Code)
        {
            Add(_skip);
        }
    }

    protected override async Task<int> InvokeAsync(ParseResult parsed, WorkerPool pool, Loader load)
    {
        var program = await load(parsed.GetRequiredValue(_file), new());
        var source = _skip.ApplyTo(program.Source, parsed);
        var outcome = await pool.AnalyzeAsync(ProgramOptions.Self, source, [_listing], CancellationToken.None);
        return Report(Narrow(RunResponse.Of(outcome), parsed), program, parsed);
    }

    /// <summary>Leaves the part that the options ask for.</summary>
    protected virtual RunResponse Narrow(RunResponse response, ParseResult parsed) => response;
}

internal sealed class AstCommand() : ListingCommand("ast", "Print a program's syntax tree, with types.", new AstListing())
{
    protected override void Print(RunResponse response, SourceProgram program, TextWriter output) =>
        ListingPrinter.PrintAst(output, response.Ast ?? []);
}

internal sealed class AsmCommand() : ListingCommand("asm", "Print the machine code of a program's functions.", new AsmListing())
{
    protected override void Print(RunResponse response, SourceProgram program, TextWriter output) =>
        ListingPrinter.PrintAsm(output, response.Asm ?? []);
}

internal sealed class IrCommand : ListingCommand
{
    private readonly Option<string> _pass = new("--pass") { Description = "Only this stage, such as lowered or il.", HelpName = "NAME" };

    public IrCommand()
        : base("ir", "Print a program's IR as lowered, after each pass that changed it, and as .NET IL.", new IrListing()) => Add(_pass);

    protected override RunResponse Narrow(RunResponse response, ParseResult parsed)
    {
        if (response.Ir is not { } stages || parsed.GetValue(_pass) is not { } pass)
        {
            return response;
        }

        return stages.LastOrDefault(stage => stage.Pass == pass) is { } chosen
            ? response with { Findings = response.Findings! with { Answered = [new IrListing { Answer = [chosen] }] } }
            : throw new UsageException($"--pass must be one of {string.Join(", ", stages.Select(stage => stage.Pass).Distinct())}.");
    }

    protected override void Print(RunResponse response, SourceProgram program, TextWriter output) =>
        ListingPrinter.PrintIr(output, response.Ir ?? [], program);
}
