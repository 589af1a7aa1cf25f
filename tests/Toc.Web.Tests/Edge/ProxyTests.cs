using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Connections;
using Toc.Sandbox.Pool;
using Toc.Web.Hosting;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Edge;

public sealed partial class ProxyTests
{
    // These addresses are reserved for documentation, and appear only as text in a header.
    [Theory]
    [InlineData("", "127.0.0.1")]
    [InlineData("192.0.2.0/24", "127.0.0.1")]
    [InlineData("127.0.0.1", "192.0.2.7")]
    [InlineData("127.0.0.0/8, 192.0.2.7", "198.51.100.1")]
    public async Task A_forwarded_address_is_believed_as_far_back_as_the_proxies_are_trusted(string trusted, string client)
    {
        await using var server = await PlaygroundServer.ListenAsync(("TrustedProxies", trusted));

        await server.GetAsync("probe", ("X-Forwarded-For", "203.0.113.9, 198.51.100.1, 192.0.2.7"));

        await server.WaitForLogAsync("GET /probe");
        Assert.Contains($" {client} GET /probe", server.Log, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ASPNETCORE_FORWARDEDHEADERS_ENABLED")]
    [InlineData("DOTNET_FORWARDEDHEADERS_ENABLED")]
    public async Task The_frameworks_switch_for_trusting_every_sender_is_ignored_with_a_warning(string variable)
    {
        await using var server = await PlaygroundServer.ListenAsync((variable, "true"));

        await server.GetAsync("probe", ("X-Forwarded-For", "192.0.2.7"));

        await server.WaitForLogAsync("GET /probe");
        Assert.Contains(" 127.0.0.1 GET /probe", server.Log, StringComparison.Ordinal);
        Assert.Contains("List your proxy in Playground__TrustedProxies", server.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_poll_ends_before_a_usual_proxy_gives_up_and_ours_waits_for_the_slowest_run()
    {
        const int UsualSeconds = 60;
        var (transports, limits) = (new HttpConnectionDispatcherOptions(), new SandboxOptions());
        ProgramServices.ConfigureTransports(transports);
        string nginx = File.ReadAllText(Repository.PathOf("deploy/nginx.conf"));
        int ours = int.Parse(ReadTimeout().Match(nginx).Groups[1].Value, CultureInfo.InvariantCulture);

        Assert.InRange(transports.LongPolling.PollTimeout.TotalSeconds, 1, Math.Min(UsualSeconds, ours) / 2);
        Assert.InRange(limits.QueueSeconds + limits.CompileSeconds + limits.RunSeconds, 1, ours / 2);
    }

    [Fact]
    public async Task Under_a_path_base_the_page_is_served_whether_or_not_the_proxy_strips_it()
    {
        await using var server = await PlaygroundServer.StartAsync(("PathBase", "/tools/play/"));

        Assert.Equal("/tools/play/", server.Address.AbsolutePath);
        foreach (string path in new[] { "/tools/play", "/tools/play/", "/tools/play/s/abc", "/s/abc" })
        {
            Assert.Contains("""<base href="/tools/play/">""", (await server.GetAsync(path)).Body, StringComparison.Ordinal);
        }

        Assert.Equal(HttpStatusCode.NotFound, (await server.GetAsync("/tools/player")).Status);
        Assert.DoesNotContain("X-Frame-Options", (await server.GetAsync("embed/abc")).Headers);
        var description = await server.GetAsync("openapi/v1.json");
        Assert.Equal("/tools/play", description.Json.GetProperty("servers")[0].GetProperty("url").GetString());
    }

    [GeneratedRegex(@"proxy_read_timeout (\d+)s;")]
    private static partial Regex ReadTimeout();
}
