using Toc.Sandbox.Pool;
using Toc.Web.Hub;

namespace Toc.Web.Hosting;

/// <summary>Lets runs finish before the server stops. Meanwhile new ones are refused and the health check fails.</summary>
internal sealed partial class SandboxLifetime(
    WorkerPool pool,
    Visitors visitors,
    SandboxOptions options,
    IHostApplicationLifetime application,
    ILogger<WorkerPool> logger) : IHostedService
{
    private static readonly TimeSpan DeliveryTime = TimeSpan.FromSeconds(2);

    public static WorkerPool CreatePool(IServiceProvider services)
    {
        var logger = services.GetRequiredService<ILogger<WorkerPool>>();
        return new(services.GetRequiredService<SandboxOptions>(), fault => WorkerFailed(logger, fault));
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Not yet: a server that cannot listen says that and nothing else.
        application.ApplicationStarted.Register(() => Sized(logger, options.Workers, options.TotalMemoryMiB));
        if (!WorkerPool.IsConfined)
        {
            Unconfined(logger);
        }

        // SignalR resets its sockets on this same signal, which loses what a client has yet to read. Callbacks run one by one, the
        // last registered first, so this one has to block, and StopAsync would be too late.
        application.ApplicationStopping.Register(Drain);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    [LoggerMessage(LogLevel.Information, "Programs get up to {Workers} workers and {TotalMemoryMiB} MiB in all")]
    private static partial void Sized(ILogger logger, int workers, int totalMemoryMiB);

    [LoggerMessage(LogLevel.Warning, "{Fault:l}")]
    private static partial void WorkerFailed(ILogger logger, string fault);

    [LoggerMessage(LogLevel.Warning, "Workers are confined only on Linux. Here only the limits apply, so do not serve strangers.")]
    private static partial void Unconfined(ILogger logger);

    private void Drain()
    {
        if (!pool.DrainAsync().Wait(TimeSpan.FromSeconds(options.CompileSeconds + options.RunSeconds)))
        {
            pool.StopEverything();
        }

        SpinWait.SpinUntil(() => visitors.AreRunsDelivered, DeliveryTime);
        visitors.CloseAsync().Wait(DeliveryTime);
    }
}
