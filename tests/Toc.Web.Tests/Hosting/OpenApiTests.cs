using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hosting;

public sealed class OpenApiTests(DefaultServer fixture) : IClassFixture<DefaultServer>
{
    [Theory]
    [InlineData("/api/run", "post", "200 400 413 429 503")]
    [InlineData("/api/compile", "post", "200 400 413 429 503")]
    [InlineData("/api/format", "post", "200 400 413 429 503")]
    [InlineData("/api/debug", "post", "200 400 413 429 503")]
    [InlineData("/api/snippets", "post", "201 400 413 429 503 507")]
    [InlineData("/api/snippets/{id}", "get", "200 404 503")]
    [InlineData("/healthz", "get", "200 503")]
    public async Task A_route_is_described_with_its_replies(string path, string method, string statuses)
    {
        var operation = (await DocumentAsync()).GetProperty("paths").GetProperty(path).GetProperty(method);

        Assert.Equal(statuses.Split(' '), Names(operation.GetProperty("responses")).Order());
    }

    [Fact]
    public async Task The_schemas_say_what_a_request_needs_and_cover_a_real_reply()
    {
        var schemas = (await DocumentAsync()).GetProperty("components").GetProperty("schemas");
        var request = schemas.GetProperty("RunRequest");
        var reply = await fixture.Server.PostAsync("api/run", Samples.Program());

        Assert.Equal(["files", "language"], Texts(request.GetProperty("required")));
        Assert.Equal(["toc", "tom", "tomo"], Texts(request.GetProperty("properties").GetProperty("language").GetProperty("enum")));
        Assert.Empty(Names(reply.Json).Except(Names(schemas.GetProperty("RunResponse").GetProperty("properties"))));
    }

    private static IEnumerable<string> Names(JsonElement map) => map.EnumerateObject().Select(property => property.Name);

    private static IEnumerable<string?> Texts(JsonElement list) => list.EnumerateArray().Select(item => item.GetString()).Order();

    private async Task<JsonElement> DocumentAsync() => (await fixture.Server.GetAsync("openapi/v1.json")).Json;
}
