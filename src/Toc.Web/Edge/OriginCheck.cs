namespace Toc.Web.Edge;

/// <summary>
/// Browsers let any page open a WebSocket to any server, so the hub itself has to turn other sites' pages away. They let no other
/// site's page read an answer over HTTP unasked, so the hub also has to say that the listed ones may.
/// </summary>
internal static class OriginCheck
{
    public static void UseOriginCheck(this IApplicationBuilder app, PathString path, Uri[] allowed) =>
        app.UseWhen(context => context.Request.Path.StartsWithSegments(path), hub => hub
            .Use((context, next) =>
                IsAllowed(context.Request.Headers.Origin, context.Request.Host, allowed) ? next(context) : RefuseAsync(context))

            // SignalR's client asks for credentials by default. The server has none to give away.
            .UseCors(policy => policy
                .SetIsOriginAllowed(origin => Uri.TryCreate(origin, UriKind.Absolute, out var page) && allowed.Contains(page))
                .AllowAnyMethod()
                .AllowAnyHeader()
                .AllowCredentials()));

    public static bool IsAllowed(string? origin, HostString host, Uri[] allowed)
    {
        // Only browsers send an origin, and any other client could claim whichever it liked.
        if (origin is null)
        {
            return true;
        }

        return Uri.TryCreate(origin, UriKind.Absolute, out var page) && (allowed.Contains(page) || IsServedBy(page, host));
    }

    private static Task RefuseAsync(HttpContext context)
    {
        const string Detail = "Pages from this origin may not use the hub. The host can list it in Playground__AllowedOrigins.";
        return TypedResults.Problem(Detail, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context);
    }

    // The scheme is not compared, nor the port if Host has none: proxies commonly end TLS and drop the port.
    private static bool IsServedBy(Uri page, HostString host) =>
        page.Host.Equals(host.Host, StringComparison.OrdinalIgnoreCase) && page.Port == (host.Port ?? page.Port);
}
