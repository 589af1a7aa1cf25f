using System.Diagnostics.Metrics;
using Toc.Sandbox.Protocol;
using Tag = System.Collections.Generic.KeyValuePair<string, object?>;

namespace Toc.Sandbox.Pool;

/// <summary>What the pool reports to whoever listens to the meter <c>Toc.Sandbox</c>.</summary>
internal sealed class PoolMetrics : IDisposable
{
    public const string MeterName = "Toc.Sandbox";

    private static readonly InstrumentAdvice<double> SecondsAdvice =
        new() { HistogramBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30] };

    private readonly Meter _meter;
    private readonly Histogram<double> _jobs;
    private readonly Histogram<double> _waits;
    private readonly Counter<long> _refusals;
    private readonly Counter<long> _starts;
    private readonly Counter<long> _ends;

    /// <param name="scope">Tells this pool's meter from another's in the same process.</param>
    public PoolMetrics(object scope)
    {
        _meter = new(new MeterOptions(MeterName) { Scope = scope });
        _jobs = _meter.CreateHistogram("toc.job.duration", "s", "Time that a run or an analysis held a worker.", null, SecondsAdvice);
        _waits = _meter.CreateHistogram("toc.queue.wait", "s", "Time that a request waited for a worker.", null, SecondsAdvice);
        _refusals = _meter.CreateCounter<long>("toc.queue.refused", "{request}", "Requests that were told the server is busy.");
        _starts = _meter.CreateCounter<long>("toc.workers.started", "{worker}", "Workers started.");
        _ends = _meter.CreateCounter<long>("toc.workers.ended", "{worker}", "Workers ended, by reason.");
    }

    public void Observe(Func<PoolState> state)
    {
        _meter.CreateObservableGauge("toc.queue.length", () => QueueLengths(state()), "{request}", "Requests waiting for a worker.");
        _meter.CreateObservableGauge("toc.workers", () => WorkerCounts(state()), "{worker}", "Workers alive.");
        _meter.CreateObservableGauge(
            "toc.workers.memory", () => state().Workers.Sum(worker => worker.ResidentBytes), "By", "Resident memory of all workers.");
    }

    public void JobDone(Job job, Verdict status, TimeSpan duration) => _jobs.Record(
        duration.TotalSeconds,
        new Tag("kind", job.Debug is not null ? "debug" : job.Mode == RunMode.CompileOnly ? "analysis" : "run"),
        new Tag("language", job.Program.Language),
        new Tag("status", status.ToString()));

    public void Waited(string lane, TimeSpan duration) => _waits.Record(duration.TotalSeconds, new Tag("lane", lane));

    public void Refused(string lane) => _refusals.Add(1, new Tag("lane", lane));

    public void WorkerStarted() => _starts.Add(1);

    public void WorkerEnded(string reason) => _ends.Add(1, new Tag("reason", reason));

    public void Dispose() => _meter.Dispose();

    private static IEnumerable<Measurement<int>> QueueLengths(PoolState state) =>
        [new(state.WaitingForShared, new Tag("lane", "shared")), new(state.WaitingForPrivate, new Tag("lane", "private"))];

    private static IEnumerable<Measurement<int>> WorkerCounts(PoolState state) => state.Workers
        .CountBy(worker => (worker.Role, worker.Activity))
        .Select(group => new Measurement<int>(group.Value, new Tag("role", group.Key.Role), new Tag("activity", group.Key.Activity)));
}
