using System.Diagnostics;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Sandbox.Worker;

namespace Toc.Web.Hub;

/// <summary>Tells when analyses are coming in faster than the shared workers finish them.</summary>
internal sealed class Backlog(WorkerPool pool, Visitors visitors)
{
    /// <summary>Edits arrive in bunches, so a queue that nobody would notice is no sign of too much work.</summary>
    private static readonly TimeSpan NoticeableWait = TimeSpan.FromMilliseconds(40);

    /// <summary>For a burst, in which none has waited yet.</summary>
    private static readonly int LongQueue = 8 * Environment.ProcessorCount;

    /// <summary>An empty queue does not mean that the host has sent its replies, so being behind is believed for a while.</summary>
    private static readonly TimeSpan Recovery = TimeSpan.FromMilliseconds(50);

    /// <summary>A postponed listing costs a second analysis, so it waits until the typing has likely paused.</summary>
    private static readonly TimeSpan Postponement = TimeSpan.FromMilliseconds(700);

    /// <summary>About 300 lines, whose listings take a few hundredths of a second.</summary>
    private const int SmallProgramCharacters = 8 << 10;

    private long _lastSeen;

    /// <summary>The AST and IR cost several times what diagnostics do, so leaving them out is what lets the queue catch up.</summary>
    public static bool IsCheap(Question listing) => listing is HintListing or NoteListing;

    /// <summary>
    /// The listings to make in the same job as the diagnostics. Workers keep the analyses of only a few, so in a crowd a second job
    /// would start again.
    /// </summary>
    public List<Question> WithDiagnostics(SourceProgram program, List<Question> listings) =>
        visitors.Count > KeptCompilations.Sessions && program.Files.Sum(file => file.Text.Length) <= SmallProgramCharacters && !IsBehind()
            ? listings.FindAll(listing => IsCheap(listing) || listing is AstListing or IrListing)
            : listings.FindAll(IsCheap);

    public async Task CaughtUpAsync(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        while (IsBehind())
        {
            await Task.Delay(Postponement, cancellation);
        }
    }

    public bool IsBehind()
    {
        if (pool.AnalysisQueue is var (count, wait) && (count >= LongQueue || wait >= NoticeableWait))
        {
            Volatile.Write(ref _lastSeen, Stopwatch.GetTimestamp());
        }

        return Stopwatch.GetElapsedTime(Volatile.Read(ref _lastSeen)) < Recovery;
    }
}
