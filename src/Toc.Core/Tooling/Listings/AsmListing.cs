namespace Toc.Core.Tooling.Listings;

/// <summary>The machine code that the JIT makes of the user's functions. There is no answer if there are errors.</summary>
internal sealed record AsmListing : Question<IReadOnlyList<IrFunction>>
{
    public override Depth Depth => Depth.Code;

    public override string Subject => "machine code";

    public override IReadOnlyList<IrFunction>? Ask(Compilation compilation) => null;
}
