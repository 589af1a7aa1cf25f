namespace Toc.Sandbox.Tests.Pool;

/// <summary>The limits on time that the host keeps, and stopping.</summary>
public sealed class ClockTests
{
    private static readonly SandboxOptions OneWorker = TestPool.Patient with { Workers = 1 };

    [Theory]
    [InlineData(500, Verdict.Ok, null)]
    [InlineData(3500, Verdict.TimeLimit, "The program ran for longer than the limit of 2 s.")]
    internal async Task Running(int milliseconds, Verdict status, string? message)
    {
        await using var pool = TestPool.OfMisfits(OneWorker with { RunSeconds = 2 });

        var run = await pool.Run($"run; say kept; sleep {milliseconds}");

        Assert.Equal(((status, "kept"), message), (run.Result, run.Outcome.Message));
    }

    [Fact]
    public async Task Compiling_and_waiting_for_input_do_not_count_as_running()
    {
        await using var pool = TestPool.OfMisfits(OneWorker with { RunSeconds = 1.5 });
        var run = pool.Run("sleep 1700; run; echo", interactive: true);
        await pool.UntilWorkerAsync(worker => worker.Activity == "waiting");

        await Task.Delay(1700, TestContext.Current.CancellationToken);
        run.Console.Type("late");
        run.Console.Type("");

        Assert.Equal((Verdict.Ok, "late"), (await run).Result);
    }

    [Fact]
    public async Task Running_goes_on_counting_after_input()
    {
        await using var pool = TestPool.OfMisfits(OneWorker with { RunSeconds = 1.5 });
        var run = pool.Run("run; sleep 900; echo; sleep 1400", interactive: true);
        await Eventually.HoldsAsync(
            () => run.HasEnded || pool.Workers.Any(worker => worker.Activity == "waiting"), () => "It never asked.");

        run.Console.Type("");

        Assert.Equal("The program ran for longer than the limit of 1.5 s.", (await run).Outcome.Message);
    }

    [Fact]
    public async Task Waiting_for_input_has_a_limit_of_its_own()
    {
        await using var pool = TestPool.OfMisfits(OneWorker with { InputWaitSeconds = 0.2 });

        var run = await pool.Run("run; say name?; echo", interactive: true);

        Assert.Equal((Verdict.TimeLimit, "name?"), run.Result);
        Assert.Equal("The program waited for input for longer than the limit of 0.2 s.", run.Outcome.Message);
    }

    [Fact]
    public async Task Stop_ends_the_worker_and_the_next_run_works()
    {
        await using var pool = TestPool.OfMisfits(OneWorker);
        var run = await pool.Run("run; say kept; spin").UntilItSaysAsync("kept");

        Assert.Equal((Verdict.Stopped, "kept"), (await run.StopAsync()).Result);

        await ProcessTree.UntilEndedAsync(TestPool.WorkerOf(run.Outcome));
        Assert.Equal((Verdict.Ok, "next"), (await pool.Run("run; say next")).Result);
        Assert.Empty(pool.Warnings);
    }
}
