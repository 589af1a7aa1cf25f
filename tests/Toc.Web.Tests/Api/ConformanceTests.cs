using System.Net;
using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

/// <summary>The whole corpus by the way that users' programs go: HTTP, the pool and a confined worker.</summary>
[Collection(SharedServer.Name)]
public sealed class ConformanceTests(SharedServer shared)
{
    public static TheoryData<string> Cases => [.. ConformanceCase.Names()];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Passes_through_the_api(string name)
    {
        var test = ConformanceCase.Load(name);

        var reply = await shared.Server.PostAsync("api/run", new { test.Language, test.Files, test.Stdin, test.Args });

        Assert.Equal(HttpStatusCode.OK, reply.Status);
        Assert.Null(test.Mismatch(ResultOf(reply.Json)));
    }

    private static CaseResult ResultOf(JsonElement json) => new(
        json.Text("status")!,
        json.GetProperty("exitCode").Deserialize<int?>(),
        json.Text("stdout")!,
        json.Text("stderr")!,
        [.. json.Items("diagnostics").Where(diagnostic => diagnostic.Text("severity") == "error")
            .Select(error => new CaseError(error.Text("file"), error.Number("line"), error.Text("message")!))]);
}
