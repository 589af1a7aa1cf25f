using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Hub;
using Toc.Web.Settings;

namespace Toc.Web.Hosting;

/// <summary>Everything that compiles and runs programs: the sandbox, the hub and their part of the HTTP API.</summary>
internal static class ProgramServices
{
    /// <summary>Beyond a connection's analyses and moves, so that Input and Stop always get through.</summary>
    private const int SpareInvocations = 4;

    public static void AddPrograms(this IServiceCollection services, SettingsReader settings)
    {
        var limits = settings.RequestLimits();
        services.AddSingleton(limits);
        services.AddSingleton(settings.SandboxOptions());
        services.AddSingleton(SandboxLifetime.CreatePool);
        services.AddHostedService<SandboxLifetime>();
        services.AddSingleton<ProgramValidator>();
        services.AddSingleton<RunLimiter>();
        services.AddSingleton<DebugService>();
        services.AddSingleton<RunEndpoints>();
        services.AddSingleton<Visitors>();
        services.AddSingleton<Backlog>();
        services.AddSingleton<HubGate>();

        var signalR = services.AddSignalR(hub =>
        {
            hub.MaximumReceiveMessageSize = limits.MessageBytes;
            hub.MaximumParallelInvocationsPerClient = Visitor.MaxAnalyses + MoveQueue.MaxMoves + SpareInvocations;
            hub.AddFilter<HubGate>();
        });
        signalR.AddJsonProtocol(json => json.PayloadSerializerOptions = ApiJson.Everything);
        services.AddHostedService<Rehearsal>();
    }

    public static void MapPrograms(this IEndpointRouteBuilder routes)
    {
        routes.ServiceProvider.GetRequiredService<RunEndpoints>().Map(routes);
        routes.MapHub<PlaygroundHub>("/hub", ConfigureTransports);
    }

    /// <summary>Most proxies give up on a request after 60 s, and take the node to be down. The framework holds a poll for 90.</summary>
    public static void ConfigureTransports(HttpConnectionDispatcherOptions transports) =>
        transports.LongPolling.PollTimeout = TimeSpan.FromSeconds(25);
}
