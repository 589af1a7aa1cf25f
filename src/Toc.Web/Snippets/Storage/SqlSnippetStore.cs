using System.Data.Common;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using System.Text;

namespace Toc.Web.Snippets.Storage;

/// <summary>Keeps snippets in either database. It migrates on first use, so that a server can start before its database does.</summary>
internal sealed class SqlSnippetStore(IDatabase database, long capacityBytes) : ISnippetStore, IDisposable
{
    /// <summary>What a row and its index entry are counted as beyond the content, so that tiny snippets fill the store too.</summary>
    public const int RowOverheadBytes = 100;

    public const int PageSize = 32;

    private const string Select = "SELECT id, format, content FROM snippets";

    private volatile bool _isMigrated;

    public string Location => database.Location;

    public Task<AddOutcome> AddAsync(StoredSnippet snippet, CancellationToken cancellation) => UseAsync(
        Access.Write,
        async connection =>
        {
            // A program that is there already needs no write, so it can be shared again even when the database is read-only.
            if (await FindAsync(connection, snippet.Id, cancellation) is { } stored)
            {
                return Compare(stored, snippet);
            }

            try
            {
                return await AddAsync(connection, snippet, cancellation);
            }
            catch (DbException error) when (database.Diagnose(error) == Trouble.DiskFull)
            {
                return AddOutcome.Full;
            }
        },
        cancellation);

    public Task<StoredSnippet?> FindAsync(string id, CancellationToken cancellation) =>
        UseAsync(Access.Read, connection => FindAsync(connection, id, cancellation), cancellation);

    public Task<bool> DeleteAsync(string id, CancellationToken cancellation) => UseAsync(
        Access.Write,
        async connection =>
        {
            await using var transaction = await connection.BeginTransactionAsync(cancellation);
            var sizes = await connection.QueryAsync(
                "DELETE FROM snippets WHERE id = @id RETURNING bytes", [("id", id)], row => row.GetInt32(0), cancellation);
            await connection.ExecuteAsync("UPDATE snippet_usage SET bytes = bytes - @bytes", [("bytes", sizes.Sum())], cancellation);
            await transaction.CommitAsync(cancellation);
            return sizes.Count > 0;
        },
        cancellation);

    public async IAsyncEnumerable<StoredSnippet> ListAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        List<StoredSnippet> page = [];
        do
        {
            string last = page.LastOrDefault()?.Id ?? "";
            page = await UseAsync(
                Access.Read,
                connection => connection.QueryAsync(
                    $"{Select} WHERE id > @last ORDER BY id LIMIT @size", [("last", last), ("size", PageSize)], Read, cancellation),
                cancellation);
            foreach (var snippet in page)
            {
                yield return snippet;
            }
        }
        while (page.Count == PageSize);
    }

    public async Task<long> UsedBytesAsync(CancellationToken cancellation) => (await UseAsync(
        Access.Read,
        connection => connection.QueryAsync("SELECT bytes FROM snippet_usage", [], row => row.GetInt64(0), cancellation),
        cancellation)).Sum();

    public void Dispose() => database.Dispose();

    private async Task<AddOutcome> AddAsync(DbConnection connection, StoredSnippet snippet, CancellationToken cancellation)
    {
        int bytes = Encoding.UTF8.GetByteCount(snippet.Content) + RowOverheadBytes;
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        int inserted = await connection.ExecuteAsync(
            "INSERT INTO snippets (id, format, content, bytes) VALUES (@id, @format, @content, @bytes) ON CONFLICT (id) DO NOTHING",
            [("id", snippet.Id), ("format", snippet.Format), ("content", snippet.Content), ("bytes", bytes)],
            cancellation);
        if (inserted == 0)
        {
            return Compare(await FindAsync(connection, snippet.Id, cancellation), snippet);
        }

        // Checking and counting in one statement keeps nodes that share at the same moment within the capacity.
        int counted = await connection.ExecuteAsync(
            "UPDATE snippet_usage SET bytes = bytes + @bytes WHERE bytes + @bytes <= @capacity",
            [("bytes", bytes), ("capacity", capacityBytes)],
            cancellation);
        if (counted == 0)
        {
            return AddOutcome.Full;
        }

        await transaction.CommitAsync(cancellation);
        return AddOutcome.Added;
    }

    private static async Task<StoredSnippet?> FindAsync(DbConnection connection, string id, CancellationToken cancellation) =>
        (await connection.QueryAsync($"{Select} WHERE id = @id", [("id", id)], Read, cancellation)).SingleOrDefault();

    private static AddOutcome Compare(StoredSnippet? stored, StoredSnippet snippet) =>
        stored == snippet ? AddOutcome.AlreadyStored : AddOutcome.IdTaken;

    private static StoredSnippet Read(DbDataReader row) => new(row.GetString(0), row.GetInt32(1), row.GetString(2));

    private static bool IsOutage(Exception error) =>
        error is DbException or IOException or UnauthorizedAccessException or SocketException or TimeoutException;

    private async Task<T> UseAsync<T>(Access access, Func<DbConnection, Task<T>> work, CancellationToken cancellation)
    {
        try
        {
            return await database.ScheduleAsync(access, () => ConnectAsync(work, cancellation), cancellation);
        }
        catch (Exception error) when (IsOutage(error))
        {
            throw new StoreUnavailableException(error.Message, error) { IsReadOnly = database.Diagnose(error) == Trouble.ReadOnly };
        }
    }

    private async Task<T> ConnectAsync<T>(Func<DbConnection, Task<T>> work, CancellationToken cancellation)
    {
        try
        {
            if (_isMigrated)
            {
                await using var connection = await database.OpenAsync(cancellation);
                return await work(connection);
            }
        }
        catch (Exception error) when (IsOutage(error) && database.Diagnose(error) is not (Trouble.ReadOnly or Trouble.Locked))
        {
            // A database that was restarted leaves dead connections in the pool, and one that was replaced may be empty.
            // Every operation can safely be repeated, so start afresh before giving up.
            _isMigrated = false;
        }

        await using var fresh = await database.OpenAsync(cancellation);
        await Migrations.ApplyAsync(database, fresh, Migrations.Steps, cancellation);
        _isMigrated = true;
        return await work(fresh);
    }
}
