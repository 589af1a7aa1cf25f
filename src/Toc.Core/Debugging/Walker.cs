using System.Diagnostics;

namespace Toc.Core.Debugging;

/// <summary>
/// Goes to a step, or on to the next that a filter accepts. Far into a run a replay is slow, so one that makes a move spends as long
/// again on a <see cref="Trail"/> of the stops that repeating the move would come to. That only ever saves time.
/// </summary>
/// <param name="expand">The paths that every stop is to show more of.</param>
/// <param name="leastStops">How many a trail has, however quick the replay was.</param>
internal sealed class Walker(Replayer replayer, IReadOnlyList<string> expand, int leastStops)
{
    private const int MostStops = 512;

    /// <summary>For a trail, in the units of <see cref="Stop.Weight"/>. It is some 15 MB.</summary>
    private const int MostWeight = 50_000;

    /// <summary>Enough for the place of the last move, and both ends of the run.</summary>
    private const int RecentStops = 4;

    /// <summary>Nobody notices a replay as short as this.</summary>
    private static readonly TimeSpan Instant = TimeSpan.FromMilliseconds(5);

    private readonly List<Stop> _recent = [];
    private Trail? _trail;
    private TimeSpan _travelTime;
    private TimeSpan _lookingTime;

    public IReadOnlyList<string> Expand => expand;

    private Census Census => replayer.Census;

    private int StopsWorthTaking =>
        (int)Math.Clamp((_travelTime - Instant).Ticks / Math.Max(_lookingTime.Ticks, 1), leastStops, MostStops);

    public Stop GoTo(long step) => Remember(_recent.Concat(_trail?.Stops ?? []).FirstOrDefault(stop => stop.Step == step)
        ?? Survey(StepFilter.UpToDepth(int.MaxValue), step, step, back: false).Stops[0]);

    /// <summary>Null if there is none to stop at.</summary>
    public Stop? Walk(StepFilter move, long from, bool back)
    {
        while (from != (back ? 0 : Census.LastStep))
        {
            if (_trail?.Leads(move, from, back) != true)
            {
                _trail = null;
                _trail = back ? SurveyBack(move, from - 1) : SurveyAhead(move, from + 1);
            }

            if (_trail.Follow(move, from, back) is { } stop)
            {
                return Remember(stop);
            }

            from = back ? _trail.First : _trail.Last;
        }

        return null;
    }

    private Stop Remember(Stop stop)
    {
        _recent.RemoveAll(known => known.Step == stop.Step);
        _recent.Add(stop);
        _recent.RemoveRange(0, Math.Max(0, _recent.Count - RecentStops));
        return stop;
    }

    private Trail SurveyAhead(StepFilter filter, long first) =>
        Survey(filter, first, Math.Min(filter.AcceptsAll ? first + StopsWorthTaking - 1 : long.MaxValue, Census.LastStep), back: false);

    /// <summary>One pass finds the last few stops, and a second looks at them. It stays within a phase, which may save compiling.</summary>
    private Trail SurveyBack(StepFilter filter, long last)
    {
        long first = Census.FirstStepOf(Census.PhaseOf(last));
        int wanted = StopsWorthTaking;
        if (filter.AcceptsAll)
        {
            return Survey(filter, Math.Max(first, last + 1 - wanted), last, back: true);
        }

        long[] hits = new long[MostStops];
        long count = 0;
        replayer.Replay(new(first, last, at =>
        {
            if (filter.Accepts(at))
            {
                hits[count++ % MostStops] = at.Step;
            }

            return true;
        }));
        return count == 0
            ? new(filter, first, last, [])
            : Survey(filter, hits[Math.Max(0, count - wanted) % MostStops], hits[(count - 1) % MostStops], back: true) with { Last = last };
    }

    /// <param name="back">The trail is to reach the last step, and not to start at the first, if it cannot do both.</param>
    private Trail Survey(StepFilter filter, long first, long last, bool back)
    {
        List<Stop> stops = [];
        long started = Stopwatch.GetTimestamp(), reached = first, farthest = last;
        int weight = 0;
        var looking = TimeSpan.Zero;
        replayer.Replay(new(first, last, at =>
        {
            reached = at.Step;
            if (!filter.Accepts(at))
            {
                return reached < farthest;
            }

            if (stops.Count == 0)
            {
                _travelTime = Stopwatch.GetElapsedTime(started);
                farthest = back ? last : 2 * reached + MostStops;
            }

            long arrived = Stopwatch.GetTimestamp();
            stops.Add(Stop.At(at, expand));
            looking += Stopwatch.GetElapsedTime(arrived);
            _lookingTime = looking / stops.Count;
            for (weight += stops[^1].Weight; back && weight > MostWeight && stops.Count > 1; stops.RemoveAt(0))
            {
                (weight, first) = (weight - stops[0].Weight, stops[0].Step + 1);
            }

            return back || (weight <= MostWeight && stops.Count < StopsWorthTaking);
        }));
        return new(filter, first, reached, stops);
    }
}
