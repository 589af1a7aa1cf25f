using Toc.Web.Page;

namespace Toc.Web.Hosting;

/// <summary>Puts the server together from its parts.</summary>
internal static class PlaygroundApplication
{
    public const string DefaultAddress = "http://127.0.0.1:5080";

    public static WebApplication Create(string? urls)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ContentRootPath = AppContext.BaseDirectory,
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        });
        builder.WebHost.UseUrls(urls ?? builder.Configuration["urls"] ?? DefaultAddress);

        builder.Services.AddPlaygroundLogging(builder.Configuration);
        builder.Services.AddProblemDetails();

        var app = builder.Build();
        app.UseRequestLogging();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseRouting();

        app.MapPage(pathBase: "");
        app.MapGet("/healthz", () => "Healthy");
        return app;
    }
}
