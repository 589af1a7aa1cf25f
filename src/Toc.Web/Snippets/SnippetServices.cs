using Toc.Web.Settings;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

internal static class SnippetServices
{
    public static void AddSnippets(this IServiceCollection services, SettingsReader reader)
    {
        var settings = SnippetSettings.Read(reader);
        services.AddSingleton(settings);
        services.AddSingleton<ISnippetStore>(_ => settings.CreateStore());
        services.AddSingleton<SnippetLibrary>();
        services.AddSingleton<ShareLimiter>();
        services.AddSingleton<SnippetEndpoints>();
    }

    public static void MapSnippets(this IEndpointRouteBuilder routes) =>
        routes.ServiceProvider.GetRequiredService<SnippetEndpoints>().Map(routes);
}
