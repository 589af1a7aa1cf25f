using System.Diagnostics.CodeAnalysis;
using Toc.Web.Settings;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

internal sealed record SnippetSettings(string DataDirectory, int StoreMiB, int SharesPerMinute, string? Postgres)
{
    // The same wherever tocplay is started from, so that links outlive a change of directory or an upgrade.
    private static string DefaultDirectory => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "tocplay");

    [MemberNotNullWhen(true, nameof(Postgres))]
    public bool UsesPostgres => !string.IsNullOrWhiteSpace(Postgres);

    public static SnippetSettings Read(SettingsReader settings) => new(
        settings.Value(nameof(DataDirectory), DefaultDirectory, "a directory", Path.GetFullPath),
        settings.Number(nameof(StoreMiB), 10 * 1024, least: 0),
        settings.Number(nameof(SharesPerMinute), 300, least: 0),
        settings.ConnectionString(nameof(Postgres)));

    public SqlSnippetStore CreateStore() =>
        new(UsesPostgres ? CreatePostgres(Postgres) : new SqliteDatabase(DataDirectory), (long)StoreMiB << 20);

    private static PostgresDatabase CreatePostgres(string connectionString)
    {
        try
        {
            return new PostgresDatabase(connectionString);
        }
        catch (ArgumentException error)
        {
            // Npgsql's own message may quote the string, password and all.
            const string Example = "Host=db;Database=tocplay;Username=me;Password=...";
            throw new UsageException($"ConnectionStrings__Postgres must look like '{Example}'.", error);
        }
    }
}
