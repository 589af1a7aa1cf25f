using System.Net;
using Toc.Web.Admission;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Admission;

public sealed class RateTests
{
    [Fact]
    public async Task Runs_and_http_compiles_share_an_addresss_allowance_and_typing_is_free()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("RunsPerMinute", "3"), ("Workers", "1")]);
        await using var hub = await HubClient.ConnectAsync(server);

        await hub.RunAsync(1, Programs.Hello);
        await hub.CallAsync("Stop", new { revision = 1 });
        Assert.Equal(HttpStatusCode.OK, (await server.PostAsync("api/run", Programs.Hello)).Status);
        Assert.Equal(HttpStatusCode.OK, (await server.PostAsync("api/compile", Programs.Hello)).Status);

        var refused = await server.PostAsync("api/run", Programs.Hello);
        refused.Problem(HttpStatusCode.TooManyRequests);
        Assert.Equal("60", refused.Headers["Retry-After"]);
        Assert.Equal("Too many runs: the limit is 3 a minute.", await HubClient.RefusalAsync(hub.RunToEndAsync(Programs.Hello)));
        Assert.Equal("ok", (await hub.CallAsync("Analyze", new { program = Programs.Hello })).Text("status"));
    }

    [Fact]
    public async Task By_default_a_hundred_at_one_address_can_each_run_ten_times_and_share_twice_in_a_minute()
    {
        // An empty setting is the default. A request is counted before it is read, so these need not be programs.
        await using var server = await PlaygroundServer.ListenAsync(("RunsPerMinute", ""), ("SharesPerMinute", ""), ("Workers", "1"));

        foreach (string route in Enumerable.Repeat("api/run", 1000).Concat(Enumerable.Repeat("api/snippets", 200)))
        {
            Assert.Equal(HttpStatusCode.BadRequest, (await server.PostAsync(route, new { })).Status);
        }
    }

    [Fact]
    public async Task Connections_and_their_messages_are_capped()
    {
        await using var server = await PlaygroundServer.ListenAsync(
            ("ConnectionsPerAddress", "2"), ("MessagesPerMinute", "2"), ("Workers", "1"));
        await using var first = await HubClient.ConnectAsync(server);
        await using var second = await HubClient.ConnectAsync(server);
        object message = new { revision = 1 };

        await Task.WhenAll(first.CallAsync("Input", message), first.CallAsync("Input", message), second.CallAsync("Input", message));
        Assert.Equal("Too many messages: the limit is 2 a minute.", await HubClient.RefusalAsync(first.CallAsync("Input", message)));
        await first.CallAsync("Stop", message);

        await using var third = await HubClient.ConnectAsync(server);
        Assert.EndsWith("Too many connections from your address: the limit is 2.", await third.Closed, StringComparison.Ordinal);

        await first.DisposeAsync();
        await Eventually.HoldsAsync(async () => await Record.ExceptionAsync(VisitAsync) is null, () => "The place was never freed.");

        async Task VisitAsync()
        {
            await using var visitor = await HubClient.ConnectAsync(server);
            await visitor.CallAsync("Stop", message);
        }
    }

    [Fact]
    public async Task With_every_worker_taken_the_answer_is_busy()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("Workers", "1"), ("QueueSeconds", "0.2")]);
        await using var holder = await HubClient.ConnectAsync(server);
        await using var other = await HubClient.ConnectAsync(server);
        await (await holder.RunAsync(1, Programs.Sleeper(100))).UntilItSaysAsync("begun");

        var refused = await server.PostAsync("api/run", Programs.Hello);

        refused.Problem(HttpStatusCode.ServiceUnavailable);
        Assert.Equal("2", refused.Headers["Retry-After"]);
        Assert.Equal("The server is busy. Try again in a moment.", await HubClient.RefusalAsync(other.RunToEndAsync(Programs.Hello)));
    }

    [Theory]
    [InlineData("192.0.2.7", "192.0.2.7")]
    [InlineData("::ffff:192.0.2.7", "192.0.2.7")]
    [InlineData("2001:db8:1:2:aaaa:bbbb:cccc:dddd", "2001:db8:1:2::/64")]
    public void One_subscriber_is_one_address(string address, string counted) =>
        Assert.Equal(counted, ClientAddress.Of(IPAddress.Parse(address)));
}
