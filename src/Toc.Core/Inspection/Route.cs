using System.Globalization;

namespace Toc.Core.Inspection;

/// <summary>
/// A value and the way to it from a variable. Its path writes a long run of one hop once, as in <c>head.next{40}.value</c>, so that the
/// paths along a linked list stay short.
/// </summary>
internal sealed class Route
{
    private const int LongestRunSpeltOut = 3;
    private const int MostHops = 100_000;

    private readonly string _beforeRun;
    private readonly int _run;

    public Route(Root root, Datum value) =>
        (Root, Value, _beforeRun, Key) = (root, value, root.Path, KeyOf(0, value.Identity ?? root.Alias));

    private Route(Route previous, Hop hop, Datum value)
    {
        (Root, Previous, Hop, Value) = (previous.Root, previous, hop, value);
        (_beforeRun, _run) = previous.Hop?.Text == hop.Text ? (previous._beforeRun, previous._run + 1) : (previous.Path, 1);
        Key = value.Identity is { } identity
            ? KeyOf(0, identity)
            : KeyOf(hop == Hop.ToTarget ? previous.Key : previous.ObjectKey, hop.Text);
    }

    public Root Root { get; }

    public Route? Previous { get; }

    public Hop? Hop { get; }

    public Datum Value { get; }

    public string Path => field ??= _run > LongestRunSpeltOut
        ? $"{_beforeRun}{Hop!.Text}{{{_run}}}"
        : _beforeRun + string.Concat(Enumerable.Repeat(Hop?.Text, _run));

    /// <summary>Names what the value holds or points at, alike at every step. Null if it is plain.</summary>
    public string? Ref => field ??= Value is { Target: null, Kind: null }
        ? null
        : (ObjectKey >> 16).ToString("x12", CultureInfo.InvariantCulture);

    /// <summary>A hash of the value's identity or, failing that, of its holder's and the hop from there.</summary>
    private ulong Key { get; }

    private ulong ObjectKey => Value.Target is null ? Key : Then(Hop.ToTarget)!.Key;

    /// <summary>Whether a path starts with all of a name or a hop, and not with a longer one.</summary>
    public static bool StartsWithPart(string path, string part) =>
        path.StartsWith(part, StringComparison.Ordinal) && (path.Length == part.Length || path[part.Length] is '.' or '[' or '{');

    public Route? Then(Hop hop) => hop.From(Value) is { } member ? new(this, hop, member) : null;

    /// <summary>Where the rest of a path leads from here, if anywhere.</summary>
    public Route? Follow(string rest)
    {
        var route = this;
        for (int hopsLeft = MostHops; route is not null && rest != "";)
        {
            if (Hop.AtStartOf(rest, route.Value) is not { } hop)
            {
                return null;
            }

            rest = rest[hop.Text.Length..];
            int times = 1, end = rest.StartsWith('{') ? rest.IndexOf('}') : -1;
            if ((end > 0 && !int.TryParse(rest.AsSpan(1..end), NumberStyles.None, null, out times)) || (hopsLeft -= times) < 0)
            {
                return null;
            }

            for (rest = rest[(end + 1)..]; times > 0; times--)
            {
                route = route?.Then(hop);
            }
        }

        return route;
    }

    // FNV-1a, as the framework's hashes differ from one process to the next.
    private static ulong KeyOf(ulong holder, string text)
    {
        ulong hash = holder ^ 0xCBF2_9CE4_8422_2325;
        foreach (char letter in text + "....")
        {
            hash = (hash ^ letter) * 0x100_0000_01B3;
        }

        return hash;
    }
}
