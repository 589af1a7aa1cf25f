using Toc.Core.Ir;

namespace Toc.Core.Inspection;

/// <summary>
/// A place, in terms that hold in any replay of the same run. It is tied to the last storage on its path that can be found without
/// that path, so a write is seen under whatever name it is made, and before the path led there.
/// </summary>
internal sealed class Watch
{
    /// <param name="variables">All that there are where the route was found.</param>
    public Watch(Route route, IEnumerable<Route> variables)
    {
        var anchor = route;
        bool followsPointer = false;
        for (; anchor.Previous is not null && anchor.Value.Tracker is null; anchor = anchor.Previous)
        {
            Hops.Insert(0, anchor.Hop!);
            followsPointer |= anchor.Previous.Value.Target is not null;
            if (anchor.Hop != Hop.ToTarget && anchor.Previous.Value.Target?.Tracker is not null)
            {
                anchor = anchor.Previous.Then(Hop.ToTarget)!;
                break;
            }
        }

        Tracker = anchor.Value.Tracker;
        var root = Tracker is null ? anchor.Root : variables.FirstOrDefault(variable => variable.Value.Encloses(anchor.Value))?.Root;
        if (root?.Frame is { } frame)
        {
            (Local, FrameId) = (root with { Frame = null }, frame.Id);
            IsSealed = Tracker is null && !followsPointer && root.Variable.Home is Home.InLocal;
        }
        else
        {
            Tracker ??= GlobalTracker(root!);
        }
    }

    /// <summary>Null if the hops start from <see cref="Local"/>.</summary>
    public Tracker? Tracker { get; }

    /// <summary>The variable that the place is part of, and lasts no longer than.</summary>
    public Root? Local { get; }

    public long FrameId { get; }

    /// <summary>Nothing can change it but a store to <see cref="Local"/>.</summary>
    public bool IsSealed { get; }

    public List<Hop> Hops { get; } = [];

    /// <summary>Starts to watch a replay, before any of its code has run.</summary>
    public Watcher In(Inspector replay) => new(this, replay.Reader);

    private static Tracker GlobalTracker(Root root) => replay =>
    {
        var global = replay.Globals.First(root.Is);
        return () => replay.Read(global, null);
    };
}
