using System.Data.Common;
using Npgsql;

namespace Toc.Web.Snippets.Storage;

internal sealed class PostgresDatabase : IDatabase
{
    // "tocplay" in ASCII. Any number would do that other users of the database do not lock.
    private const long MigrationLock = 0x746f63706c6179;

    // Someone who pressed Share should hear of a dead database in seconds. Of two equal keys the later, the host's own, counts.
    private const string Defaults =
        "Timeout=5;Command Timeout=5;Maximum Pool Size=10;GSS Encryption Mode=Disable;Application Name=tocplay;";

    private readonly NpgsqlDataSource _source;

    /// <exception cref="ArgumentException">The connection string is malformed.</exception>
    public PostgresDatabase(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(Defaults + connectionString);
        _source = NpgsqlDataSource.Create(settings);
        Location = $"PostgreSQL at {settings.Host}:{settings.Port}/{settings.Database}";
    }

    public string Location { get; }

    public Task<T> ScheduleAsync<T>(Access access, Func<Task<T>> work, CancellationToken cancellation) => work();

    public async Task<DbConnection> OpenAsync(CancellationToken cancellation) => await _source.OpenConnectionAsync(cancellation);

    public async Task<DbTransaction> BeginMigrationAsync(DbConnection connection, CancellationToken cancellation)
    {
        var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ExecuteAsync("SELECT pg_advisory_xact_lock(@key)", [("key", MigrationLock)], cancellation);
        return transaction;
    }

    public Trouble Diagnose(Exception error) => (error as DbException)?.SqlState switch
    {
        PostgresErrorCodes.UndefinedTable => Trouble.NoSuchTable,
        PostgresErrorCodes.DiskFull => Trouble.DiskFull,
        PostgresErrorCodes.ReadOnlySqlTransaction => Trouble.ReadOnly,
        _ => Trouble.Other,
    };

    public void Dispose() => _source.Dispose();
}
