namespace Toc.Web.Edge;

/// <summary>Browsers let any page open a WebSocket to any server, so the hub itself has to turn other sites' pages away.</summary>
internal static class OriginCheck
{
    public static void UseOriginCheck(this IApplicationBuilder app, PathString path, Uri[] allowed) => app.Use((context, next) =>
    {
        var request = context.Request;
        if (!request.Path.StartsWithSegments(path) || IsAllowed(request.Headers.Origin, request.Host, allowed))
        {
            return next(context);
        }

        const string Detail = "Pages from this origin may not use the hub. The host can list it in Playground__AllowedOrigins.";
        return TypedResults.Problem(Detail, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context);
    });

    public static bool IsAllowed(string? origin, HostString host, Uri[] allowed)
    {
        // Only browsers send an origin, and any other client could claim whichever it liked.
        if (origin is null)
        {
            return true;
        }

        return Uri.TryCreate(origin, UriKind.Absolute, out var page) && (allowed.Contains(page) || IsServedBy(page, host));
    }

    // The scheme is not compared, nor the port if Host has none: proxies commonly end TLS and drop the port.
    private static bool IsServedBy(Uri page, HostString host) =>
        page.Host.Equals(host.Host, StringComparison.OrdinalIgnoreCase) && page.Port == (host.Port ?? page.Port);
}
