using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hub;

public sealed class RehearsalTests
{
    [Fact]
    public async Task A_new_server_edits_in_each_language_and_then_serves_as_usual()
    {
        await using var server = await PlaygroundServer.StartAsync(("Rehearsals", "2"));

        await server.WaitForLogAsync("Warmed up on 6 edits");
        await server.AssertRunsAsync();
    }

    [Fact]
    public async Task A_visitor_ends_it()
    {
        await using var server = await PlaygroundServer.StartAsync(("Rehearsals", "1000000"));
        await using var visitor = await HubClient.ConnectAsync(server);

        await server.WaitForLogAsync("Warmed up on");
        Assert.Equal("ok", (await visitor.CallAsync("Analyze", new { program = Programs.Toc("main ::= fn() { }") })).Text("status"));
    }

    [Fact]
    public async Task It_does_not_hold_up_a_shutdown()
    {
        await using var server = await PlaygroundServer.StartAsync(("Rehearsals", "1000000"));
        await server.AssertRunsAsync();

        Assert.Equal(0, await server.TerminateAsync());
        Assert.DoesNotContain("Exception", server.Log, StringComparison.Ordinal);
    }
}
