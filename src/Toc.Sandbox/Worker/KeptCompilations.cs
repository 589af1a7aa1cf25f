using Toc.Core;
using Toc.Core.Tooling;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>
/// The last compilation of each of the last few sessions, so that hover, completion and listings need not compile the text again.
/// Nobody can tell from it what another wrote: a session finds only what it left itself, and takes one place whatever it leaves.
/// </summary>
internal sealed class KeptCompilations(TimeProvider? time = null)
{
    public const int Sessions = 6;

    /// <summary>Counts all that was allocated on the way, which is more than stays.</summary>
    public const long BytesPerSession = 32 << 20;

    /// <summary>A crowd that took turns would find nothing again, and the collector would copy every compilation that was made.</summary>
    public static readonly TimeSpan Tenure = TimeSpan.FromSeconds(2);

    private readonly TimeProvider _time = time ?? TimeProvider.System;

    /// <summary>The most recently used comes last.</summary>
    private readonly List<Place> _places = [];

    /// <summary>
    /// Empties the session's place, and gives what was there if it is of the job's program. An older text goes before the new one is
    /// compiled, so that typing gives the collector nothing more to copy.
    /// </summary>
    public Kept? Take(Job job)
    {
        var kept = _places.Find(place => place.Session == job.Session)?.Kept;
        _places.RemoveAll(place => place.Session == job.Session);
        return kept?.Job is { } earlier && earlier.Limits == job.Limits && earlier.Program.Language == job.Program.Language
            && earlier.Program.Files.SequenceEqual(job.Program.Files)
            && (earlier.Program.Skip.SequenceEqual(job.Program.Skip) || job.Questions.All(question => question.Depth < Depth.Code))
            ? kept
            : null;
    }

    /// <summary>Follows <see cref="Take"/>.</summary>
    /// <param name="kept">Null if the session's job left nothing that is fit to keep.</param>
    public void Put(long session, Kept? kept)
    {
        if (_places.Count == Sessions && _time.GetElapsedTime(_places[0].Since) >= Tenure)
        {
            _places.RemoveAt(0);
        }

        if (_places.Count < Sessions)
        {
            _places.Add(new(session, kept?.Bytes <= BytesPerSession ? kept : null, _time.GetTimestamp()));
        }
    }

    public void Clear() => _places.Clear();

    private sealed record Place(long Session, Kept? Kept, long Since);
}

/// <param name="Job">The one that it was made for.</param>
/// <param name="Bytes">No less than it holds.</param>
internal sealed record Kept(Job Job, Compilation Compilation, long Bytes);
