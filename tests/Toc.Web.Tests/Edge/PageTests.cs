using System.Net;
using Microsoft.AspNetCore.Builder;
using Toc.Web.Page;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Edge;

/// <summary>Serves a made-up bundle whose every file says which one it is.</summary>
public sealed class PageTests : IAsyncLifetime
{
    private readonly TemporaryDirectory _bundle = new();
    private readonly HttpClient _client = new();
    private readonly WebApplication _app = LoopbackApplication.Create();

    public PageTests()
    {
        _bundle.Write("index.html", """<base href="/"><p>page""");
        _bundle.Write("secret.txt", "secret");
        _bundle.Write("assets/main-1.js", "plain");
        _bundle.Write("assets/main-1.js.br", "br");
        _bundle.Write("assets/main-1.js.gz", "gzip");
        _app.MapPage("/play", _bundle.Root);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/s/abc")]
    [InlineData("/embed/abc")]
    public async Task The_page_has_the_path_base_and_is_revalidated(string path)
    {
        var page = await GetAsync(path);

        Assert.Equal("""<base href="/play/"><p>page""", page.Body);
        Assert.Equal("no-cache", page.Headers["Cache-Control"]);
        Assert.Equal(HttpStatusCode.NotModified, (await GetAsync(path, ("If-None-Match", page.Headers["ETag"]))).Status);
    }

    [Theory]
    [InlineData("gzip, deflate, br", "br")]
    [InlineData("gzip", "gzip")]
    [InlineData("br;q=0, GZIP;q=0.5", "gzip")]
    [InlineData("zstd", null)]
    [InlineData(";;nonsense", null)]
    public async Task An_asset_comes_in_the_best_accepted_encoding_and_is_cached_for_good(string accepted, string? encoding)
    {
        var asset = await GetAsync("/assets/main-1.js", ("Accept-Encoding", accepted));

        Assert.Equal(encoding ?? "plain", asset.Body);
        Assert.Equal(encoding, asset.Headers.GetValueOrDefault("Content-Encoding"));
        Assert.Equal("text/javascript", asset.Headers["Content-Type"]);
        Assert.Equal("Accept-Encoding", asset.Headers["Vary"]);
        Assert.Equal("public, max-age=31536000, immutable", asset.Headers["Cache-Control"]);
    }

    [Theory]
    [InlineData("/assets/")]
    [InlineData("/assets/main-2.js")]
    [InlineData("/assets/..%2Fsecret.txt")]
    [InlineData("/secret.txt")]
    public async Task Nothing_else_is_served_or_cached(string path)
    {
        var reply = await GetAsync(path);

        Assert.Equal(HttpStatusCode.NotFound, reply.Status);
        Assert.DoesNotContain("Cache-Control", reply.Headers);
    }

    public async ValueTask InitializeAsync()
    {
        await _app.StartAsync();
        _client.BaseAddress = new(_app.Urls.Single());
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _app.DisposeAsync();
        _bundle.Dispose();
    }

    private Task<Reply> GetAsync(string path, params (string, string)[] headers) => _client.AskAsync(new(HttpMethod.Get, path), headers);
}
