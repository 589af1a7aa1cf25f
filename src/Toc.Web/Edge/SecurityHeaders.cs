namespace Toc.Web.Edge;

internal static class SecurityHeaders
{
    // Monaco positions everything with inline styles and draws its squiggles with data: images. Scripts get no such exception.
    private const string Policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "object-src 'none'; base-uri 'self'; form-action 'none'";

    public static void UseSecurityHeaders(this IApplicationBuilder app) => app.Use((context, next) =>
    {
        bool isEmbed = context.Request.Path.StartsWithSegments("/embed");

        // Added at the last moment, because the exception handler clears whatever was set before it.
        context.Response.OnStarting(() =>
        {
            Add(context.Response.Headers, isEmbed);
            return Task.CompletedTask;
        });
        return next(context);
    });

    private static void Add(IHeaderDictionary headers, bool mayBeFramed)
    {
        headers.ContentSecurityPolicy = mayBeFramed ? Policy : Policy + "; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Permissions-Policy"] = "camera=(), geolocation=(), microphone=()";
        if (!mayBeFramed)
        {
            headers.XFrameOptions = "DENY";
            headers["Cross-Origin-Resource-Policy"] = "same-origin";
        }
    }
}
