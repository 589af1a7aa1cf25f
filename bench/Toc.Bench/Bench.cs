using System.Diagnostics;
using System.Net.Http.Json;
using Toc.Load;
using Toc.Testing;

namespace Toc.Bench;

/// <summary>What one measurement works with. Each has a new server, so that none inherits another's warm workers.</summary>
/// <param name="Rounds">How often to time something slow, of which the least time counts.</param>
/// <param name="Programs">The programs and shapes asked for; none means all.</param>
internal sealed record Bench(PlaygroundServer Server, Gcc Gcc, Results Results, int Rounds, string[] Programs, CancellationToken Stop)
{
    /// <summary>Long enough for the server to have replaced a spare worker and warmed it up.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(3);

    /// <summary>How often to time something quick, of which the median counts.</summary>
    public int Samples => Rounds * 6;

    /// <summary>Milliseconds for a request that gives what was wrong with its reply, or null.</summary>
    public static async Task<double> TimeAsync(Func<Task<string?>> request)
    {
        long start = Stopwatch.GetTimestamp();
        string? complaint = await request();
        return complaint is not null ? throw new WrongResultException(complaint) : Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>Times a thing and its baseline by turns, so that a busy moment on the machine weighs on both.</summary>
    public static async Task<(List<double> Measured, List<double> Baseline)> InterleaveAsync(
        int count, Func<int, Task<double>> measured, Func<int, Task<double>> baseline)
    {
        (List<double> Measured, List<double> Baseline) times = ([], []);
        for (int round = 0; round < count; round++)
        {
            times.Baseline.Add(await baseline(round));
            times.Measured.Add(await measured(round));
        }

        return times;
    }

    public bool Includes(string program) => Programs.Length == 0 || Programs.Contains(program);

    public Task SettleAsync() => Task.Delay(Settling, Stop);

    /// <summary>Sends a program to <c>api/run</c> or <c>api/compile</c>, checks the reply, and gives the server's own timings.</summary>
    public async Task<Timings> PostAsync(string route, Sample program)
    {
        using var response = await Server.Client.PostAsJsonAsync(route, program.Request, Stop);
        var reply = (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Reply>(Stop))!;
        if (reply.Status != program.Status)
        {
            throw new WrongResultException($"{reply.Status}. {reply.Diagnostics.FirstOrDefault()?.Message}");
        }

        return reply.Stdout == program.Output ? reply.Timings : throw new WrongResultException("the wrong output");
    }

    private sealed record Reply(string Status, string Stdout, Diagnostic[] Diagnostics, Timings Timings);

    private sealed record Diagnostic(string Message);
}

internal sealed record Timings(double CompileMs, double RunMs);

/// <summary>A time means nothing if the answer was wrong.</summary>
internal sealed class WrongResultException(string message) : Exception(message);
