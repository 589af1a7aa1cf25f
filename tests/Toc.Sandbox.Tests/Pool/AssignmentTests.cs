namespace Toc.Sandbox.Tests.Pool;

/// <summary>Which worker serves whom.</summary>
public sealed class AssignmentTests
{
    [Fact]
    public async Task A_worker_that_has_run_a_program_serves_only_that_client()
    {
        await using var pool = TestPool.OfMisfits();

        int[] workers = [await RunAsync(pool, "ann@school"), await RunAsync(pool, "bob@school"), await RunAsync(pool, "ann@school")];

        Assert.NotEqual(workers[0], workers[1]);
        Assert.Equal(workers[0], workers[2]);
    }

    [Fact]
    public async Task Analyses_share_a_worker_that_runs_nothing()
    {
        await using var pool = TestPool.OfMisfits();
        await pool.UntilWorkerAsync(worker => worker is { Role: "shared", Activity: "idle" });

        int shared = TestPool.WorkerOf(await pool.AnalyzeAsync("", "ann"));

        Assert.NotEqual(shared, await RunAsync(pool, "ann"));
        Assert.Equal(shared, TestPool.WorkerOf(await pool.AnalyzeAsync("", "bob")));
        Assert.Equal(shared, TestPool.WorkerOf(await pool.AnalyzeAsync("", "ann")));
    }

    [Fact]
    public async Task A_client_goes_back_to_the_shared_worker_that_has_its_last_analysis()
    {
        using var gates = new TemporaryDirectory();
        await using var pool = TestPool.OfMisfits();
        await pool.UntilWorkerAsync(worker => worker is { Role: "shared", Activity: "idle" });
        var slow = pool.AnalyzeAsync($"await {gates.PathOf("open")}", "ann");
        int bobs = TestPool.WorkerOf(await pool.AnalyzeAsync("", "bob"));
        gates.Write("open", "");
        int anns = TestPool.WorkerOf(await slow);

        Assert.Equal(bobs, TestPool.WorkerOf(await pool.AnalyzeAsync("", "bob")));
        Assert.Equal(anns, TestPool.WorkerOf(await pool.AnalyzeAsync("", "cat")));
    }

    [Fact]
    public async Task An_analysis_over_the_shared_budget_is_redone_in_the_clients_own_worker()
    {
        await using var pool = TestPool.OfMisfits();
        int own = await RunAsync(pool, "ann");

        var outcome = await pool.AnalyzeAsync("outgrow", "ann");

        Assert.Equal(own, TestPool.WorkerOf(outcome));
    }

    [Fact]
    public async Task One_clients_concurrent_runs_get_separate_workers()
    {
        await using var pool = TestPool.OfMisfits();
        var first = await pool.OccupyAsync("ann");

        int second = await RunAsync(pool, "ann");

        Assert.NotEqual(second, TestPool.WorkerOf((await first.StopAsync()).Outcome));
    }

    [Fact]
    public async Task A_spare_that_is_taken_is_replaced_ahead_of_need()
    {
        await using var pool = TestPool.OfMisfits();
        await RunAsync(pool, "ann");

        var spare = await pool.UntilWorkerAsync(worker => worker is { Role: "spare", Activity: "idle" });

        Assert.Equal(spare.ProcessId, await RunAsync(pool, "bob"));
    }

    [Fact]
    public async Task The_longest_unused_worker_makes_way_and_the_shared_one_stays()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { Workers = 3 });
        var shared = await pool.UntilWorkerAsync(worker => worker is { Role: "shared", Activity: "idle" });
        int anns = await RunAsync(pool, "ann");
        await RunAsync(pool, "bob");

        await RunAsync(pool, "cat");

        await ProcessTree.UntilEndedAsync(anns);
        Assert.Equal(3, pool.Workers.Count);
        Assert.Contains(pool.Workers, worker => worker.ProcessId == shared.ProcessId);
    }

    [Fact]
    public async Task With_one_worker_in_all_everyone_is_served_in_turn()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { Workers = 1 });

        int[] workers = await Task.WhenAll(RunAsync(pool, "ann"), RunAsync(pool, "bob"));
        var analysis = await pool.AnalyzeAsync("", "cat");

        Assert.Distinct([.. workers, TestPool.WorkerOf(analysis)]);
        Assert.Single(pool.Workers);
    }

    [Fact]
    public async Task An_unused_worker_expires()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { IdleSeconds = 0.1 });

        await ProcessTree.UntilEndedAsync(await RunAsync(pool, "ann"));

        Assert.DoesNotContain(pool.Workers, worker => worker.Role == "private");
    }

    [Fact]
    public async Task Forgetting_a_client_ends_its_workers()
    {
        await using var pool = TestPool.OfMisfits();
        var running = await pool.OccupyAsync("ann");
        int idle = await RunAsync(pool, "ann");

        pool.Pool.Forget(TestPool.Named("ann"));

        Assert.Equal(Verdict.Stopped, (await running).Outcome.Status);
        await Task.WhenAll(ProcessTree.UntilEndedAsync(idle), ProcessTree.UntilEndedAsync(TestPool.WorkerOf(running.Outcome)));
    }

    private static async Task<int> RunAsync(TestPool pool, string client) => TestPool.WorkerOf((await pool.Run("", client)).Outcome);
}
