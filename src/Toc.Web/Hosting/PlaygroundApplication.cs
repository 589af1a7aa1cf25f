using Toc.Web.Admission;
using Toc.Web.Edge;
using Toc.Web.Page;
using Toc.Web.Settings;
using Toc.Web.Snippets;

namespace Toc.Web.Hosting;

/// <summary>Puts the server together from its parts.</summary>
internal static class PlaygroundApplication
{
    public static WebApplication Create(string? urls)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ContentRootPath = AppContext.BaseDirectory,
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        });
        var settings = new SettingsReader(builder.Configuration);
        var edge = EdgeSettings.Read(settings);
        bool wasTrustingEveryone = builder.Configuration.DistrustUnlistedProxies();
        builder.ListenOn(urls);
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);

        builder.Services.AddSingleton(edge);
        builder.Services.AddCors();
        builder.Services.AddResponseCompression(compression => compression.EnableForHttps = true);
        builder.Services.AddPlaygroundLogging(settings);
        builder.Services.AddTelemetry(builder.Configuration);
        builder.Services.AddProblemDetails(problems => problems.CustomizeProblemDetails = Refusals.ExplainMediaType);
        builder.Services.AddApiDescription();
        builder.Services.AddPrograms(settings);
        builder.Services.AddSnippets(settings);

        var app = builder.Build();
        foreach (var (name, meant) in settings.Unknown)
        {
            app.Logger.UnknownSetting(name, meant is null ? "" : $" Did you mean Playground__{meant}?");
        }

        if (wasTrustingEveryone)
        {
            app.Logger.ForwardedHeadersIgnored();
        }

        app.UseProxies(edge);
        app.UseRequestLogging();
        app.UseSecurityHeaders();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseOriginCheck("/hub", edge.AllowedOrigins);
        // The one large reply that is the same for everyone, and that a first visit may need.
        app.UseWhen(context => context.Request.Path == "/api/instructions", guide => guide.UseResponseCompression());
        app.UseRouting();

        app.MapPage(edge.PathBase);
        app.MapPrograms();
        app.MapSnippets();
        app.MapHealth();
        app.MapOpenApi();
        return app;
    }
}
