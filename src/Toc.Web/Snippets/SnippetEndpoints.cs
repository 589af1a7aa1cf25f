using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

internal static class SnippetEndpoints
{
    public static void AddSnippets(this IServiceCollection services, IConfiguration configuration)
    {
        var settings = SnippetSettings.Read(configuration);
        services.AddSingleton(settings);

        // Made now, so that a bad connection string stops the start; handed over by a factory, so that the container disposes it.
        var store = settings.CreateStore();
        services.AddSingleton<ISnippetStore>(_ => store);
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
