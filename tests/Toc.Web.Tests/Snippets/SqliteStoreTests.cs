using System.Data.Common;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Tests.Snippets;

public sealed class SqliteStoreTests : SnippetStoreContract, IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    [Fact]
    public async Task A_damaged_file_is_reported_and_left_alone_and_the_store_recovers_once_it_is_gone()
    {
        using var store = Open();
        await store.UsedBytesAsync(Cancellation);
        string garbage = new('x', 5000);
        string path = _directory.Write(SqliteDatabase.FileName, garbage);

        await Assert.ThrowsAsync<StoreUnavailableException>(() => store.AddAsync(new("id", 1, ""), Cancellation));
        Assert.Equal(garbage, File.ReadAllText(path));

        File.Delete(path);
        Assert.Equal(AddOutcome.Added, await store.AddAsync(new("id", 1, ""), Cancellation));
    }

    [Fact]
    public async Task A_full_disk_is_a_full_store()
    {
        using var store = new SqlSnippetStore(new SmallDisk(Connect()), long.MaxValue);

        Assert.Equal(AddOutcome.Full, await store.AddAsync(new("large", 1, new string('x', 200_000)), Cancellation));
        Assert.Equal(AddOutcome.Added, await store.AddAsync(new("small", 1, "x"), Cancellation));
    }

    [Fact]
    public async Task A_deleted_snippet_leaves_no_trace_in_the_file()
    {
        using var store = Open();
        await store.AddAsync(new("id", 1, "taken down"), Cancellation);
        Assert.Contains("taken down", File.ReadAllText(store.Location), StringComparison.Ordinal);

        await store.DeleteAsync("id", Cancellation);

        Assert.DoesNotContain("taken down", File.ReadAllText(store.Location), StringComparison.Ordinal);
    }

    public void Dispose() => _directory.Dispose();

    private protected override IDatabase Connect() => new SqliteDatabase(_directory.Root);

    /// <summary>SQLite fails past <c>max_page_count</c> with the same code as on a full disk.</summary>
    private sealed class SmallDisk(IDatabase database) : IDatabase
    {
        public string Location => database.Location;

        public async Task<DbConnection> OpenAsync(CancellationToken cancellation)
        {
            var connection = await database.OpenAsync(cancellation);
            await connection.ExecuteAsync("PRAGMA max_page_count = 20", [], cancellation);
            return connection;
        }

        public Task<DbTransaction> BeginMigrationAsync(DbConnection connection, CancellationToken cancellation) =>
            database.BeginMigrationAsync(connection, cancellation);

        public bool IsDiskFull(DbException error) => database.IsDiskFull(error);

        public void Dispose() => database.Dispose();
    }
}
