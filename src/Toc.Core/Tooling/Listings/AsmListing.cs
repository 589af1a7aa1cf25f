using Toc.Core.Tooling.Listings.Machine;

namespace Toc.Core.Tooling.Listings;

/// <summary>The machine code that the JIT makes of the user's functions. There is no answer if there are errors.</summary>
internal sealed record AsmListing : Question<IReadOnlyList<IrFunction>>
{
    /// <summary>What the names of the methods to be listed start with. Those of a program that is to run never do.</summary>
    public const string MethodPrefix = "ListedAsMachineCode";

    public override Depth Depth => Depth.Code;

    public override string Subject => "machine code";

    public override IReadOnlyList<IrFunction>? Ask(Compilation compilation) => Ask(compilation, []);

    protected override IReadOnlyList<IrFunction>? Ask(Compilation compilation, List<Diagnostic> remarks)
    {
        if (compilation.Options.JitListingOf is not { } listingOf)
        {
            const string Message = "Machine code can be shown only where the playground runs on Linux on x64.";
            remarks.Add(new(Severity.Info, "no-machine-code", Message, new(compilation.Files[0], 0, 0), []));
            return null;
        }

        var recorder = new AsmRecorder(compilation.Options.Limits, listingOf);
        return compilation.Observe(recorder).Status == Status.Ok ? recorder.Functions() : null;
    }
}
