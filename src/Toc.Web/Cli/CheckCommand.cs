using System.CommandLine;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Pool;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <summary>Checks each file as a program of its own, and ends with the worst of their exit codes.</summary>
internal sealed class CheckCommand : ProgramCommand
{
    private readonly Argument<string[]> _files = new("FILE") { Description = ProgramOptions.Description, Arity = ArgumentArity.OneOrMore };
    private readonly Option<bool> _original = new("--original") { Description = "Note what the original compiler would treat otherwise." };

    public CheckCommand()
        : base("check", "Report the errors and warnings of one or more programs.")
    {
        Add(_files);
        Add(_original);
    }

    protected override async Task<int> InvokeAsync(ParseResult parsed, WorkerPool pool, Loader load)
    {
        ProgramOptions.RefuseStrayOptions(parsed, "Try --help.");
        Question[] listings = parsed.GetValue(_original) ? [new NoteListing()] : [];
        int worst = ExitCodes.Success;
        foreach (string origin in parsed.GetRequiredValue(_files))
        {
            try
            {
                var program = await load(origin, new());
                var outcome = await pool.AnalyzeAsync(ProgramOptions.Self, program.Source, listings, CancellationToken.None);
                worst = Math.Max(worst, Report(RunResponse.Of(outcome), program, parsed));
            }
            catch (UsageException error)
            {
                TocplayCommand.Complain(error.Message);
                worst = Math.Max(worst, ExitCodes.Usage);
            }
        }

        return worst;
    }
}
