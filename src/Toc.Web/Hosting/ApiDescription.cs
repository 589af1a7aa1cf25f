using Toc.Web.Edge;

namespace Toc.Web.Hosting;

internal static class ApiDescription
{
    public static void AddApiDescription(this IServiceCollection services) => services.AddOpenApi(options =>
        options.AddDocumentTransformer((document, context, _) =>
        {
            document.Info.Title = "Toc Playground";
            document.Info.Description = "Compiles, runs and shares toc, Tomo and TOM programs.";

            // Relative, so that it holds through any proxy and does not echo the Host header.
            string pathBase = context.ApplicationServices.GetRequiredService<EdgeSettings>().PathBase;
            document.Servers = [new() { Url = pathBase.Length > 0 ? pathBase : "/" }];
            return Task.CompletedTask;
        }));
}
