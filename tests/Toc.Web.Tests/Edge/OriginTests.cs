using System.Net;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Http;
using Toc.Web.Edge;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Edge;

public sealed class OriginTests
{
    [Theory]
    [InlineData(null, "play.example", true)]
    [InlineData("https://play.example", "PLAY.example", true)]
    [InlineData("https://play.example", "play.example:443", true)]
    [InlineData("https://play.example:8443", "play.example", true)]
    [InlineData("http://[::1]:5080", "[::1]:5080", true)]
    [InlineData("https://friend.example", "play.example", true)]
    [InlineData("http://friend.example", "play.example", false)]
    [InlineData("http://localhost:3000", "localhost:5080", false)]
    [InlineData("https://play.example.other.example", "play.example", false)]
    [InlineData("https://other.example, https://play.example", "play.example", false)]
    [InlineData("null", "play.example", false)]
    [InlineData("", "play.example", false)]
    public void An_origin_must_be_the_servers_own_or_listed(string? origin, string host, bool isAllowed) =>
        Assert.Equal(isAllowed, OriginCheck.IsAllowed(origin, new HostString(host), [new("https://friend.example")]));

    [Fact]
    public async Task The_hub_turns_another_sites_page_away_on_every_transport()
    {
        await using var server = await PlaygroundServer.StartAsync(("PathBase", "/play"), ("AllowedOrigins", "https://friend.example"));

        Assert.Equal(HttpStatusCode.SwitchingProtocols, await OpenSocketAsync(server, server.Address.GetLeftPart(UriPartial.Authority)));
        Assert.Equal(HttpStatusCode.SwitchingProtocols, await OpenSocketAsync(server, "https://friend.example"));
        Assert.Equal(HttpStatusCode.Forbidden, await OpenSocketAsync(server, "https://other.example"));
        foreach (string path in new[] { "hub/negotiate", "HUB/negotiate", "/hub/negotiate" })
        {
            (await server.PostAsync(path, null, ("Origin", "https://other.example"))).Problem(HttpStatusCode.Forbidden);
        }
    }

    [Fact]
    public async Task A_listed_origins_page_may_negotiate_and_poll_but_not_use_the_api()
    {
        const string Friend = "https://friend.example";
        await using var server = await PlaygroundServer.ListenAsync(("AllowedOrigins", Friend));
        Task<Reply> PreflightAsync(string path, string method, string origin = Friend) => server.Client.AskAsync(
            new(HttpMethod.Options, path),
            ("Origin", origin),
            ("Access-Control-Request-Method", method),
            ("Access-Control-Request-Headers", "x-requested-with,x-signalr-user-agent"));

        Reply[] preflights = [await PreflightAsync("hub/negotiate", "POST"), await PreflightAsync("hub?id=1", "DELETE")];
        var negotiation = await server.PostAsync("hub/negotiate", null, ("Origin", Friend));

        Assert.All(preflights, reply => Assert.Equal(
            "x-requested-with,x-signalr-user-agent", reply.Headers["Access-Control-Allow-Headers"]));
        Assert.All([.. preflights, negotiation], reply => Assert.Equal(
            (Friend, "true"), (reply.Headers["Access-Control-Allow-Origin"], reply.Headers["Access-Control-Allow-Credentials"])));
        Assert.Equal(HttpStatusCode.OK, negotiation.Status);
        Assert.DoesNotContain("Access-Control-Allow-Origin", (await PreflightAsync("hub", "GET", "https://other.example")).Headers);
        Assert.DoesNotContain("Access-Control-Allow-Origin", (await PreflightAsync("api/run", "POST")).Headers);
    }

    private static async Task<HttpStatusCode> OpenSocketAsync(PlaygroundServer server, string origin)
    {
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        socket.Options.SetRequestHeader("Origin", origin);
        var hub = new UriBuilder(new Uri(server.Address, "hub")) { Scheme = "ws" }.Uri;
        await Record.ExceptionAsync(() => socket.ConnectAsync(hub, TestContext.Current.CancellationToken));
        return socket.HttpStatusCode;
    }
}
