using Toc.Core.Ir;

namespace Toc.Core.Inspection;

/// <summary>Tells, step by step, whether a <see cref="Watch"/> has changed. Coming into being counts; ending does not.</summary>
internal sealed class Watcher(Watch watch, ValueReader reader)
{
    private readonly Func<Datum?>? _find = watch.Tracker?.Invoke(reader);
    private readonly Dictionary<Step, Sighting> _sightings = [];
    private Snapshot _before = new();
    private Snapshot _now = new();
    private bool _existed;
    private bool _isInScope;

    /// <summary>The watch's local variable as it was last read, if the watch starts there.</summary>
    private Datum? _local;
    private LocalCopy? _copy;

    /// <summary>Whether there has been a write since the last call. Call it at every step, and as each frame is left.</summary>
    /// <param name="innermost">Null once the program has ended.</param>
    /// <param name="leaves">The frame is about to be left, so that its storage may serve another call.</param>
    public bool Changed(IFrame? innermost, bool leaves = false)
    {
        if (watch.Local is null)
        {
            return Compare(_find!());
        }

        bool isOwnFrame = innermost?.Id == watch.FrameId, isNew = isOwnFrame && Look(innermost!);
        _isInScope &= innermost?.Id >= watch.FrameId;
        bool changed = _isInScope ? (isNew || !watch.IsSealed) && Compare(_find is null ? _local : _find()) : Compare(null);
        _isInScope &= !(leaves && isOwnFrame);
        return changed;
    }

    /// <returns>Whether the local variable was read afresh.</returns>
    private bool Look(IFrame frame)
    {
        if (!_sightings.TryGetValue(frame.Step, out var sighting))
        {
            _sightings[frame.Step] = sighting = SightingAt(frame.Step);
        }

        bool wasInScope = _isInScope;
        _isInScope = sighting.Variable is not null && (wasInScope || !sighting.IsHidden);
        if (_find is not null || sighting is not { Variable: { } variable, IsHidden: false }
            || (wasInScope && _copy?.Matches(ref frame.RootOf(variable)) == true))
        {
            return false;
        }

        (_local, _copy) = (reader.Read(variable, frame), reader.CopyOf(variable, frame));
        return true;
    }

    private Sighting SightingAt(Step step)
    {
        var visible = step.Variables.FirstOrDefault(variable => variable.Name == watch.Local!.Variable.Name);
        var watched = visible;
        while (watched is not null && !watch.Local!.Is(watched))
        {
            watched = watched.Previous;
        }

        return new(watched, IsHidden: watched != visible);
    }

    private bool Compare(Datum? value)
    {
        for (int i = 0; value is not null && i < watch.Hops.Count; i++)
        {
            value = watch.Hops[i].From(value);
        }

        bool existed = _existed;
        _existed = value is not null;
        if (value is null)
        {
            return false;
        }

        (_before, _now) = (_now, _before);
        _now.Clear();
        value.Record(_now);
        return !existed || !_now.Matches(_before);
    }

    private sealed record Sighting(SourceVariable? Variable, bool IsHidden);
}
