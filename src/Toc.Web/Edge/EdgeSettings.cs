using System.Net;
using System.Text.RegularExpressions;
using Toc.Web.Settings;

namespace Toc.Web.Edge;

/// <summary>How the server is reached from outside.</summary>
/// <param name="PathBase">Empty, or a path such as <c>/play</c>.</param>
/// <param name="TrustedProxies">The only peers whose <c>X-Forwarded-*</c> headers count.</param>
/// <param name="AllowedOrigins">Pages that may use the hub, besides the server's own.</param>
internal sealed partial record EdgeSettings(string PathBase, IPNetwork[] TrustedProxies, Uri[] AllowedOrigins)
{
    public static EdgeSettings Read(SettingsReader settings) => new(
        settings.Value(nameof(PathBase), "", "a path such as /play", ParsePathBase),
        settings.List(nameof(TrustedProxies), "addresses or networks such as 10.0.0.0/8", ParseNetwork),
        settings.List(nameof(AllowedOrigins), "origins such as https://play.example.org", ParseOrigin));

    private static string ParsePathBase(string text) => PlainPath().IsMatch(text) ? text.TrimEnd('/') : throw new FormatException();

    private static IPNetwork ParseNetwork(string text) => IPNetwork.Parse(
        text.Contains('/', StringComparison.Ordinal) ? text : text + (text.Contains(':', StringComparison.Ordinal) ? "/128" : "/32"));

    private static Uri ParseOrigin(string text) =>
        new Uri(text) is { Scheme: "http" or "https", PathAndQuery: "/" } origin ? origin : throw new FormatException();

    [GeneratedRegex(@"^(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/?\z")]
    private static partial Regex PlainPath();
}
