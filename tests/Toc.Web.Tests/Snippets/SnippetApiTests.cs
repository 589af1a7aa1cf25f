using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Snippets;

public sealed class SnippetApiTests(DefaultServer fixture) : IClassFixture<DefaultServer>
{
    private PlaygroundServer Server => fixture.Server;

    [Fact]
    public async Task A_program_comes_back_unchanged_from_the_address_in_the_reply()
    {
        var program = new
        {
            language = "toc",
            files = new[] { new { name = "z.toc", text = "\uFEFF</script>\r\n\0\t\U0001F600e\u0301" }, new { name = "a/é", text = "" } },
            stdin = "\u2028'\"\\",
            args = new[] { "", "two words" },
        };

        var created = await Server.PostAsync("api/snippets", program);
        var opened = await Server.GetAsync(created.Headers["Location"]);

        Assert.Equal(HttpStatusCode.Created, created.Status);
        Assert.Matches("^[A-Za-z0-9]{11}$", created.Json.GetProperty("id").GetString());
        Assert.True(JsonElement.DeepEquals(JsonSerializer.SerializeToElement(program), opened.Json), opened.Body);
        Assert.StartsWith("application/json", opened.Headers["Content-Type"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Equal_programs_share_an_id_however_they_are_spelt()
    {
        string plain = await ShareAsync("""{"language": "toc", "files": [{"name": "a", "text": "x"}]}""");
        string full = await ShareAsync("""{"args": [], "stdin": "", "files": [{"text": "\u0078", "name": "a"}], "language": "toc"}""");

        Assert.Equal(plain, full);
    }

    [Fact]
    public async Task Moving_text_from_one_field_to_another_gives_another_id()
    {
        string[] variants =
        [
            """ "files": [{"name": "a", "text": "bc"}] """,
            """ "files": [{"name": "ab", "text": "c"}] """,
            """ "files": [{"name": "a", "text": "b"}], "stdin": "c" """,
            """ "files": [{"name": "a", "text": "b"}], "args": ["c"] """,
            """ "files": [{"name": "a", "text": "b"}], "args": ["c", ""] """,
            """ "files": [{"name": "a", "text": "b"}, {"name": "c", "text": ""}] """,
        ];

        Assert.Distinct(await Task.WhenAll(variants.Select(fields => ShareAsync($$"""{"language": "toc", {{fields}} }"""))));
    }

    [Theory]
    [InlineData("00000000000")]
    [InlineData("short")]
    [InlineData("'%20OR%201=1--")]
    public async Task An_unknown_id_is_not_found(string id) =>
        (await Server.GetAsync($"api/snippets/{id}")).Problem(HttpStatusCode.NotFound);

    [Theory]
    [InlineData("""{"language": "cobol", "files": [{"name": "a", "text": ""}]}""", "'language'")]
    [InlineData("""{"language": "toc", "files": [{"name": "../a", "text": ""}]}""", "'files[0].name'")]
    [InlineData("""{"language": "toc", "files": [{"name": "a", "text": ""}], "args": 3}""", "'args'")]
    public async Task A_bad_program_is_refused_by_field(string json, string field)
    {
        var reply = await Server.PostAsync("api/snippets", JsonNode.Parse(json));

        reply.Problem(HttpStatusCode.BadRequest);
        Assert.StartsWith(field, reply.Json.GetProperty("detail").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_limit_on_source_is_that_of_a_run()
    {
        await Server.ShareAsync(Samples.Program(new('x', 256 << 10)));

        (await Server.PostAsync("api/snippets", Samples.Program(new('x', (256 << 10) + 1)))).Problem(HttpStatusCode.RequestEntityTooLarge);
    }

    private Task<string> ShareAsync(string json) => Server.ShareAsync(JsonNode.Parse(json)!);
}
