using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using Toc.Web.Settings;

namespace Toc.Web.Hosting;

internal static class Telemetry
{
    private const string EndpointSetting = "OTEL_EXPORTER_OTLP_ENDPOINT";

    /// <summary>Exports metrics if a collector is named. All else is left to OpenTelemetry's standard <c>OTEL_*</c> settings.</summary>
    public static void AddTelemetry(this IServiceCollection services, IConfiguration configuration)
    {
        string? collector = configuration[EndpointSetting];
        if (string.IsNullOrEmpty(collector))
        {
            return;
        }

        // The exporter would ignore a malformed address without a word.
        if (!Uri.TryCreate(collector, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new UsageException($"{EndpointSetting} must be an address such as http://collector:4317.");
        }

        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("tocplay").AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics
                .AddMeter("Toc.*", "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Http.Connections", "System.Runtime")
                .AddOtlpExporter());
    }
}
