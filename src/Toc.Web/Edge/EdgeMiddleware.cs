using Microsoft.AspNetCore.HttpOverrides;

namespace Toc.Web.Edge;

internal static class EdgeMiddleware
{
    private const string TrustEveryone = "ForwardedHeaders_Enabled";

    /// <summary>Turns off the framework's switch for believing every sender's headers, which some platforms set unasked.</summary>
    /// <returns>Whether it was on.</returns>
    public static bool DistrustUnlistedProxies(this IConfiguration configuration)
    {
        bool wasOn = string.Equals(configuration[TrustEveryone], "true", StringComparison.OrdinalIgnoreCase);
        configuration[TrustEveryone] = "false";
        return wasOn;
    }

    /// <summary>Makes a request look as it did to the browser, so that everything after it can ignore proxies and sub-paths.</summary>
    public static void UseProxies(this IApplicationBuilder app, EdgeSettings settings)
    {
        // The middleware takes an empty list to mean that everyone is trusted.
        if (settings.TrustedProxies.Length > 0)
        {
            var options = new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
                ForwardLimit = null,
            };
            options.KnownProxies.Clear();
            options.KnownIPNetworks.Clear();
            foreach (var network in settings.TrustedProxies)
            {
                options.KnownIPNetworks.Add(network);
            }

            app.UseForwardedHeaders(options);
        }

        app.UsePathBase(settings.PathBase);
    }
}
