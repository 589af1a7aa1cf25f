using System.Data.Common;

namespace Toc.Web.Snippets.Storage;

/// <summary>The schema, as steps in SQL that both databases read. A released step never changes: add another.</summary>
internal static class Migrations
{
    public static IReadOnlyList<string> Steps { get; } =
    [
        """
        CREATE TABLE snippets (
            id TEXT NOT NULL PRIMARY KEY,
            format INTEGER NOT NULL,
            content TEXT NOT NULL,
            bytes INTEGER NOT NULL
        );
        CREATE TABLE snippet_usage (bytes BIGINT NOT NULL);
        INSERT INTO snippet_usage VALUES (0);
        """,
    ];

    /// <summary>Applies the steps that the database lacks: all of them or none, and once however many nodes try together.</summary>
    public static async Task ApplyAsync(
        IDatabase database, DbConnection connection, IReadOnlyList<string> steps, CancellationToken cancellation)
    {
        // Only reading at first, so that a database which is up to date need not be writable.
        try
        {
            if (await VersionAsync(connection, steps, cancellation) == steps.Count)
            {
                return;
            }
        }
        catch (DbException error) when (database.Diagnose(error) == Trouble.NoSuchTable)
        {
            // It is new.
        }

        await using var transaction = await database.BeginMigrationAsync(connection, cancellation);
        await connection.ExecuteAsync("CREATE TABLE IF NOT EXISTS snippet_schema (version INTEGER NOT NULL PRIMARY KEY)", [], cancellation);
        for (int version = await VersionAsync(connection, steps, cancellation) + 1; version <= steps.Count; version++)
        {
            await connection.ExecuteAsync(steps[version - 1], [], cancellation);
            await connection.ExecuteAsync("INSERT INTO snippet_schema VALUES (@version)", [("version", version)], cancellation);
        }

        await transaction.CommitAsync(cancellation);
    }

    private static async Task<int> VersionAsync(DbConnection connection, IReadOnlyList<string> steps, CancellationToken cancellation)
    {
        var applied = await connection.QueryAsync("SELECT version FROM snippet_schema", [], row => row.GetInt32(0), cancellation);
        int current = applied.DefaultIfEmpty().Max();
        if (current > steps.Count)
        {
            throw new StoreUnavailableException($"its schema is version {current}, and this tocplay knows {steps.Count}; upgrade tocplay");
        }

        return current;
    }
}
