using System.Globalization;
using Serilog;
using Serilog.Events;

namespace Toc.Web.Hosting;

/// <summary>Structured logs. They say who asked for what and how it went, and never hold a body or a query.</summary>
internal static partial class Logging
{
    private const int LongestPath = 200;

    public static void AddPlaygroundLogging(this IServiceCollection services, IConfiguration configuration) =>
        services.AddSerilog(logger => logger
            .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
            .ReadFrom.Configuration(configuration)
            .WriteTo.Console(formatProvider: CultureInfo.InvariantCulture));

    public static void UseRequestLogging(this WebApplication app) => app.UseSerilogRequestLogging(options =>
    {
        options.MessageTemplate = "{Client:l} {Method:l} {Path:l} answered {Status} in {ElapsedMs:0.0} ms";
        options.GetMessageTemplateProperties = (context, _, elapsedMs, status) =>
        [
            new("Client", new ScalarValue(context.Connection.RemoteIpAddress?.ToString() ?? "local")),
            new("Method", new ScalarValue(context.Request.Method)),
            new("Path", new ScalarValue(EscapedPath(context.Request))),
            new("Status", new ScalarValue(status)),
            new("ElapsedMs", new ScalarValue(elapsedMs)),
        ];
    });

    [LoggerMessage(LogLevel.Information, "Toc Playground is listening on {Address:l}")]
    public static partial void Listening(this Microsoft.Extensions.Logging.ILogger logger, string address);

    // Escaped again, or a path holding %0A could forge a line of the log.
    private static string EscapedPath(HttpRequest request)
    {
        string path = (request.PathBase + request.Path).ToUriComponent();
        return path.Length > LongestPath ? path[..LongestPath] + "..." : path;
    }
}
