using System.Globalization;
using Serilog;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;
using Toc.Web.Settings;
using ILogger = Microsoft.Extensions.Logging.ILogger;

namespace Toc.Web.Hosting;

/// <summary>Structured logs. They say who asked for what and how it went, and never hold a body or a query.</summary>
internal static partial class Logging
{
    private const string TextTemplate = "{Timestamp:yyyy-MM-dd HH:mm:ss} {Level:u3} {Message:j}{NewLine}{Exception}";
    private const int LongestPath = 200;

    public enum LogFormat
    {
        Text,
        Json,
    }

    public static void AddPlaygroundLogging(this IServiceCollection services, SettingsReader settings)
    {
        var format = settings.Choice(nameof(LogFormat), LogFormat.Text);
        var level = settings.Choice("LogLevel", LogEventLevel.Information);
        ITextFormatter formatter = format == LogFormat.Json
            ? new RenderedCompactJsonFormatter()
            : new MessageTemplateTextFormatter(TextTemplate, CultureInfo.InvariantCulture);

        services.AddSerilog(logger => logger
            .MinimumLevel.Is(level)
            // Below warnings the framework logs queries and hub arguments, which hold users' source.
            .MinimumLevel.Override("Microsoft", level > LogEventLevel.Warning ? level : LogEventLevel.Warning)

            // It logs each refused hub call as an error with a stack trace. HubGate logs the real failures.
            .MinimumLevel.Override("Microsoft.AspNetCore.SignalR.Internal.DefaultHubDispatcher", LogEventLevel.Fatal)
            // The command line reports this in one line; the framework would add a page of stack.
            .Filter.ByExcluding(entry => entry.MessageTemplate.Text == "Hosting failed to start")
            .WriteTo.Console(formatter));
    }

    public static void UseRequestLogging(this WebApplication app) => app.UseSerilogRequestLogging(options =>
    {
        options.MessageTemplate = "{Client:l} {Method:l} {Path:l} answered {Status} in {ElapsedMs:0.0} ms";
        options.GetLevel = (context, _, error) => (error, context.Response.StatusCode) switch
        {
            (not null, _) or (_, StatusCodes.Status500InternalServerError) => LogEventLevel.Error,
            (_, > StatusCodes.Status500InternalServerError) => LogEventLevel.Warning,
            _ => context.Request.Path == HealthEndpoint.Path ? LogEventLevel.Debug : LogEventLevel.Information,
        };
        options.GetMessageTemplateProperties = (context, _, elapsedMs, status) =>
        [
            new("Client", new ScalarValue(context.Connection.RemoteIpAddress?.ToString() ?? "local")),
            new("Method", new ScalarValue(context.Request.Method)),
            new("Path", new ScalarValue(EscapedPath(context.Request))),
            new("Status", new ScalarValue(status)),
            new("ElapsedMs", new ScalarValue(elapsedMs)),
        ];
    });

    [LoggerMessage(LogLevel.Information, "Toc Playground is listening on {Address:l}{PathBase:l}")]
    public static partial void Listening(this ILogger logger, string address, string pathBase);

    [LoggerMessage(LogLevel.Warning, "Playground__{Name:l} is not a setting, and is ignored.{Hint:l}")]
    public static partial void UnknownSetting(this ILogger logger, string name, string hint);

    [LoggerMessage(LogLevel.Warning, "ASPNETCORE_FORWARDEDHEADERS_ENABLED is ignored. List your proxy in Playground__TrustedProxies.")]
    public static partial void ForwardedHeadersIgnored(this ILogger logger);

    // Escaped again, or a path holding %0A could forge a line of the log.
    private static string EscapedPath(HttpRequest request)
    {
        string path = (request.PathBase + request.Path).ToUriComponent();
        return path.Length > LongestPath ? path[..LongestPath] + "..." : path;
    }
}
