using System.Data.Common;

namespace Toc.Web.Snippets.Storage;

/// <summary>The little that differs between SQLite and PostgreSQL.</summary>
internal interface IDatabase : IDisposable
{
    string Location { get; }

    /// <summary>Opens a connection whose commits are durable.</summary>
    Task<DbConnection> OpenAsync(CancellationToken cancellation);

    /// <summary>Begins a transaction that makes any other node wait before it does the same.</summary>
    Task<DbTransaction> BeginMigrationAsync(DbConnection connection, CancellationToken cancellation);

    bool IsDiskFull(DbException error);
}
