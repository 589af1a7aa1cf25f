using System.Data.Common;

namespace Toc.Web.Snippets.Storage;

internal enum Access
{
    Read,
    Write,
}

/// <summary>The errors that call for something of their own.</summary>
internal enum Trouble
{
    Other,
    NoSuchTable,
    DiskFull,
    ReadOnly,

    /// <summary>Someone else held a lock for as long as we would wait.</summary>
    Locked,
}

/// <summary>The little that differs between SQLite and PostgreSQL.</summary>
internal interface IDatabase : IDisposable
{
    string Location { get; }

    /// <summary>Does work with the database in such a way that waiting for it holds up nothing else.</summary>
    Task<T> ScheduleAsync<T>(Access access, Func<Task<T>> work, CancellationToken cancellation);

    /// <summary>Opens a connection whose commits are durable.</summary>
    Task<DbConnection> OpenAsync(CancellationToken cancellation);

    /// <summary>Begins a transaction that makes any other node wait before it does the same.</summary>
    Task<DbTransaction> BeginMigrationAsync(DbConnection connection, CancellationToken cancellation);

    Trouble Diagnose(Exception error);
}
