using Toc.Core;
using Toc.Core.Tooling;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>
/// The last compilation of each of the last few sessions, so that hover, completion and listings need not compile the text again.
/// Nobody can tell from it what another wrote: a session finds only what it left itself, and takes one place whatever it leaves.
/// </summary>
internal sealed class KeptCompilations
{
    public const int Sessions = 6;

    /// <summary>Counts all that was allocated on the way, which is more than stays.</summary>
    public const long BytesPerSession = 32 << 20;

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
        _places.Add(new(session, kept?.Bytes <= BytesPerSession ? kept : null));
        _places.RemoveRange(0, Math.Max(0, _places.Count - Sessions));
    }

    public void Clear() => _places.Clear();

    private sealed record Place(long Session, Kept? Kept);
}

/// <param name="Job">The one that it was made for.</param>
/// <param name="Bytes">No less than it holds.</param>
internal sealed record Kept(Job Job, Compilation Compilation, long Bytes);
