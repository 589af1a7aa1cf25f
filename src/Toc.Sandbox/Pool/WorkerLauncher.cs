using System.ComponentModel;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>A worker did not become ready. It has seen no user's program yet, so the message is safe to log.</summary>
internal sealed class WorkerStartException(string reason) : Exception(reason);

/// <summary>Starts workers and sees that every one of them ends.</summary>
internal sealed class WorkerLauncher(SandboxOptions options, WorkerCommand command) : IAsyncDisposable
{
    private static readonly TimeSpan StartTime = TimeSpan.FromSeconds(90);

    private readonly HashSet<WorkerProcess> _alive = [];
    private bool _isDisposed;

    /// <summary>Gives a worker that is warm and confined.</summary>
    public async Task<WorkerProcess> LaunchAsync(Preparation preparation)
    {
        var process = Start(preparation);
        using var deadline = new CancellationTokenSource(StartTime);
        using var killer = deadline.Token.Register(process.Kill);
        try
        {
            (await process.ReceiveAsync()).Expect(FrameKind.Ready);
            return process;
        }
        catch (Exception exception) when (exception is IOException or ProtocolException)
        {
            process.Kill();
            string reason = exception is ProtocolException ? $"it sent {exception.Message}."
                : deadline.IsCancellationRequested ? $"it was not ready after {StartTime.TotalSeconds} s."
                : await process.ComplaintAsync();
            await EndAsync(process);
            throw new WorkerStartException(reason);
        }
    }

    /// <summary>Ends a worker that nobody is reading from any more.</summary>
    public async Task EndAsync(WorkerProcess process)
    {
        process.Kill();
        await process.Exited;
        lock (_alive)
        {
            _alive.Remove(process);
        }

        process.Dispose();
    }

    public async ValueTask DisposeAsync()
    {
        List<WorkerProcess> alive;
        lock (_alive)
        {
            _isDisposed = true;
            alive = [.. _alive];
        }

        alive.ForEach(process => process.Kill());
        await Task.WhenAll(alive.Select(process => process.Exited));
    }

    private WorkerProcess Start(Preparation preparation)
    {
        lock (_alive)
        {
            if (_isDisposed)
            {
                throw new WorkerStartException("the pool is closed.");
            }

            try
            {
                var process = WorkerProcess.Start(command.StartInfo(options, preparation));
                _alive.Add(process);
                return process;
            }
            catch (Win32Exception exception)
            {
                throw new WorkerStartException(exception.Message);
            }
        }
    }
}
