using System.Diagnostics;

namespace Toc.Sandbox.Tests.Pool;

/// <summary>A worker that fails costs one request a clear error, and is replaced.</summary>
public sealed class FaultTests
{
    private static readonly SandboxOptions Small = TestPool.Patient with { Workers = 2 };

    // What is sent is a frame in hexadecimal: its kind, its length and its payload.
    [Theory]
    [InlineData("die", "ended unexpectedly")]
    [InlineData("run; die", "ended unexpectedly")]
    [InlineData("send 48656C6C6F2C20776F726C64", "sent something that is not a message")]
    [InlineData("send 05FFFFFF7F", "sent something that is not a message")]
    [InlineData("send 050100000063", "sent an unknown choice")]
    [InlineData("send 0510000000; die", "ended unexpectedly")]
    [InlineData("run; send 0400000000", "sent Ready in place of Finished")]
    [InlineData("run; send 0800000000", "sent Waiting in place of Finished")]
    [InlineData("run; send 0600000000", "sent Stdout in place of Finished")]
    [InlineData("run; flood", "sent more output than it may")]
    public async Task A_worker_that_dies_or_babbles(string script, string fault)
    {
        await using var pool = TestPool.OfMisfits(Small with { Workers = 1 });
        int worker = TestPool.WorkerOf((await pool.Run("")).Outcome);

        var outcome = (await pool.Run(script)).Outcome;

        Assert.Equal((Verdict.InternalError, $"The worker {fault}. It has been replaced; try again."), (outcome.Status, outcome.Message));
        Assert.Equal(("internal-error", outcome.Message), (outcome.Diagnostics[^1].Code, outcome.Diagnostics[^1].Message));
        Assert.Equal([$"A worker {fault}."], pool.Warnings);
        await ProcessTree.UntilEndedAsync(worker);
        Assert.Equal((Verdict.Ok, "again"), (await pool.Run("run; say again")).Result);
    }

    [Fact]
    public async Task A_shared_worker_that_hangs_is_killed_after_the_time_to_compile()
    {
        await using var pool = TestPool.OfMisfits(Small with { CompileSeconds = 0.5 });

        var outcome = await pool.AnalyzeAsync("hang");

        Assert.Equal(Verdict.TimeLimit, outcome.Status);
        Assert.Equal("Compiling took longer than the limit of 0.5 s.", Assert.Single(outcome.Diagnostics).Message);
        Assert.Equal(Verdict.Ok, (await pool.AnalyzeAsync("")).Status);
    }

    [Theory]
    [InlineData("run; say kept; hang", false)]
    [InlineData("run; say kept; echo", true)]
    public async Task A_worker_killed_from_outside_keeps_its_output(string script, bool waitsForInput)
    {
        await using var pool = TestPool.OfMisfits(Small);
        var run = await pool.Run(script, interactive: waitsForInput).UntilItSaysAsync("kept");

        Kill(await pool.UntilWorkerAsync(worker => worker.Activity == (waitsForInput ? "waiting" : "busy")));

        Assert.Equal((Verdict.InternalError, "kept"), (await run).Result);
    }

    [Fact]
    public async Task An_idle_worker_that_is_killed_costs_no_request()
    {
        await using var pool = TestPool.OfMisfits(Small);
        await pool.Run("");

        Kill(await pool.UntilWorkerAsync(worker => worker.Role == "private"));

        await Eventually.HoldsAsync(() => pool.Warnings.Contains("An idle worker ended unexpectedly."), () => "Nobody noticed.");
        Assert.Equal((Verdict.Ok, "fine"), (await pool.Run("run; say fine")).Result);
    }

    [Theory]
    [InlineData("private")]
    [InlineData("shared")]
    public async Task A_request_that_meets_a_worker_which_died_idle_goes_to_another(string role)
    {
        await using var pool = TestPool.OfMisfits(Small);
        Task<Outcome> AskAsync() => role == "shared" ? pool.AnalyzeAsync("") : OutcomeOf(pool.Run(""));
        static async Task<Outcome> OutcomeOf(TestRun run) => (await run).Outcome;
        int first = TestPool.WorkerOf(await AskAsync());

        // Suspended, it is as good as dead, and the pool cannot notice before the request has been given to it.
        await ProcessTree.SignalAsync(first, "STOP");
        await Eventually.HoldsAsync(() => ProcessTree.ThreadsOf(first).All(ProcessTree.IsSuspended), () => "It still runs.");
        var request = AskAsync();
        Kill(await pool.UntilWorkerAsync(worker => worker.ProcessId == first && worker.Activity == "busy"));

        Assert.Equal(Verdict.Ok, (await request).Status);
        Assert.NotEqual(first, TestPool.WorkerOf(await request));
        Assert.Equal(["An idle worker ended unexpectedly."], pool.Warnings);
    }

    [Fact]
    public async Task When_no_worker_can_start_requests_are_refused_with_the_reason()
    {
        await using var pool = TestPool.OfMisfits(Small, "refuse");

        var refusal = await Assert.ThrowsAsync<SandboxBusyException>(pool.Run("").EndAsync);

        Assert.Equal("The server cannot start a worker: it does not feel like it.", refusal.Message);
        Assert.Contains("A worker could not start: it does not feel like it.", pool.Warnings);
        Assert.False(pool.Pool.IsWarm);
    }

    private static void Kill(WorkerState worker)
    {
        using var process = Process.GetProcessById(worker.ProcessId!.Value);
        process.Kill();
    }
}
