using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hosting;

public sealed class TelemetryTests
{
    [Fact]
    public async Task Metrics_of_runs_queue_and_workers_reach_a_collector()
    {
        ConcurrentQueue<string> exports = [];
        await using var collector = LoopbackApplication.Create();
        collector.MapPost("/v1/metrics", async (Stream body) => exports.Enqueue(await new StreamReader(body).ReadToEndAsync()));
        await collector.StartAsync(TestContext.Current.CancellationToken);
        await using var server = await PlaygroundServer.StartAsync(
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "200"));

        await server.AssertRunsAsync();

        // Protocol Buffers hold names as plain UTF-8.
        string[] names = ["tocplay", "toc.job.duration", "toc.queue.length", "toc.workers.memory", "http.server.request.duration"];
        var missing = names.Where(name => !exports.Any(export => export.Contains(name, StringComparison.Ordinal)));
        await Eventually.HoldsAsync(() => !missing.Any(), () => $"Never exported: {string.Join(", ", missing)}");
    }
}
