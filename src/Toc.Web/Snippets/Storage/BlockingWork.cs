namespace Toc.Web.Snippets.Storage;

/// <summary>Runs work that only looks asynchronous on a few threads of its own, since the thread pool's also serve every run.</summary>
/// <param name="patience">How long work may wait for a thread.</param>
internal sealed class BlockingWork(int threads, TimeSpan patience) : IDisposable
{
    private readonly SemaphoreSlim _free = new(threads);

    /// <exception cref="TimeoutException">No thread came free.</exception>
    public async Task<T> RunAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        if (!await _free.WaitAsync(patience, cancellation))
        {
            throw new TimeoutException($"earlier requests kept it busy for {patience.TotalSeconds} s");
        }

        try
        {
            return await Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();
        }
        finally
        {
            _free.Release();
        }
    }

    public void Dispose() => _free.Dispose();
}
