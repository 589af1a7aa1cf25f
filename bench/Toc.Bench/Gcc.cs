using System.Diagnostics;
using Toc.Testing;

namespace Toc.Bench;

/// <summary>Builds and times the C baselines.</summary>
internal sealed class Gcc : IDisposable
{
    private readonly TemporaryDirectory _work = new();
    private int _built;

    public static async Task<string> OutputOfAsync(string command, string[] arguments, CancellationToken stop)
    {
        using var process = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
        string output = await process.StandardOutput.ReadToEndAsync(stop);
        await process.WaitForExitAsync(stop);
        return process.ExitCode == 0 ? output : throw new WrongResultException($"{command} exited with {process.ExitCode}");
    }

    /// <summary>Milliseconds from starting an executable to having read all its output from a pipe.</summary>
    public static Task<double> TimeAsync(string executable, string expected, CancellationToken stop) =>
        Bench.TimeAsync(async () => await OutputOfAsync(executable, [], stop) == expected ? null : "the wrong output from the C baseline");

    /// <returns>The path of the executable.</returns>
    public async Task<string> BuildAsync(string source, string optimization, CancellationToken stop)
    {
        string name = $"baseline{++_built}";
        await OutputOfAsync("gcc", [optimization, _work.Write(name + ".c", source), "-o", _work.PathOf(name), "-lm"], stop);
        return _work.PathOf(name);
    }

    public void Dispose() => _work.Dispose();
}
