using System.Collections.Concurrent;
using System.Diagnostics;

namespace Toc.Testing;

/// <summary>A server that a test started, with everything it has printed.</summary>
public sealed class BackgroundProcess : IAsyncDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string?> _lines = new();

    public BackgroundProcess(ProcessStartInfo command)
    {
        command.RedirectStandardInput = command.RedirectStandardOutput = command.RedirectStandardError = true;
        _process = new Process { StartInfo = command };
        _process.OutputDataReceived += (_, line) => _lines.Enqueue(line.Data);
        _process.ErrorDataReceived += (_, line) => _lines.Enqueue(line.Data);
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public int Id => _process.Id;

    public string Log => string.Join('\n', _lines);

    public Task WaitForLogAsync(string text) => WaitUntilAsync(() => Task.FromResult(Log.Contains(text, StringComparison.Ordinal)), text);

    /// <summary>Waits for a condition, and fails with the log if the process ends first.</summary>
    public Task WaitUntilAsync(Func<Task<bool>> condition, string description) => Eventually.HoldsAsync(
        async () =>
        {
            if (!_process.HasExited)
            {
                return await condition();
            }

            await _process.WaitForExitAsync();
            return await condition() ? true : throw new InvalidOperationException($"The process ended before '{description}':\n{Log}");
        },
        () => $"Still waiting for '{description}':\n{Log}");

    /// <summary>Sends a signal, such as <c>TERM</c>, and gives the exit code.</summary>
    public async Task<int> StopAsync(string signal)
    {
        if (!_process.HasExited)
        {
            await ProcessTree.SignalAsync(Id, signal);
        }

        await _process.WaitForExitAsync();
        return _process.ExitCode;
    }

    /// <summary>Ends this one process as <c>kill -9</c> does, and leaves its children to notice.</summary>
    public async Task KillAsync()
    {
        _process.Kill();
        await _process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        _process.Dispose();
    }
}
