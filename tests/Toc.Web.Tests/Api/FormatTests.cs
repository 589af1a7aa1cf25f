using System.Net;
using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

[Collection(SharedServer.Name)]
public sealed class FormatTests(SharedServer shared)
{
    private static readonly object Program = new
    {
        language = "toc",
        files = new[]
        {
            new { name = "main.toc", text = "\uFEFFx::=undeclared+1;\r\ny::=2;" },
            new { name = "data.txt", text = "x::=1;" },
            new { name = "broken.toc", text = "x::=1;\ny::=;" },
            new { name = "lib/loose.toc", text = "z::=3;" },
        },
    };

    [Fact]
    public async Task Sources_are_formatted_and_the_rest_come_back_as_they_were()
    {
        var reply = (await shared.Server.PostAsync("api/format", Program)).Json;

        Assert.Equal(["files", "diagnostics"], reply.Names());
        AssertFormatted(reply);
    }

    [Fact]
    public async Task The_hub_gives_the_same_with_its_revision()
    {
        await using var hub = await HubClient.ConnectAsync(shared.Server);

        var reply = await hub.CallAsync("Format", new { revision = 7, program = Program });

        Assert.Equal(7, reply.Number("revision"));
        AssertFormatted(reply);
    }

    [Fact]
    public async Task A_request_without_files_is_refused() => Assert.Contains(
        "files", (await shared.Server.PostAsync("api/format", new { language = "toc" })).Problem(HttpStatusCode.BadRequest));

    private static void AssertFormatted(JsonElement reply)
    {
        Assert.Equal(["main.toc", "data.txt", "broken.toc", "lib/loose.toc"], reply.Items("files").Select(file => file.Text("name")));
        Assert.Equal(
            ["\uFEFFx ::= undeclared + 1;\r\ny ::= 2;\r\n", "x::=1;", "x::=1;\ny::=;", "z ::= 3;\n"],
            reply.Items("files").Select(file => file.Text("text")));
        var error = Assert.Single(reply.Items("diagnostics"));
        Assert.Equal(("error", "broken.toc", 2), (error.Text("severity"), error.Text("file"), error.Number("line")));
    }
}
