using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling.Listings;

/// <summary>The functions that a listing of code shows: all of the user's, whether or not anything calls them.</summary>
internal static class ListedFunctions
{
    /// <summary>Those that a run could reach come first, so that the passes find the program as they would for a run.</summary>
    public static List<Function> Each(Optimizer optimizer, ListingBudget budget, Action<Function> visit)
    {
        HashSet<Function> listed = [];
        Visit([.. optimizer.Calls.Functions]);
        Visit(optimizer.Module.Functions);
        return [.. optimizer.Module.Functions.Where(listed.Contains)];

        // Lowering a body can add functions to the module.
        void Visit(IReadOnlyList<Function> functions)
        {
            for (int i = 0; i < functions.Count && !budget.IsSpent; i++)
            {
                if (functions[i] is { Span.IsInUserCode: true } function && listed.Add(function))
                {
                    optimizer.Calls.Include(function);
                    visit(function);
                }
            }
        }
    }

    /// <summary>In the order of the source, each with a name of its own.</summary>
    public static OrderedDictionary<Function, string> Named(List<Function> functions)
    {
        var names = new UniqueNames();
        return new(functions.OrderBy(function => function.Span.File!.Name, StringComparer.Ordinal).ThenBy(function => function.Span.Start)
            .Select(function => KeyValuePair.Create(function, names.Of(function, function.Name))));
    }
}
