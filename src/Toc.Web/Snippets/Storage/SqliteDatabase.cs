using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Toc.Web.Snippets.Storage;

/// <summary>
/// One file with a rollback journal. Sharing is rare enough not to need a write-ahead log or pooled connections, and without them
/// the file alone is the whole database, and one that was moved or replaced is noticed at the next request.
/// </summary>
internal sealed class SqliteDatabase(string directory) : IDatabase
{
    public const string FileName = "snippets.db";

    private const int LockTimeoutSeconds = 5;

    // EXTRA also syncs the directory after deleting the journal, which is the moment of commit. secure_delete is for takedowns.
    private const string Pragmas = "PRAGMA busy_timeout = 1000; PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON";

    public string Location { get; } = Path.GetFullPath(Path.Combine(directory, FileName));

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

    public bool IsDiskFull(DbException error) => error is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_FULL };

    public void Dispose()
    {
    }
}
