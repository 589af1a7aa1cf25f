using Microsoft.AspNetCore.SignalR;
using Toc.Web.Admission;

namespace Toc.Web.Hub;

/// <summary>Stands before every hub method: counts the call, and turns a refusal into an error that keeps the connection.</summary>
internal sealed partial class HubGate(RequestLimits limits, ILogger<PlaygroundHub> logger) : IHubFilter, IDisposable
{
    private readonly MinuteLimiter _messages = new(limits.MessagesPerMinute, "messages");
    private readonly MinuteLimiter _moves = new(limits.MovesPerMinute, "moves");

    public async ValueTask<object?> InvokeMethodAsync(
        HubInvocationContext invocationContext, Func<HubInvocationContext, ValueTask<object?>> next)
    {
        try
        {
            // These only ever free the server of what it holds.
            if (invocationContext.HubMethodName is not (nameof(PlaygroundHub.Stop) or nameof(PlaygroundHub.More)))
            {
                var limiter = invocationContext.HubMethodName == nameof(PlaygroundHub.Debug) ? _moves : _messages;
                limiter.Count(invocationContext.Context.ConnectionId);
            }

            return invocationContext.HubMethodArguments[0] is null
                ? throw RefusedException.Invalid("message", "must be an object")
                : await next(invocationContext);
        }
        catch (Exception exception) when (Refusals.Of(exception) is { } refusal)
        {
            throw new HubException(refusal.Message);
        }
        catch (Exception exception) when (exception is not HubException)
        {
            Failed(exception, invocationContext.HubMethodName);
            throw;
        }
    }

    public void Dispose()
    {
        _messages.Dispose();
        _moves.Dispose();
    }

    [LoggerMessage(LogLevel.Error, "The hub's {Method:l} failed")]
    private partial void Failed(Exception exception, string method);
}
