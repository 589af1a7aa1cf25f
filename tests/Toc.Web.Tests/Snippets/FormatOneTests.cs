using System.Text.Json;
using Toc.Web.Snippets.Storage;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Snippets;

/// <summary>The fixtures are a database and an export of format 1, as the first release wrote them. Never make them again.</summary>
public sealed class FormatOneTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    public static string Database { get; } = Repository.PathOf("tests/Toc.Web.Tests/Snippets/Fixtures/format-1.db");

    public static string Export { get; } = Repository.PathOf("tests/Toc.Web.Tests/Snippets/Fixtures/format-1.jsonl");

    [Fact]
    public async Task The_links_of_an_old_database_open_and_sharing_again_gives_the_same_ids()
    {
        using var data = new TemporaryDirectory();
        File.Copy(Database, data.PathOf(SqliteDatabase.FileName));

        await AssertLinksOpenAsync(("DataDirectory", data.Root));
    }

    [Fact]
    public async Task An_old_database_moves_to_PostgreSQL_with_its_links()
    {
        using var data = new TemporaryDirectory();
        File.Copy(Database, data.PathOf(SqliteDatabase.FileName));
        var target = ("ConnectionStrings__Postgres", await postgres.CreateDatabaseAsync());

        string export = (await Tocplay.Command("snippets", "export").With(("DataDirectory", data.Root)).RunAsync()).Succeeded();
        (await Tocplay.Command("snippets", "import").With(target).RunAsync(export)).Succeeded();

        await AssertLinksOpenAsync(target);
    }

    private static async Task AssertLinksOpenAsync((string, string) store)
    {
        await using var server = await PlaygroundServer.StartAsync(store);
        var entries = File.ReadLines(Export).Select(line => JsonElement.Parse(line)).ToList();
        Assert.Equal(3, entries.Count);
        foreach (var entry in entries)
        {
            var (id, program) = (entry.GetProperty("id").GetString(), entry.GetProperty("program"));
            var opened = await server.GetAsync($"api/snippets/{id}");

            Assert.True(JsonElement.DeepEquals(program, opened.Json), opened.Body);
            Assert.Equal(id, await server.ShareAsync(program));
        }
    }
}
