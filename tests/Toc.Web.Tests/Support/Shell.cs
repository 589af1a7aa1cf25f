using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Toc.Web.Tests.Support;

internal sealed record CommandResult(int ExitCode, string Stdout, string Stderr)
{
    /// <summary>Gives standard output, or fails the test with all that was printed.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{Stdout}\n{Stderr}");
        return Stdout;
    }
}

/// <summary>Runs the other programs that tests need.</summary>
internal static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static Task<CommandResult> RunAsync(string program, params IEnumerable<string> arguments) =>
        new ProcessStartInfo(program, arguments).RunAsync();

    public static async Task<CommandResult> RunAsync(this ProcessStartInfo command, string stdin = "")
    {
        command.RedirectStandardInput = command.RedirectStandardOutput = command.RedirectStandardError = true;
        using var process = Process.Start(command)!;
        try
        {
            var (stdout, stderr) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.StandardInput.WriteAsync(stdin);
            process.StandardInput.Close();
            await process.WaitForExitAsync().WaitAsync(Patience);
            return new(process.ExitCode, await stdout, await stderr);
        }
        finally
        {
            process.Kill();
        }
    }

    public static ProcessStartInfo In(this ProcessStartInfo command, string directory)
    {
        command.WorkingDirectory = directory;
        return command;
    }

    /// <summary>For a server that cannot pick a port and tell.</summary>
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
