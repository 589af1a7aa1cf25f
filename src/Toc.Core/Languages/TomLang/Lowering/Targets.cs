using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>What a selector finds in each object.</summary>
/// <param name="Methods">By tag, what the dispatch rule leaves: one method, or several that conflict.</param>
/// <param name="Value">The same as the running program sees it.</param>
internal sealed record Targets(Dictionary<int, List<MethodSymbol>> Methods, TomSelector Value)
{
    /// <summary>The tags for which a send does not miss.</summary>
    public TagSet Answering => field ??= new(Methods.Keys.Where(tag => For(tag) is not null));

    /// <summary>The first tag of each run that has one method, in ascending order.</summary>
    private List<int> RunStarts => field ??= [.. Answering.All.Where(tag => For(tag - 1) != For(tag))];

    /// <summary>The method that an object with this tag runs, or null if the send would miss.</summary>
    public MethodSymbol? For(int tag) => Methods.GetValueOrDefault(tag) is [var only] ? only : null;

    /// <summary>The method that all of some answering tags run, if they agree.</summary>
    public MethodSymbol? CommonTo(TagSet tags)
    {
        var method = tags.Count == 0 ? null : For(tags.Ranges[0].First);
        return tags.Ranges.TrueForAll(range => For(range.First) == method && RunOf(range.First) == RunOf(range.Last)) ? method : null;
    }

    private int RunOf(int tag) => RunStarts.BinarySearch(tag) is var found && found >= 0 ? found : ~found - 1;
}
