namespace Toc.Sandbox.Tests.Pool;

public sealed class ShutdownTests
{
    [Fact]
    public async Task Draining_lets_a_run_finish_stops_one_that_waits_and_refuses_new_ones()
    {
        using var gates = new TemporaryDirectory();
        await using var pool = TestPool.OfMisfits();
        var waiting = await pool.Run("run; say name?; echo", "ann", interactive: true).UntilItSaysAsync("name?");
        var running = await pool.Run($"run; say begun; await {gates.PathOf("open")}; say , ended", "bob").UntilItSaysAsync("begun");

        var drained = pool.Pool.DrainAsync();
        gates.Write("open", "");

        Assert.False(pool.Pool.IsWarm);
        await Assert.ThrowsAsync<SandboxBusyException>(pool.Run("", "cat").EndAsync);
        await drained;
        Assert.Equal("begun, ended", running.Console.Stdout);
        Assert.Equal(Verdict.Ok, (await running).Outcome.Status);
        Assert.Equal("The program was stopped because the server is shutting down.", (await waiting).Outcome.Message);
    }

    [Fact]
    public async Task No_worker_is_left_when_the_pool_is_disposed()
    {
        var pool = TestPool.OfMisfits();
        var running = await pool.OccupyAsync("ann");
        int[] workers = [.. pool.Workers.Select(worker => worker.ProcessId).OfType<int>()];

        await pool.DisposeAsync();

        Assert.Equal(Verdict.Stopped, (await running).Outcome.Status);
        Assert.All(workers, worker => Assert.False(ProcessTree.IsRunning(worker)));
    }
}
