using Toc.Core.Debugging;

namespace Toc.Core.Tooling.Listings;

/// <summary>
/// The steps taken on each line. Asking for it gives a run a <see cref="Profiler"/>. This answer has only those of compiling, and
/// later ones replace it as the run goes on.
/// </summary>
internal sealed record ProfileListing : Question<IReadOnlyList<LineCount>>
{
    public override Depth Depth => Depth.Code;

    public override string Subject => "profile";

    public override IReadOnlyList<LineCount>? Ask(Compilation compilation)
    {
        compilation.Build();
        return (compilation.Options.Instrument as Profiler)?.Counts();
    }
}
