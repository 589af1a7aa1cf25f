using System.Data.Common;
using Parameters = (string Name, object Value)[];

namespace Toc.Web.Snippets.Storage;

/// <summary>Runs parameterised statements on either provider.</summary>
internal static class Sql
{
    /// <summary>Gives the number of rows changed.</summary>
    public static async Task<int> ExecuteAsync(this DbConnection connection, string sql, Parameters values, CancellationToken cancellation)
    {
        await using var command = Command(connection, sql, values);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    public static async Task<List<T>> QueryAsync<T>(
        this DbConnection connection, string sql, Parameters values, Func<DbDataReader, T> read, CancellationToken cancellation)
    {
        await using var command = Command(connection, sql, values);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        List<T> rows = [];
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    // With both providers, a new command joins the connection's open transaction by itself.
    private static DbCommand Command(DbConnection connection, string sql, Parameters values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (name, value) in values)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = name;
            parameter.Value = value;
            command.Parameters.Add(parameter);
        }

        return command;
    }
}
