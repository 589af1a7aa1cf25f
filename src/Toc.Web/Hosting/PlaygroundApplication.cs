using Toc.Web.Edge;
using Toc.Web.Page;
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
        var edge = EdgeSettings.Read(new(builder.Configuration));
        builder.ListenOn(urls);
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);

        builder.Services.AddSingleton(edge);
        builder.Services.AddPlaygroundLogging(builder.Configuration);
        builder.Services.AddTelemetry(builder.Configuration);
        builder.Services.AddProblemDetails();
        builder.Services.AddApiDescription();
        builder.Services.AddPrograms(new(builder.Configuration));
        builder.Services.AddSnippets(builder.Configuration);

        var app = builder.Build();
        app.UseProxies(edge);
        app.UseRequestLogging();
        app.UseSecurityHeaders();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseOriginCheck("/hub", edge.AllowedOrigins);
        app.UseRouting();

        app.MapPage(edge.PathBase);
        app.MapPrograms();
        app.MapHealth();
        app.MapOpenApi();
        return app;
    }
}
