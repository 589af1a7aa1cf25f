using Microsoft.Extensions.Time.Testing;

namespace Toc.Sandbox.Tests.Pool;

/// <summary>The limits on time that the host keeps, and stopping.</summary>
public sealed class ClockTests : IDisposable
{
    private static readonly SandboxOptions OneWorker = TestPool.Patient with { Workers = 1, RunSeconds = 2 };

    private readonly FakeTimeProvider _time = new();
    private readonly TemporaryDirectory _gates = new();

    [Theory]
    [InlineData(1.9, Verdict.Ok, null)]
    [InlineData(2.1, Verdict.TimeLimit, "The program ran for longer than the limit of 2 s.")]
    internal async Task Running(double seconds, Verdict status, string? message)
    {
        await using var pool = TestPool.OnClock(_time, OneWorker);
        var run = pool.Run($"run; {Step("kept")}");

        await LetTakeAsync(run, "kept", seconds);

        Assert.Equal(((status, "kept"), message), ((await run).Result, run.Outcome.Message));
    }

    [Fact]
    public async Task Compiling_and_waiting_for_input_do_not_count_as_running()
    {
        await using var pool = TestPool.OnClock(_time, OneWorker);
        var run = pool.Run($"{Step("compiling")}; run; echo; {Step("running")}", interactive: true);

        await LetTakeAsync(run, "compiling", 3);
        await TypeAfterAsync(pool, run, 3);
        await LetTakeAsync(run, "running", 1.9);

        Assert.Equal(Verdict.Ok, (await run).Outcome.Status);
    }

    [Theory]
    [InlineData(0.9, Verdict.Ok)]
    [InlineData(1.1, Verdict.TimeLimit)]
    internal async Task Running_goes_on_counting_after_input(double seconds, Verdict status)
    {
        await using var pool = TestPool.OnClock(_time, OneWorker);
        var run = pool.Run($"run; {Step("before")}; echo; {Step("after")}", interactive: true);

        await LetTakeAsync(run, "before", 1);
        await TypeAfterAsync(pool, run, 3);
        await LetTakeAsync(run, "after", seconds);

        Assert.Equal(status, (await run).Outcome.Status);
    }

    [Theory]
    [InlineData(4.9, Verdict.Ok, null)]
    [InlineData(5.1, Verdict.TimeLimit, "The program waited for input for longer than the limit of 5 s.")]
    internal async Task Waiting_for_input_has_a_limit_of_its_own(double seconds, Verdict status, string? message)
    {
        await using var pool = TestPool.OnClock(_time, OneWorker with { InputWaitSeconds = 5 });
        var run = pool.Run("run; say name?; echo", interactive: true);

        await TypeAfterAsync(pool, run, seconds);

        Assert.Equal(((status, "name?"), message), ((await run).Result, run.Outcome.Message));
    }

    [Fact]
    public async Task Stop_ends_the_worker_and_the_next_run_works()
    {
        await using var pool = TestPool.OnClock(_time, OneWorker);
        var run = await pool.Run("run; say kept; spin").UntilItSaysAsync("kept");

        Assert.Equal((Verdict.Stopped, "kept"), (await run.StopAsync()).Result);

        await ProcessTree.UntilEndedAsync(TestPool.WorkerOf(run.Outcome));
        Assert.Equal((Verdict.Ok, "next"), (await pool.Run("run; say next")).Result);
        Assert.Empty(pool.Warnings);
    }

    public void Dispose() => _gates.Dispose();

    /// <summary>Part of a script, which says its name and lasts as long as <see cref="LetTakeAsync"/> decides.</summary>
    private string Step(string name) => $"say {name}; await {_gates.PathOf(name)}";

    private async Task LetTakeAsync(TestRun run, string step, double seconds)
    {
        await run.UntilItSaysAsync(step);
        _time.Advance(TimeSpan.FromSeconds(seconds));
        _gates.Write(step, "");
    }

    private async Task TypeAfterAsync(TestPool pool, TestRun run, double seconds)
    {
        await pool.UntilWorkerAsync(worker => worker.Activity == "waiting");
        _time.Advance(TimeSpan.FromSeconds(seconds));
        run.Console.Type("");
    }
}
