using System.Collections.Concurrent;
using System.Net;
using Toc.Web.Snippets.Storage;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Snippets;

public sealed class SnippetFaultTests
{
    [Fact]
    public async Task Every_share_that_was_acknowledged_survives_a_kill_in_the_midst_of_others()
    {
        await using var server = await PlaygroundServer.StartAsync();
        ConcurrentDictionary<string, string> acknowledged = [];
        var writers = Task.WhenAll(Enumerable.Range(0, 4).Select(async writer =>
        {
            for (int count = 0; count < 2000; count++)
            {
                string text = $"// {writer} {count}";
                acknowledged[await server.ShareAsync(Samples.Program(text))] = text;
            }
        }));
        await Eventually.HoldsAsync(() => acknowledged.Count >= 20 || writers.IsCompleted, () => server.Log);

        await server.KillAsync();
        await Assert.ThrowsAnyAsync<HttpRequestException>(() => writers);
        await server.RestartAsync();

        Assert.InRange(acknowledged.Count, 20, int.MaxValue);
        foreach (var (id, text) in acknowledged)
        {
            Assert.Equal(text, await server.SharedTextAsync(id));
        }
    }

    [Fact]
    public async Task A_full_store_refuses_only_new_programs()
    {
        await using var server = await PlaygroundServer.StartAsync(("StoreMiB", "1"));
        string[] texts = [.. "abcde".Select(letter => new string(letter, 250_000))];
        string[] ids = await Task.WhenAll(texts[..4].Select(text => server.ShareAsync(Samples.Program(text))));

        (await server.PostAsync("api/snippets", Samples.Program(texts[4]))).Problem(HttpStatusCode.InsufficientStorage);

        Assert.Equal(texts[0], await server.SharedTextAsync(ids[0]));
        Assert.Equal(ids[0], await server.ShareAsync(Samples.Program(texts[0])));
        Assert.Equal(HttpStatusCode.OK, (await server.GetAsync("healthz")).Status);
        await server.AssertRunsAsync();
    }

    [Fact]
    public async Task While_the_store_is_down_programs_run_and_afterwards_sharing_comes_back()
    {
        await using var server = await PlaygroundServer.StartAsync();
        string id = await server.ShareAsync(Samples.Program());
        string database = Path.Combine(server.DataDirectory, SqliteDatabase.FileName);
        File.Move(database, database + ".away");
        Directory.CreateDirectory(database);

        var refusal = await server.PostAsync("api/snippets", Samples.Program("// new"));

        Assert.DoesNotContain(server.DataDirectory, refusal.Problem(HttpStatusCode.ServiceUnavailable), StringComparison.Ordinal);
        Assert.Contains("Retry-After", refusal.Headers);
        (await server.GetAsync($"api/snippets/{id}")).Problem(HttpStatusCode.ServiceUnavailable);
        Assert.Contains("store", (await server.GetAsync("healthz")).Problem(HttpStatusCode.ServiceUnavailable), StringComparison.Ordinal);
        Assert.Equal(1, (await Tocplay.Command("health", server.Address.ToString()).RunAsync()).ExitCode);
        await server.AssertRunsAsync();

        Directory.Delete(database);
        File.Move(database + ".away", database);
        Assert.Equal(Samples.Hello, await server.SharedTextAsync(id));
        Assert.Equal("Healthy\n", (await Tocplay.Command("health", server.Address.ToString()).RunAsync()).Succeeded());
    }

    [Fact]
    public async Task A_server_starts_without_its_database_and_keeps_the_password_out_of_its_log()
    {
        await using var postgres = new PostgresServer();
        await postgres.InitializeAsync();
        string database = await postgres.CreateDatabaseAsync();
        await postgres.StopAsync();

        await using var server = await PlaygroundServer.ListenAsync(("ConnectionStrings__Postgres", database));
        await server.WaitForLogAsync("Sharing is off until PostgreSQL at 127.0.0.1");
        await server.AssertRunsAsync();
        await postgres.StartAsync();

        Assert.Equal(Samples.Hello, await server.SharedTextAsync(await server.ShareAsync(Samples.Program())));
        Assert.DoesNotContain(PostgresServer.Password, server.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task With_a_read_only_database_only_sharing_fails()
    {
        await using var postgres = new PostgresServer();
        await postgres.InitializeAsync();
        var database = ("ConnectionStrings__Postgres", await postgres.CreateDatabaseAsync());
        await using var server = await PlaygroundServer.StartAsync(database, ("Workers", "1"));
        string id = await server.ShareAsync(Samples.Program());
        await PostgresServer.SetReadOnlyAsync(database.Item2, true);

        var refusal = await server.PostAsync("api/snippets", Samples.Program("// new"));

        Assert.Equal(Samples.Hello, await server.SharedTextAsync(id));
        Assert.Equal(HttpStatusCode.OK, (await server.GetAsync("healthz")).Status);
        Assert.Contains(id, (await Tocplay.Command("snippets", "export").With(database).RunAsync()).Succeeded(), StringComparison.Ordinal);
        Assert.Contains("Existing links still open", refusal.Problem(HttpStatusCode.ServiceUnavailable), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_address_gets_its_shares_for_the_minute_and_no_more()
    {
        await using var server = await PlaygroundServer.StartAsync(("SharesPerMinute", "2"), ("TrustedProxies", "127.0.0.1"));
        string id = await server.ShareAsync(Samples.Program());
        await server.ShareAsync(Samples.Program());

        var refusal = await server.PostAsync("api/snippets", Samples.Program());

        refusal.Problem(HttpStatusCode.TooManyRequests);
        Assert.Equal("60", refusal.Headers["Retry-After"]);
        Assert.Equal(Samples.Hello, await server.SharedTextAsync(id));
        var neighbour = await server.PostAsync("api/snippets", Samples.Program(), ("X-Forwarded-For", "192.0.2.1"));
        Assert.Equal(HttpStatusCode.Created, neighbour.Status);
    }
}
