using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling.Listings;

/// <summary>The functions that a listing of code shows: all of the user's, whether or not anything calls them.</summary>
internal static class ListedFunctions
{
    /// <summary>Optimises those that a run would not reach too.</summary>
    public static List<Function> Finish(Optimizer optimizer, ListingBudget budget)
    {
        // Building a body can add functions to the module.
        List<Function> listed = [];
        for (int i = 0; i < optimizer.Module.Functions.Count && !budget.IsSpent; i++)
        {
            if (optimizer.Module.Functions[i] is { Span.IsInUserCode: true } function)
            {
                optimizer.BodyOf(function);
                listed.Add(function);
            }
        }

        return listed;
    }

    /// <summary>In the order of the source, each with a name of its own.</summary>
    public static OrderedDictionary<Function, string> Named(List<Function> functions)
    {
        var names = new UniqueNames();
        return new(functions.OrderBy(function => function.Span.File!.Name, StringComparer.Ordinal).ThenBy(function => function.Span.Start)
            .Select(function => KeyValuePair.Create(function, names.Of(function, function.Name))));
    }
}
