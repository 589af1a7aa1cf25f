using Toc.Sandbox.Pool;

namespace Toc.Web.Admission;

internal static class Refusals
{
    private static readonly TimeSpan BusyRetry = TimeSpan.FromSeconds(2);

    /// <summary>Lets these routes refuse a request by throwing <see cref="RefusedException"/>, or by finding the sandbox busy.</summary>
    public static T WithRefusals<T>(this T routes)
        where T : IEndpointConventionBuilder => routes.AddEndpointFilter(async (invocation, next) =>
        {
            try
            {
                return await next(invocation);
            }
            catch (Exception exception) when (Of(exception) is { } refusal)
            {
                return refusal.ToProblem(invocation.HttpContext.Response);
            }
        });

    /// <summary>Routing refuses the wrong type before our code sees it, and gives no reason. Plain <c>curl -d</c> gets this.</summary>
    public static void ExplainMediaType(ProblemDetailsContext context)
    {
        if (context.ProblemDetails.Status == StatusCodes.Status415UnsupportedMediaType)
        {
            context.ProblemDetails.Detail ??= RefusedException.NotJson().Message;
        }
    }

    /// <summary>Null for an exception that is a fault of ours.</summary>
    public static RefusedException? Of(Exception exception) => exception switch
    {
        RefusedException refusal => refusal,
        SandboxBusyException => new(StatusCodes.Status503ServiceUnavailable, exception.Message) { RetryAfter = BusyRetry },
        _ => null,
    };
}
