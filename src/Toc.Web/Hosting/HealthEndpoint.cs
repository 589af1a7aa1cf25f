using Microsoft.AspNetCore.Http.HttpResults;
using Toc.Sandbox.Pool;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Hosting;

internal static class HealthEndpoint
{
    public const string Path = "/healthz";

    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(Path, CheckAsync)
            .WithTags("Server")
            .WithSummary("Answers 200 once a worker is warm and the snippet store answers.")
            .Produces<string>(contentType: "text/plain")
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        routes.MapMethods(Path, [HttpMethods.Head], CheckAsync).ExcludeFromDescription();
    }

    private static async Task<Results<ContentHttpResult, ProblemHttpResult>> CheckAsync(
        WorkerPool pool, ISnippetStore store, HttpContext context)
    {
        context.Response.Headers.CacheControl = "no-store";
        if (!pool.IsWarm)
        {
            return Unhealthy(pool.State.IsDraining ? "The server is shutting down." : "No worker is warm yet.");
        }

        try
        {
            await store.UsedBytesAsync(context.RequestAborted);
            return TypedResults.Text("Healthy");
        }
        catch (StoreUnavailableException)
        {
            return Unhealthy("The snippet store does not answer.");
        }
    }

    private static ProblemHttpResult Unhealthy(string reason) =>
        TypedResults.Problem(reason, statusCode: StatusCodes.Status503ServiceUnavailable);
}
