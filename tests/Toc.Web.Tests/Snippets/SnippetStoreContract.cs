using System.Data.Common;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Tests.Snippets;

/// <summary>What every store promises. A subclass supplies an empty database for each test.</summary>
public abstract class SnippetStoreContract
{
    private static readonly StoredSnippet Hello = new("hello", 1, "content");
    private static readonly int HelloBytes = Hello.Content.Length + SqlSnippetStore.RowOverheadBytes;

    protected static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("")]
    [InlineData("'); DROP TABLE snippets; -- @id $1")]
    [InlineData("\uFEFFe\u0301 \U0001F600\r\n\t\\u0000")]
    public async Task A_snippet_comes_back_unchanged_from_another_node(string content)
    {
        using var writer = Open();
        using var reader = Open();

        Assert.Equal(AddOutcome.Added, await writer.AddAsync(new("id", 7, content), Cancellation));

        Assert.Equal(new("id", 7, content), await reader.FindAsync("id", Cancellation));
    }

    [Theory]
    [InlineData("other")]
    [InlineData("HELLO")]
    [InlineData("hel%")]
    [InlineData("' OR ''='")]
    public async Task Only_the_exact_id_finds_a_snippet(string id)
    {
        using var store = Open();
        await store.AddAsync(Hello, Cancellation);

        Assert.Null(await store.FindAsync(id, Cancellation));
    }

    [Fact]
    public async Task An_id_keeps_its_first_content_and_is_counted_once()
    {
        using var store = Open();
        await store.AddAsync(Hello, Cancellation);

        Assert.Equal(AddOutcome.AlreadyStored, await store.AddAsync(Hello, Cancellation));
        Assert.Equal(AddOutcome.IdTaken, await store.AddAsync(Hello with { Content = "other" }, Cancellation));
        Assert.Equal(Hello, await store.FindAsync(Hello.Id, Cancellation));
        Assert.Equal(HelloBytes, await store.UsedBytesAsync(Cancellation));
    }

    [Fact]
    public async Task The_last_byte_of_the_capacity_can_be_used_and_no_more()
    {
        using var store = Open(HelloBytes);

        Assert.Equal(AddOutcome.Full, await store.AddAsync(Hello with { Content = "contént" }, Cancellation));
        Assert.Null(await store.FindAsync(Hello.Id, Cancellation));
        Assert.Equal(AddOutcome.Added, await store.AddAsync(Hello, Cancellation));
        Assert.Equal(AddOutcome.AlreadyStored, await store.AddAsync(Hello, Cancellation));
    }

    [Fact]
    public async Task Deleting_frees_the_room()
    {
        using var store = Open(HelloBytes);
        await store.AddAsync(Hello, Cancellation);

        Assert.True(await store.DeleteAsync(Hello.Id, Cancellation));

        Assert.False(await store.DeleteAsync(Hello.Id, Cancellation));
        Assert.Null(await store.FindAsync(Hello.Id, Cancellation));
        Assert.Equal(0, await store.UsedBytesAsync(Cancellation));
        Assert.Equal(AddOutcome.Added, await store.AddAsync(Hello with { Id = "next" }, Cancellation));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(SqlSnippetStore.PageSize)]
    [InlineData(SqlSnippetStore.PageSize + 1)]
    public async Task Listing_gives_each_snippet_once(int count)
    {
        using var store = Open();
        var snippets = Enumerable.Range(0, count).Select(number => Hello with { Id = $"id{number:00}" }).ToList();
        foreach (var snippet in snippets)
        {
            await store.AddAsync(snippet, Cancellation);
        }

        Assert.Equal(snippets, await store.ListAsync(Cancellation).ToListAsync(Cancellation));
    }

    [Fact]
    public async Task Nodes_that_start_and_share_together_migrate_once_and_keep_within_the_capacity()
    {
        var outcomes = await OnSixNodesAsync(node => Hello with { Id = $"node{node}" }, capacity: 4 * HelloBytes);

        Assert.Equal(4, outcomes.Count(outcome => outcome == AddOutcome.Added));
        Assert.Equal(2, outcomes.Count(outcome => outcome == AddOutcome.Full));
    }

    [Fact]
    public async Task Nodes_that_share_one_program_together_all_succeed()
    {
        var outcomes = await OnSixNodesAsync(_ => Hello, capacity: HelloBytes);

        Assert.Equal(1, outcomes.Count(outcome => outcome == AddOutcome.Added));
        Assert.Equal(5, outcomes.Count(outcome => outcome == AddOutcome.AlreadyStored));
    }

    [Fact]
    public async Task A_later_version_applies_only_its_new_steps_and_an_earlier_one_then_keeps_away()
    {
        using var running = Open();
        await running.AddAsync(Hello, Cancellation);

        await MigrateAsync("ALTER TABLE snippets ADD COLUMN later TEXT");

        Assert.Equal(Hello, await running.FindAsync(Hello.Id, Cancellation));
        using var starting = Open();
        var error = await Assert.ThrowsAsync<StoreUnavailableException>(() => starting.FindAsync(Hello.Id, Cancellation));
        Assert.Contains("upgrade tocplay", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_migration_that_fails_leaves_nothing_behind()
    {
        await Assert.ThrowsAnyAsync<DbException>(() => MigrateAsync("NOT SQL"));

        using var store = Open();
        Assert.Equal(AddOutcome.Added, await store.AddAsync(Hello, Cancellation));
    }

    [Fact]
    public async Task While_it_is_read_only_nothing_fails_but_changes_even_on_a_node_that_starts_then()
    {
        using var running = Open();
        await running.AddAsync(Hello, Cancellation);
        await SetReadOnlyAsync(true);
        using var starting = Open();

        foreach (var store in new[] { running, starting })
        {
            var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(() => store.AddAsync(new("new", 1, ""), Cancellation));
            Assert.Equal(Hello, await store.FindAsync(Hello.Id, Cancellation));
            Assert.Equal([Hello], await store.ListAsync(Cancellation).ToListAsync(Cancellation));
            Assert.Equal(HelloBytes, await store.UsedBytesAsync(Cancellation));
            Assert.Equal(AddOutcome.AlreadyStored, await store.AddAsync(Hello, Cancellation));
            Assert.True(refusal.IsReadOnly);
        }

        await SetReadOnlyAsync(false);
        Assert.Equal(AddOutcome.Added, await running.AddAsync(new("new", 1, ""), Cancellation));
    }

    private protected abstract IDatabase Connect();

    private protected abstract Task SetReadOnlyAsync(bool isReadOnly);

    private protected SqlSnippetStore Open(long capacity = 1 << 20) => new(Connect(), capacity);

    private async Task MigrateAsync(string extraStep)
    {
        using var database = Connect();
        await using var connection = await database.OpenAsync(Cancellation);
        await Migrations.ApplyAsync(database, connection, [.. Migrations.Steps, extraStep], Cancellation);
    }

    private async Task<AddOutcome[]> OnSixNodesAsync(Func<int, StoredSnippet> snippet, long capacity)
    {
        using var together = new Barrier(6);
        return await Task.WhenAll(Enumerable.Range(0, together.ParticipantCount).Select(node => Task.Factory.StartNew(
            async () =>
            {
                using var store = Open(capacity);
                together.SignalAndWait(Cancellation);
                return await store.AddAsync(snippet(node), Cancellation);
            },
            Cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default).Unwrap()));
    }
}
