using System.Collections.Concurrent;
using System.Diagnostics.Metrics;

namespace Toc.Sandbox.Tests.Pool;

public sealed class MetricsTests
{
    [Fact]
    public async Task Runs_the_queue_and_workers_are_measured()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { Workers = 1 });
        ConcurrentBag<string> seen = [];
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == pool.Pool)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<double>((instrument, _, tags, _) => seen.Add(Describe(instrument, tags)));
        listener.SetMeasurementEventCallback<long>((instrument, _, tags, _) => seen.Add(Describe(instrument, tags)));
        listener.SetMeasurementEventCallback<int>((instrument, count, tags, _) => seen.Add($"{Describe(instrument, tags)} {count}"));
        listener.Start();

        var holder = await pool.OccupyAsync("ann");
        var queued = pool.Run("", "bob");
        listener.RecordObservableInstruments();
        await holder.StopAsync();
        await queued;

        HashSet<string> expected =
        [
            "toc.queue.length private 1", "toc.queue.wait private", "toc.workers private busy 1", "toc.workers.memory",
            "toc.workers.started", "toc.workers.ended killed", "toc.job.duration run toc Stopped", "toc.job.duration run toc Ok",
        ];
        Assert.Superset(expected, seen.ToHashSet());
    }

    private static string Describe(Instrument instrument, ReadOnlySpan<KeyValuePair<string, object?>> tags) =>
        string.Join(' ', tags.ToArray().Select(tag => tag.Value).Prepend(instrument.Name));
}
