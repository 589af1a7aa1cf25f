using Toc.Core.Languages;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>
/// Decides which workers to start and which spares to give up. In order, there should be a shared worker, one for each request that
/// lacks one, the standing spares, and a spare for each editor who has no worker yet. Used only under the scheduler's lock.
/// </summary>
internal sealed class Supply(SandboxOptions options, Roster roster, Editors editors, Lane analyses, Lane runs)
{
    /// <summary>Warming up is all computing, so more at once would only make each of them late.</summary>
    private static readonly int StartsAtOnce = Math.Max(2, Environment.ProcessorCount);

    /// <summary>How long a spare outlasts the need for it, so that reloading the page or trying another language costs no start.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private IEnumerable<PooledWorker> Starting => roster.Workers.Where(worker => worker.Process is null);

    private bool MayStart => Starting.Count(worker => !worker.Preparation.IsAhead) < StartsAtOnce;

    private bool MayStartAhead => analyses.Waiting + runs.Waiting == 0 && Starting.Count() < StartsAtOnce / 2 && roster.HasRoom;

    /// <summary>What the next worker to start is for, once room has been made for it; null if none should start now.</summary>
    public Preparation? Next(bool isDraining)
    {
        if (!isDraining && roster.ReservesSharedWorker && !roster.Workers.Any(worker => worker.IsShared) && roster.HasRoom)
        {
            return Preparation.ForAnalyses;
        }

        if (FirstUnprovided() is { } request)
        {
            var waited = analyses.WaitOfFirst > runs.WaitOfFirst ? analyses.WaitOfFirst : runs.WaitOfFirst;
            return MayStart && MakeRoom(() => roster.EvictForRequest(waited)) ? new(request.Language) : null;
        }

        return (isDraining ? null : FirstMissingSpare()) switch
        {
            { IsAhead: false } standing when MayStart && MakeRoom(roster.EvictForSpare) => standing,
            { IsAhead: true } ahead => ahead,
            _ => null,
        };
    }

    public void RemoveSurplus()
    {
        editors.ForgetSilent(TimeSpan.FromSeconds(options.IdleSeconds));
        List<PooledWorker> surplus = [.. roster.Spares];
        foreach (var need in SparesWanted(forEditors: true))
        {
            Claim(surplus, need)?.NoteWanted();
        }

        foreach (var spare in surplus.Where(spare => spare.IsIdle && spare.UnwantedTime > Grace))
        {
            roster.Remove(spare, "surplus");
        }
    }

    private static PooledWorker? Claim(List<PooledWorker> spares, Preparation need) =>
        spares.Find(spare => spare.Preparation.Language == need.Language) is { } found && spares.Remove(found) ? found : null;

    /// <summary>A request does not count on a spare that warms up at leisure, unless that has the last place.</summary>
    private Ticket? FirstUnprovided() => runs.Unserved
        .Concat(analyses.Unserved.Skip(Starting.Count(worker => worker.IsShared)))
        .ElementAtOrDefault(Starting.Count(worker => worker.IsSpare && !(worker.Preparation.IsAhead && roster.HasRoom)));

    /// <summary>It is asked at every event, so editors are counted only when a spare could be started for one.</summary>
    private Preparation? FirstMissingSpare()
    {
        List<PooledWorker> spares = [.. roster.Spares];
        return SparesWanted(MayStartAhead).FirstOrDefault(need => Claim(spares, need) is null);
    }

    /// <summary>
    /// Standing spares are for the runs that are queued, and otherwise take the languages in turn. Editors get at most half of the pool,
    /// as a guess about what people will do must leave room for what they do.
    /// </summary>
    private IEnumerable<Preparation> SparesWanted(bool forEditors)
    {
        var languages = LanguageRegistry.All;
        var standing = Enumerable.Range(0, options.SpareWorkers)
            .Select(place => new Preparation(runs.LanguageAt(place) ?? languages[place % languages.Count].Name));
        if (!forEditors)
        {
            return standing;
        }

        var ahead = editors.LanguagesExcept(roster.Workers.Select(worker => worker.Owner).ToHashSet())
            .Select(language => new Preparation(language, IsAhead: true));
        return standing.Concat(ahead.Take(roster.Capacity / 2 - options.SpareWorkers));
    }

    private bool MakeRoom(Func<bool> evict)
    {
        while (!roster.HasRoom)
        {
            if (!evict())
            {
                return false;
            }
        }

        return true;
    }
}
