namespace Toc.Web.Tests.Hosting;

public sealed class LoggingTests
{
    [Fact]
    public async Task A_request_is_logged_on_one_line_without_its_query()
    {
        await using var server = await PlaygroundServer.StartAsync();

        await server.Client.GetAsync("nowhere%0Aforged?code=secret", TestContext.Current.CancellationToken);

        await server.WaitForLogAsync("GET /nowhere%0Aforged answered 404");
        Assert.DoesNotContain("secret", server.Log, StringComparison.Ordinal);
    }
}
