using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Settings;
using Toc.Web.Snippets;

namespace Toc.Web.Cli.Links;

/// <summary>Stores and fetches programs on the playground whose page is at an address, and speaks to no other.</summary>
internal static class SnippetClient
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static async Task<string> StoreAsync(Uri page, SourceProgram program)
    {
        using var body = new StringContent(JsonSerializer.Serialize(program, SnippetFormat.Json), Encoding.UTF8, "application/json");
        return (await AskAsync<ShareResponse>(page, client => client.PostAsync("api/snippets", body))).Id;
    }

    public static Task<ProgramRequest> FetchAsync(Uri page, string id) =>
        AskAsync<ProgramRequest>(page, client => client.GetAsync($"api/snippets/{id}"));

    private static async Task<T> AskAsync<T>(Uri page, Func<HttpClient, Task<HttpResponseMessage>> send)
        where T : class
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !page.IsLoopback, AllowAutoRedirect = false })
        {
            BaseAddress = page,
            Timeout = Patience,
            MaxResponseContentBufferSize = PackedProgram.MostJsonBytes,
        };
        try
        {
            using var response = await send(client);
            byte[] reply = await response.Content.ReadAsByteArrayAsync();
            if (response.IsSuccessStatusCode)
            {
                return Read<T>(reply) ?? throw new UsageException($"{page} does not answer as a playground does.");
            }

            string reason = response.Headers.Location is { } elsewhere
                ? $"It has moved to {elsewhere}"
                : Read<ProblemDetails>(reply)?.Detail ?? "Is that the address of a playground?";
            throw new UsageException($"{page} answered {(int)response.StatusCode}. {reason}");
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            throw new UsageException($"No answer from {page}: {error.Message}", error);
        }
    }

    private static T? Read<T>(byte[] json)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, SnippetFormat.Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
