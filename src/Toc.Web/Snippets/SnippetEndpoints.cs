using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

internal static class SnippetEndpoints
{
    public static void AddSnippets(this IServiceCollection services, IConfiguration configuration)
    {
        var settings = SnippetSettings.Read(configuration);
        services.AddSingleton(settings);
        services.AddSingleton<ISnippetStore>(_ => settings.CreateStore());
    }

    /// <summary>Migrates the store and logs how it is. The server runs programs whatever the answer.</summary>
    public static async Task CheckStoreAsync(this WebApplication app)
    {
        var store = app.Services.GetRequiredService<ISnippetStore>();
        int storeMiB = app.Services.GetRequiredService<SnippetSettings>().StoreMiB;
        try
        {
            long usedMiB = await store.UsedBytesAsync(CancellationToken.None) >> 20;
            app.Logger.StoreReady(store.Location, usedMiB, storeMiB);
        }
        catch (StoreUnavailableException error)
        {
            app.Logger.StoreUnavailable(store.Location, error.Message);
        }
    }
}
