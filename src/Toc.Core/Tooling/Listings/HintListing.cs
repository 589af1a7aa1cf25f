using Toc.Core.Semantics;

namespace Toc.Core.Tooling.Listings;

/// <summary>A label to show at the end of a range.</summary>
internal sealed record Hint(string File, int Start, int End, HintKind Kind, string Label);

/// <summary>The types and values that the compiler worked out.</summary>
internal sealed record HintListing : Question<IReadOnlyList<Hint>>
{
    public override string Subject => "list of hints";

    public override IReadOnlyList<Hint> Ask(Compilation compilation)
    {
        var whole = compilation.Analysis;
        var budget = new ListingBudget();
        List<Hint> hints = [];
        foreach (var analysis in whole.Loose.Prepend(whole))
        {
            foreach (var (anchor, kind, label) in analysis.Model.Hints())
            {
                if (ReferenceEquals(analysis, whole) || ReferenceEquals(analysis, whole.Covering(anchor.File!)))
                {
                    hints.Add(new(anchor.File!.Name, anchor.Start, anchor.End, kind, label));
                    budget.Spend(label);
                    budget.ThrowIfSpent();
                }
            }
        }

        return hints;
    }
}
