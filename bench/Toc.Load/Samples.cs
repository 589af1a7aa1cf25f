using System.Collections.Concurrent;
using System.Diagnostics;

namespace Toc.Load;

/// <summary>How long requests took, failed ones included, and what went wrong with those.</summary>
internal sealed class Samples
{
    private readonly ConcurrentBag<double> _milliseconds = [];
    private readonly ConcurrentBag<string> _errors = [];

    public int Count => _milliseconds.Count;

    public IReadOnlyCollection<string> Errors => _errors;

    public string Spread => $"median {Percentile(50):0.#} ms, p99 {Percentile(99):0.#} ms, worst {Percentile(100):0.#} ms";

    /// <param name="due">When the request should have been sent; being late counts, or a slow server would look less loaded.</param>
    /// <param name="request">Gives what was wrong with the reply, or null.</param>
    /// <returns>Whether nothing was.</returns>
    public async Task<bool> TakeAsync(long due, Func<Task<string?>> request)
    {
        string? error;
        try
        {
            error = await request();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            error = exception.Message;
        }

        _milliseconds.Add(Stopwatch.GetElapsedTime(due).TotalMilliseconds);
        if (error is not null)
        {
            _errors.Add(error);
        }

        return error is null;
    }

    public double Percentile(int percent)
    {
        double[] sorted = [.. _milliseconds.Order()];
        return sorted.Length == 0 ? double.NaN : sorted[(int)Math.Ceiling(sorted.Length * percent / 100.0) - 1];
    }
}
