using Microsoft.AspNetCore.Http.HttpResults;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;

namespace Toc.Web.Api;

internal sealed class RunEndpoints(WorkerPool pool, ProgramValidator validator, RunLimiter limiter, DebugService debugger)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Programs");
        MapProgram(api, "/run", RunAsync).WithName("Run").WithSummary("Compiles and runs a program.");
        MapProgram(api, "/compile", CompileAsync).WithName("Compile").WithSummary("Compiles a program without running it.");
        Refusing(api.MapPost("/format", FormatAsync)).Accepts<ProgramRequest>("application/json").Produces<FormatResponse>()
            .WithName("Format").WithSummary("Lays out a program's source files in their language's one style.");
        Refusing(api.MapPost("/debug", DebugAsync)).Accepts<DebugRequest>("application/json").Produces<DebugResponse>()
            .WithName("Debug").WithSummary("Moves to a step of a program's run, forwards or backwards, and shows the program there.");
        api.MapGet("/instructions", () => InstructionGuide.All).WithName("Instructions").WithSummary("Explains each IR instruction.");
        api.MapGet("/limits", Limits).WithName("Limits").WithSummary("Gives the limits that a program must keep to.");
    }

    private static LimitsResponse Limits(RequestLimits request, SandboxOptions sandbox) => new(
        request.SourceBytes, request.Files, request.StdinBytes, sandbox.OutputBytes, sandbox.RunSeconds);

    private static RouteHandlerBuilder Refusing(RouteHandlerBuilder route) => route
        .WithRefusals()
        .ProducesValidationProblem()
        .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge)
        .ProducesProblem(StatusCodes.Status429TooManyRequests)
        .ProducesProblem(StatusCodes.Status503ServiceUnavailable);

    private RouteHandlerBuilder MapProgram(RouteGroupBuilder api, string pattern, Serve serve) =>
        Refusing(api.MapPost(pattern, (HttpContext context, CancellationToken aborted) => AdmitAsync(context, serve, aborted)))
            .Accepts<RunRequest>("application/json")
            .Produces<RunResponse>();

    private async Task<JsonHttpResult<FormatResponse>> FormatAsync(HttpContext context, CancellationToken aborted)
    {
        string address = ClientAddress.Of(context);
        limiter.Count(address);
        var program = validator.Validate(await context.ReadBodyAsync(ApiJson.Default.ProgramRequest));
        var outcome = await pool.AnalyzeAsync(new(address, address), program, [new Format()], aborted);
        return TypedResults.Json(FormatResponse.Of(program, outcome), ApiJson.Everything);
    }

    private async Task<JsonHttpResult<DebugResponse>> DebugAsync(HttpContext context, CancellationToken aborted)
    {
        string address = ClientAddress.Of(context);
        limiter.Count(address);
        var request = await context.ReadBodyAsync(ApiJson.Default.DebugRequest);
        var outcome = await debugger.MoveAsync(new(address, address), validator.Validate(request), request, aborted);
        return TypedResults.Json(new DebugResponse(outcome), ApiJson.Everything);
    }

    private async Task<JsonHttpResult<RunResponse>> AdmitAsync(HttpContext context, Serve serve, CancellationToken aborted)
    {
        string address = ClientAddress.Of(context);
        limiter.Count(address);
        var request = await context.ReadBodyAsync(ApiJson.Default.RunRequest);
        var program = validator.Validate(request, request.Skip);
        var listings = ProgramValidator.ValidateEmit(request.Emit);
        var response = await serve(new(address, address), program, listings, ProgramValidator.ValidateSeed(request.Seed), aborted);
        return TypedResults.Json(response, ApiJson.Everything);
    }

    private async Task<RunResponse> RunAsync(
        Client client, SourceProgram program, List<Question> listings, long? seed, CancellationToken aborted)
    {
        var console = new CollectingConsole { Seed = seed };
        var outcome = await pool.RunAsync(client, program, listings, console, aborted);
        return RunResponse.Of(outcome, console.Stdout, console.Stderr);
    }

    private async Task<RunResponse> CompileAsync(
        Client client, SourceProgram program, List<Question> listings, long? _, CancellationToken aborted) =>
        RunResponse.Of(await pool.AnalyzeAsync(client, program, listings, aborted));

    private delegate Task<RunResponse> Serve(
        Client client, SourceProgram program, List<Question> listings, long? seed, CancellationToken aborted);
}
