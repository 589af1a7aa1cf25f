using System.Data.Common;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Toc.Web.Snippets.Storage;

/// <summary>
/// One file with a rollback journal. Sharing is rare enough not to need a write-ahead log or pooled connections, and without them
/// the file alone is the whole database, and one that was moved or replaced is noticed at the next request.
/// </summary>
internal sealed class SqliteDatabase(string directory) : IDatabase
{
    public const string FileName = "snippets.db";

    private const int LockTimeoutSeconds = 5;

    // EXTRA also syncs the directory after deleting the journal, which is the moment of commit. Without fullfsync, a sync on macOS
    // stops at the drive's cache. secure_delete is for takedowns.
    private const string Pragmas =
        "PRAGMA busy_timeout = 1000; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON";

    private static readonly TimeSpan QueueTime = TimeSpan.FromSeconds(10);

    // The provider's asynchronous calls block. The file has one writer at a time anyway, and links must not queue behind it.
    private readonly BlockingWork _readers = new(threads: 4, QueueTime);
    private readonly BlockingWork _writer = new(threads: 1, QueueTime);

    public string Location { get; } = Path.GetFullPath(Path.Combine(directory, FileName));

    public Task<T> ScheduleAsync<T>(Access access, Func<Task<T>> work, CancellationToken cancellation) =>
        (access == Access.Read ? _readers : _writer).RunAsync(work, cancellation);

    public async Task<DbConnection> OpenAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(directory);
        var settings = new SqliteConnectionStringBuilder { DataSource = Location, Pooling = false, DefaultTimeout = LockTimeoutSeconds };
        var connection = new SqliteConnection(settings.ConnectionString);
        try
        {
            await connection.OpenAsync(cancellation);
            await connection.ExecuteAsync(Pragmas, [], cancellation);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    // The provider begins transactions as IMMEDIATE, which takes the file's one write lock.
    public async Task<DbTransaction> BeginMigrationAsync(DbConnection connection, CancellationToken cancellation) =>
        await connection.BeginTransactionAsync(cancellation);

    public Trouble Diagnose(Exception error) => (error as SqliteException)?.SqliteErrorCode switch
    {
        // It has no code of its own for that, and nothing else is wrong with our statements.
        SQLITE_ERROR => Trouble.NoSuchTable,
        SQLITE_FULL => Trouble.DiskFull,
        SQLITE_READONLY => Trouble.ReadOnly,
        SQLITE_BUSY => Trouble.Locked,
        _ => Trouble.Other,
    };

    public void Dispose()
    {
        _readers.Dispose();
        _writer.Dispose();
    }
}
