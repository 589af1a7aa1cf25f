using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Header = (string Name, string Value);

namespace Toc.Web.Tests.Support;

/// <summary>A response, read whole.</summary>
internal sealed record Reply(HttpStatusCode Status, IReadOnlyDictionary<string, string> Headers, string Body)
{
    public JsonElement Json => JsonElement.Parse(Body);

    /// <summary>Checks that this is an RFC 9457 problem with a status, and gives its body.</summary>
    public string Problem(HttpStatusCode status)
    {
        Assert.Equal(status, Status);
        Assert.StartsWith("application/problem+json", Headers["Content-Type"], StringComparison.Ordinal);
        return Body;
    }
}

internal static class Http
{
    public static Task<Reply> GetAsync(this PlaygroundServer server, string path, params Header[] headers) =>
        server.Client.AskAsync(new(HttpMethod.Get, path), headers);

    public static Task<Reply> PostAsync(this PlaygroundServer server, string path, object? body, params Header[] headers) =>
        server.Client.AskAsync(new(HttpMethod.Post, path) { Content = JsonContent.Create(body) }, headers);

    public static async Task<Reply> AskAsync(this HttpClient client, HttpRequestMessage request, params Header[] headers)
    {
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await client.SendAsync(request, TestContext.Current.CancellationToken);
        var received = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new(response.StatusCode, received, await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }
}
