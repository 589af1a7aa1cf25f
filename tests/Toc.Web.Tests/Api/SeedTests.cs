using System.Net;
using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

[Collection(SharedServer.Name)]
public sealed class SeedTests(SharedServer shared)
{
    private const string Dice = "use random\nsay(\"$(random.int64())\")\n";

    [Fact]
    public async Task Runs_differ_until_one_is_given_the_seed_that_another_reported()
    {
        var (first, second) = (await RunAsync(null), await RunAsync(null));

        var again = await RunAsync(SeedOf(first));

        Assert.NotEqual(first.Text("stdout"), second.Text("stdout"));
        Assert.Equal((SeedOf(first), first.Text("stdout")), (SeedOf(again), again.Text("stdout")));
    }

    [Fact]
    public async Task A_seed_means_the_same_to_the_hub_and_the_command_line()
    {
        const long Largest = 9_007_199_254_740_991;
        await using var hub = await HubClient.ConnectAsync(shared.Server);
        using var directory = new TemporaryDirectory();
        directory.Write("main.tm", Dice);
        string? expected = (await RunAsync(Largest)).Text("stdout");

        var run = new RunStream(1, await hub.StreamAsync("Run", new { revision = 1, program = Program(null), seed = Largest }));
        var done = await run.NextAsync("done");
        var command = await Tocplay.Command("run", "main.tm", "--seed", $"{Largest}").In(directory.Root).RunAsync();

        Assert.Equal((Largest, expected, expected), (SeedOf(done), run.Transcript, command.Succeeded()));
    }

    [Fact]
    public async Task A_run_that_is_stopped_still_reports_its_seed()
    {
        await using var hub = await HubClient.ConnectAsync(shared.Server);
        var run = await (await hub.RunAsync(1, Programs.Endless)).UntilItSaysAsync("begun");

        await hub.CallAsync("Stop", new { revision = 1 });

        var done = await run.NextAsync("done");
        Assert.Equal(("stopped", true), (done.Text("status"), SeedOf(done) > 0));
    }

    [Theory]
    [InlineData(-1L)]
    [InlineData(9_007_199_254_740_992)]
    [InlineData(1.5)]
    public async Task A_seed_that_JavaScript_could_not_hold_exactly_or_is_negative_is_refused(object seed)
    {
        var reply = await shared.Server.PostAsync("api/run", Program(seed));

        Assert.Contains("'seed'", reply.Json.Text("detail"), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.BadRequest, reply.Status);
    }

    private static object Program(object? seed) => new { language = "tomo", files = new[] { new { name = "main.tm", text = Dice } }, seed };

    private static long SeedOf(JsonElement reply) => reply.GetProperty("seed").GetInt64();

    private async Task<JsonElement> RunAsync(long? seed) => (await shared.Server.PostAsync("api/run", Program(seed))).Json;
}
