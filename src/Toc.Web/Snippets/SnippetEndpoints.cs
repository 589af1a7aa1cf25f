using Microsoft.AspNetCore.Http.HttpResults;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;

namespace Toc.Web.Snippets;

internal sealed record ShareResponse(string Id);

internal sealed class ShareLimiter(SnippetSettings settings) : MinuteLimiter(settings.SharesPerMinute, "shares");

internal sealed class SnippetEndpoints(SnippetLibrary library, ProgramValidator validator, ShareLimiter limiter)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        var snippets = routes.MapGroup("/api/snippets").WithTags("Snippets").WithRefusals()
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        snippets.MapPost("", ShareAsync)
            .WithName("Share")
            .WithSummary("Stores a program, durably before it answers. Equal programs get the same id.")
            .Accepts<ProgramRequest>("application/json")
            .ProducesValidationProblem()
            .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status429TooManyRequests)
            .ProducesProblem(StatusCodes.Status507InsufficientStorage);
        snippets.MapGet("/{id}", OpenAsync)
            .WithName("Open")
            .WithSummary("Gives a stored program.")
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    private async Task<Created<ShareResponse>> ShareAsync(HttpContext context, CancellationToken aborted)
    {
        limiter.Count(ClientAddress.Of(context));
        var program = validator.Validate(await context.ReadBodyAsync(ApiJson.Default.ProgramRequest));
        string id = await library.ShareAsync(program, aborted);
        return TypedResults.Created($"{context.Request.PathBase}/api/snippets/{id}", new ShareResponse(id));
    }

    private async Task<Ok<SourceProgram>> OpenAsync(string id, HttpResponse response, CancellationToken aborted)
    {
        // The content of an id never changes, but a takedown has to take effect.
        response.Headers.CacheControl = "no-cache";
        return TypedResults.Ok(await library.OpenAsync(id, aborted));
    }
}
