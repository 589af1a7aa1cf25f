namespace Toc.Core.Inspection;

/// <summary>Unfolds objects breadth first, from the variables and then from each path that is to be expanded, within budgets.</summary>
internal sealed class SceneBuilder(List<Route> expansions)
{
    public const int FirstPage = 50;
    public const int FurtherPage = 100;
    public const int ObjectsUnasked = 100;
    public const int ObjectsPerExpansion = 50;
    public const int MostFields = 10_000;

    /// <summary>An object is not unfolded beyond a path of this length.</summary>
    public const int LongestPath = 1000;

    private readonly Dictionary<string, int> _pages = expansions.CountBy(route => route.Ref ?? "").ToDictionary();
    private readonly Dictionary<string, Unfolded> _objects = [];

    /// <summary>For each spot, its cell in the largest thing that shows it. Slices can overlap, and a variable counts as largest.</summary>
    private readonly Dictionary<Spot, Cell> _cells = [];
    private int _fieldsLeft = MostFields;

    public Scene Build(IReadOnlyList<IFrame> frames, List<Route> variables)
    {
        variables.ForEach(variable => Note(variable, null, long.MaxValue));
        Explore(variables, ObjectsUnasked);
        foreach (var expansion in expansions.DistinctBy(route => route.Ref))
        {
            Explore(Unfold(expansion) ?? [], ObjectsPerExpansion);
        }

        var inFrame = variables.ToLookup(variable => variable.Root.Frame?.Id, Describe);
        return new([.. frames.Select(frame => inFrame[frame.Id].ToList())], [.. inFrame[null]], [.. _objects.Values.Select(Describe)], []);
    }

    /// <summary>It goes on only from first pages, so that opening one object does not crowd out others.</summary>
    private void Explore(List<Route> starts, int objects)
    {
        var pending = new Queue<Route>(starts);
        for (int most = _objects.Count + objects; _objects.Count < most && pending.TryDequeue(out var next);)
        {
            if (next.Ref is not null && !_objects.ContainsKey(next.Ref))
            {
                Unfold(next)?.Take(FirstPage).ToList().ForEach(pending.Enqueue);
            }
        }
    }

    /// <returns>The members, or null if it has none or there is no room.</returns>
    private List<Route>? Unfold(Route route)
    {
        if (route.Ref is not { } name || _objects.ContainsKey(name))
        {
            return _objects.GetValueOrDefault(route.Ref ?? "")?.Members;
        }

        if (_fieldsLeft <= 0 || route.Path.Length > LongestPath)
        {
            return null;
        }

        var whole = route.Value.Target ?? route.Value;
        int most = Math.Min(FirstPage + (FurtherPage * _pages.GetValueOrDefault(name)), _fieldsLeft);
        var hops = whole.Kind is null ? [Hop.ToTarget] : whole.Positions.Take(most).Select(position => Hop.To(whole, position));
        List<Route> members = [.. hops.Select(route.Then).OfType<Route>()];
        members.ForEach(member => Note(member, name, whole.Count));
        _objects[name] = new(name, whole, members);
        _fieldsLeft -= members.Count;
        return members;
    }

    private void Note(Route route, string? holder, long extent)
    {
        if (route.Value.Spot is { } spot && extent > (_cells.GetValueOrDefault(spot)?.Extent ?? 0))
        {
            _cells[spot] = new(route.Path, holder, extent);
        }
    }

    private ObjectView Describe(Unfolded each) => new(
        each.Ref,
        Brief.Shorten(each.Whole.Title),
        each.Whole.Kind ?? ObjectKind.Cell,
        each.Members.ConvertAll(Describe),
        Math.Max(0, each.Whole.Count - each.Members.Count));

    private Variable Describe(Route route)
    {
        var value = route.Value;
        var cell = value.Aim is { } aim ? _cells.GetValueOrDefault(aim) : null;
        return new(
            route.Hop?.Name ?? Brief.Shorten(route.Root.Variable.Name),
            Brief.Shorten(value.Type),
            Brief.Of(value).ToString(),
            route.Path,
            route.Ref,
            Inline: value.Kind is not null,
            Target: cell?.Holder == route.Ref ? null : cell?.Path);
    }

    private sealed record Unfolded(string Ref, Datum Whole, List<Route> Members);

    /// <param name="Holder">The ref of the object that it is a member of.</param>
    private sealed record Cell(string Path, string? Holder, long Extent);
}
