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

    /// <summary>Null while the watch's local variable is not in scope.</summary>
    private Datum? _local;
    private bool _isCopy;

    /// <summary>Whether there has been a write since the last call. Call it at every step, and as each frame is left.</summary>
    /// <param name="innermost">Null once the program has ended.</param>
    /// <param name="leaves">The frame is about to be left, so that its storage may serve another call.</param>
    public bool Changed(IFrame? innermost, bool leaves = false)
    {
        if (watch.Local is null)
        {
            return Compare(_find!());
        }

        if (innermost?.Id == watch.FrameId)
        {
            Look(innermost);
        }
        else if (!(innermost?.Id > watch.FrameId))
        {
            _local = null;
        }
        else if (_isCopy && _existed)
        {
            // No callee can reach it.
            return false;
        }

        bool changed = Compare(_local is null || _find is null ? _local : _find());
        if (leaves && innermost?.Id == watch.FrameId)
        {
            _local = null;
        }

        return changed;
    }

    private void Look(IFrame frame)
    {
        if (!_sightings.TryGetValue(frame.Step, out var sighting))
        {
            _sightings[frame.Step] = sighting = SightingAt(frame.Step);
        }

        if (sighting.Variable is { } variable && !sighting.IsHidden)
        {
            (_local, _isCopy) = (reader.Read(variable, frame), variable.Home is Home.InLocal);
        }
        else if (sighting.Variable is null)
        {
            _local = null;
        }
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
