using System.Diagnostics;
using Npgsql;

namespace Toc.Web.Tests.Support;

/// <summary>A real PostgreSQL in a temporary directory, on a loopback port of its own.</summary>
public sealed class PostgresServer : IAsyncLifetime
{
    /// <summary>In the connection strings, so that a test can look for it in a log. The server asks for none.</summary>
    public const string Password = "not-for-logs";

    private const string DebianRoot = "/usr/lib/postgresql";

    private readonly TemporaryDirectory _directory = new();
    private int _port;
    private BackgroundProcess? _process;

    public async ValueTask InitializeAsync()
    {
        if (Environment.IsPrivilegedProcess)
        {
            (await Shell.RunAsync("chown", "nobody", _directory.Root)).Succeeded();
        }

        (await Command("initdb", "--auth=trust", "--username=tests", "--encoding=UTF8", "--locale=C", "--no-sync").RunAsync()).Succeeded();
        _port = Shell.FreePort();
        await StartAsync();
    }

    /// <summary>Gives the connection string of a new, empty database.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        string name = $"test_{Guid.NewGuid():N}";
        await using var source = NpgsqlDataSource.Create(ConnectionString("postgres"));
        await using var command = source.CreateCommand($"CREATE DATABASE {name}");
        await command.ExecuteNonQueryAsync();
        return ConnectionString(name);
    }

    /// <summary>As a managed host does to a database that is full. Sessions are ended, so that none goes on under the old rule.</summary>
    public static async Task SetReadOnlyAsync(string connectionString, bool isReadOnly)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        string? name = settings.Database;
        settings.Database = "postgres";
        await using var source = NpgsqlDataSource.Create(settings);
        await using var alter = source.CreateCommand($"ALTER DATABASE {name} SET default_transaction_read_only = {isReadOnly}");
        await alter.ExecuteNonQueryAsync();
        await using var end = source.CreateCommand(
            $"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '{name}'");
        await end.ExecuteNonQueryAsync();
    }

    public async Task StartAsync()
    {
        _process = new(Command("postgres", "-h", "127.0.0.1", "-p", $"{_port}", "-k", "", "-c", "fsync=off"));
        await _process.WaitForLogAsync("ready to accept connections");
    }

    public async Task StopAsync()
    {
        if (_process is not null)
        {
            await _process.StopAsync("INT");
            await _process.DisposeAsync();
            _process = null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _directory.Dispose();
    }

    private string ConnectionString(string database) =>
        $"Host=127.0.0.1;Port={_port};Username=tests;Password={Password};Database={database};GSS Encryption Mode=Disable";

    private ProcessStartInfo Command(string program, params string[] arguments)
    {
        string[] versions = Directory.Exists(DebianRoot) ? Directory.GetDirectories(DebianRoot) : [];
        string path = Executables.Find(program, versions.OrderDescending().Select(version => Path.Combine(version, "bin")));
        return new ProcessStartInfo(path, ["-D", _directory.Root, .. arguments])
        {
            // PostgreSQL refuses to run as root.
            UserName = Environment.IsPrivilegedProcess ? "nobody" : null,
            WorkingDirectory = _directory.Root,
        };
    }
}
