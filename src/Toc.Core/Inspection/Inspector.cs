namespace Toc.Core.Inspection;

/// <summary>Looks at one replay whenever it is paused. Frames are given innermost first.</summary>
internal sealed class Inspector(ValueReader reader)
{
    public ValueReader Reader => reader;

    /// <param name="expand">Each mention of a path shows a further page of its members, and what they lead to.</param>
    public Scene Describe(IReadOnlyList<IFrame> frames, IReadOnlyList<string> expand)
    {
        var variables = VariablesOf(frames);
        var found = expand.Distinct().ToDictionary(path => path, path => Resolve(variables, path));
        var scene = new SceneBuilder([.. expand.Select(path => found[path]).OfType<Route>()]).Build(frames, variables);
        return scene with { Unknown = [.. found.Keys.Where(path => found[path] is null)] };
    }

    /// <summary>Null if the path leads nowhere.</summary>
    public Watch? Watch(IReadOnlyList<IFrame> frames, string path)
    {
        var variables = VariablesOf(frames);
        return Resolve(variables, path) is { } route ? new(route, variables) : null;
    }

    /// <summary>A variable's name may hold a full stop, so the longest that fits is meant.</summary>
    private static Route? Resolve(List<Route> variables, string path) => (
        from variable in variables
        from name in new[] { variable.Root.Path, variable.Root.Alias }
        where Route.StartsWithPart(path, name)
        orderby name.Length descending
        select variable.Follow(path[name.Length..])).FirstOrDefault();

    private List<Route> VariablesOf(IReadOnlyList<IFrame> frames) =>
    [
        .. Root.All(frames, reader.Globals)
            .Select(root => reader.Read(root.Variable, root.Frame) is { } value ? new Route(root, value) : null)
            .OfType<Route>(),
    ];
}
