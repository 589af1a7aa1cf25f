using System.CommandLine;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

internal sealed class SkipOption : Option<string[]>
{
    public SkipOption()
        : base("--skip") => (Description, HelpName) = ("Leave out these passes of the optimiser, such as inline,bounds.", "PASSES");

    public SourceProgram ApplyTo(SourceProgram program, ParseResult parsed)
    {
        string[] names = [.. (parsed.GetValue(this) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];
        return names.Except(ProgramValidator.PassNames).FirstOrDefault() is { } unknown
            ? throw new UsageException($"--skip: '{unknown}' is not a pass. Choose from {string.Join(", ", ProgramValidator.PassNames)}.")
            : program with { Skip = names };
    }
}
