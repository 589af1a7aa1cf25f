using Toc.Web.Snippets.Storage;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Snippets;

public sealed class PostgresStoreTests(PostgresServer postgres) : SnippetStoreContract, IClassFixture<PostgresServer>, IAsyncLifetime
{
    private string _connectionString = "";

    [Fact]
    public async Task An_outage_is_reported_and_the_store_recovers_by_itself()
    {
        using var used = Open();
        using var idle = Open();
        await used.AddAsync(new("id", 1, "kept"), Cancellation);
        await idle.UsedBytesAsync(Cancellation);

        await postgres.StopAsync();
        var error = await Record.ExceptionAsync(() => used.FindAsync("id", Cancellation));
        await postgres.StartAsync();

        Assert.IsType<StoreUnavailableException>(error);
        Assert.Equal("kept", (await used.FindAsync("id", Cancellation))?.Content);
        Assert.Equal("kept", (await idle.FindAsync("id", Cancellation))?.Content);
    }

    public async ValueTask InitializeAsync() => _connectionString = await postgres.CreateDatabaseAsync();

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private protected override IDatabase Connect() => new PostgresDatabase(_connectionString);

    private protected override Task SetReadOnlyAsync(bool isReadOnly) => PostgresServer.SetReadOnlyAsync(_connectionString, isReadOnly);
}
