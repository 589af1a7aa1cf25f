using Toc.Core;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>
/// The last compilations of the last few sessions, so that hover, completion and listings need not compile the text again.
/// Nobody can tell from it what another wrote: a session finds only what it left itself, and each has a shelf of the same size,
/// which it takes up whatever it puts there.
/// </summary>
internal sealed class KeptCompilations
{
    public const int Sessions = 6;

    /// <summary>An answer about one text is often asked for after the next has been sent.</summary>
    public const int PerSession = 2;

    /// <summary>Counts all that was allocated on the way, of which about a third stays.</summary>
    public const long BytesPerSession = 32 << 20;

    /// <summary>The most recently used comes first.</summary>
    private readonly List<Shelf> _shelves = [];

    /// <summary>Takes out the compilation of the job's program, if its session left one.</summary>
    public Kept? Take(Job job)
    {
        var shelf = _shelves.Find(shelf => shelf.Session == job.Session)?.Items;
        var kept = shelf?.Find(kept => kept.Job.Limits == job.Limits && kept.Job.Program.Language == job.Program.Language
            && kept.Job.Program.Files.SequenceEqual(job.Program.Files));
        shelf?.RemoveAll(other => other == kept);
        return kept;
    }

    /// <param name="kept">Null if the session's job left nothing that is fit to keep.</param>
    public void Put(long session, Kept? kept)
    {
        var shelf = _shelves.Find(shelf => shelf.Session == session) ?? new(session, []);
        _shelves.Remove(shelf);
        _shelves.Insert(0, shelf);
        _shelves.RemoveRange(Math.Min(Sessions, _shelves.Count), Math.Max(0, _shelves.Count - Sessions));
        if (kept is not null)
        {
            shelf.Items.Insert(0, kept);
        }

        while (shelf.Items.Count > PerSession || shelf.Items.Sum(item => item.Bytes) > BytesPerSession)
        {
            shelf.Items.RemoveAt(shelf.Items.Count - 1);
        }
    }

    public void Clear() => _shelves.Clear();

    private sealed record Shelf(long Session, List<Kept> Items);
}

/// <param name="Bytes">No less than it holds.</param>
internal sealed record Kept(Job Job, Compilation Compilation, long Bytes);
