using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Snippets;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Tests.Snippets;

public sealed class SnippetLibraryTests : IDisposable
{
    private static readonly SourceProgram Mine = new("toc", [new("main.toc", "mine")], "", []);
    private static readonly string ShortId = SnippetId.Candidates(Mine)[0];

    private readonly TemporaryDirectory _data = new();
    private readonly SqlSnippetStore _store;
    private readonly SnippetLibrary _library;

    public SnippetLibraryTests()
    {
        var settings = new SnippetSettings(_data.Root, StoreMiB: 1, SharesPerMinute: 0, Postgres: null);
        _store = settings.CreateStore();
        _library = new(_store, settings, NullLogger<SnippetLibrary>.Instance);
    }

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_program_whose_short_id_is_taken_gets_the_long_one()
    {
        await _store.AddAsync(SnippetFormat.Write(ShortId, Mine with { Stdin = "theirs" }), Cancellation);

        string id = await _library.ShareAsync(Mine, Cancellation);

        Assert.Equal(43, id.Length);
        Assert.Equal("", (await _library.OpenAsync(id, Cancellation)).Stdin);
        Assert.Equal("theirs", (await _library.OpenAsync(ShortId, Cancellation)).Stdin);
    }

    [Fact]
    public async Task A_program_stored_in_other_bytes_keeps_its_id()
    {
        await _store.AddAsync(new(ShortId, 1, " " + JsonSerializer.Serialize(Mine, SnippetFormat.Json)), Cancellation);

        Assert.Equal(ShortId, await _library.ShareAsync(Mine, Cancellation));
    }

    [Fact]
    public async Task A_later_format_is_not_guessed_at()
    {
        await _store.AddAsync(SnippetFormat.Write(ShortId, Mine) with { Format = SnippetFormat.Current + 1 }, Cancellation);

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => _library.OpenAsync(ShortId, Cancellation));

        Assert.Contains("later version", refusal.Message, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        _store.Dispose();
        _data.Dispose();
    }
}
