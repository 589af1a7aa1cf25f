using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hosting;

public sealed class LoggingTests
{
    [Fact]
    public async Task A_request_is_logged_on_one_line_and_a_mistyped_setting_is_pointed_out()
    {
        await using var server = await PlaygroundServer.StartAsync(("RunSecond", "1"), ("runseconds", "1"));

        await server.GetAsync("nowhere%0Aforged");

        await server.WaitForLogAsync("GET /nowhere%0Aforged answered 404");
        string warning = Assert.Single(server.Log.Split('\n'), line => line.Contains("not a setting", StringComparison.Ordinal));
        Assert.EndsWith("Playground__RunSecond is not a setting, and is ignored. Did you mean Playground__RunSeconds?", warning);
    }

    [Fact]
    public async Task Even_the_fullest_log_is_structured_and_holds_nothing_of_a_program()
    {
        const string Secret = "my_secret";
        await using var server = await PlaygroundServer.StartAsync(("LogFormat", "json"), ("LogLevel", "verbose"));

        await server.ShareAsync(Samples.Program($"// {Secret}"));
        await server.PostAsync("api/run", Samples.Program(Samples.Hello.Replace("hello", Secret, StringComparison.Ordinal)));
        await server.PostAsync("api/compile", Samples.Program($"x := {Secret};"));
        await server.PostAsync("api/run", new { language = Secret, files = Secret });
        await server.GetAsync($"last?code={Secret}");

        await server.WaitForLogAsync("GET /last");
        Assert.DoesNotContain(Secret, server.Log, StringComparison.Ordinal);
        var entries = server.Log.Split('\n').Select(line => JsonElement.Parse(line));
        var share = Assert.Single(entries, entry => entry.TryGetProperty("Path", out var path) && path.ValueEquals("/api/snippets"));
        Assert.Equal(201, share.GetProperty("Status").GetInt32());
        Assert.Equal("127.0.0.1", share.GetProperty("Client").GetString());
    }
}
