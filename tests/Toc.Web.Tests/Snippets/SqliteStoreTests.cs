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

    [Fact]
    public async Task Links_that_wait_for_a_locked_file_hold_up_no_caller_and_open_once_it_is_free()
    {
        using var store = Open();
        await store.AddAsync(new("id", 1, "kept"), Cancellation);
        using var other = Connect();
        await using var holder = await other.OpenAsync(Cancellation);
        await holder.ExecuteAsync("BEGIN EXCLUSIVE", [], Cancellation);

        var links = Enumerable.Range(0, 12).Select(_ => store.FindAsync("id", Cancellation)).ToList();

        Assert.DoesNotContain(links, link => link.IsCompleted);
        await holder.ExecuteAsync("COMMIT", [], Cancellation);
        Assert.All(await Task.WhenAll(links), snippet => Assert.Equal("kept", snippet?.Content));
    }

    [Theory]
    [InlineData(Access.Read, 4)]
    [InlineData(Access.Write, 1)]
    internal async Task Only_a_few_threads_block_and_none_is_the_thread_pools(Access access, int most)
    {
        using var database = Connect();
        using var release = new ManualResetEventSlim();
        int blocked = 0;
        var calls = Enumerable.Range(0, 12).Select(_ => database.ScheduleAsync(access, BlockAsync, Cancellation)).ToList();

        await Eventually.HoldsAsync(() => Volatile.Read(ref blocked) >= most, () => "Too few began.");
        var otherAccess = access == Access.Read ? Access.Write : Access.Read;
        int blockedMeanwhile = await database.ScheduleAsync(otherAccess, () => Task.FromResult(Volatile.Read(ref blocked)), Cancellation);
        release.Set();

        Assert.Equal(most, blockedMeanwhile);
        Assert.DoesNotContain(true, await Task.WhenAll(calls));

        Task<bool> BlockAsync()
        {
            Interlocked.Increment(ref blocked);
            release.Wait(Cancellation);
            return Task.FromResult(Thread.CurrentThread.IsThreadPoolThread);
        }
    }

    [Fact]
    public async Task A_commit_asks_macOS_to_empty_the_drives_cache()
    {
        using var database = Connect();
        await using var connection = await database.OpenAsync(Cancellation);

        Assert.Equal([1], await connection.QueryAsync("PRAGMA fullfsync", [], row => row.GetInt32(0), Cancellation));
    }

    public void Dispose() => _directory.Dispose();

    private protected override IDatabase Connect() => new SqliteDatabase(_directory.Root);

    /// <summary>Permissions do not bind root. SQLite refuses in the same way to write a file whose header names a later version.</summary>
    private protected override async Task SetReadOnlyAsync(bool isReadOnly)
    {
        const int WriteVersionOffset = 18;
        using var file = File.OpenHandle(_directory.PathOf(SqliteDatabase.FileName), FileMode.Open, FileAccess.Write);
        await RandomAccess.WriteAsync(file, new[] { (byte)(isReadOnly ? 3 : 1) }, WriteVersionOffset, Cancellation);
    }

    /// <summary>SQLite fails past <c>max_page_count</c> with the same code as on a full disk.</summary>
    private sealed class SmallDisk(IDatabase database) : IDatabase
    {
        public string Location => database.Location;

        public Task<T> ScheduleAsync<T>(Access access, Func<Task<T>> work, CancellationToken cancellation) =>
            database.ScheduleAsync(access, work, cancellation);

        public async Task<DbConnection> OpenAsync(CancellationToken cancellation)
        {
            var connection = await database.OpenAsync(cancellation);
            await connection.ExecuteAsync("PRAGMA max_page_count = 20", [], cancellation);
            return connection;
        }

        public Task<DbTransaction> BeginMigrationAsync(DbConnection connection, CancellationToken cancellation) =>
            database.BeginMigrationAsync(connection, cancellation);

        public Trouble Diagnose(Exception error) => database.Diagnose(error);

        public void Dispose() => database.Dispose();
    }
}
