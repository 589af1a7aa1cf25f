namespace Toc.Sandbox.Tests.Pool;

/// <summary>What happens when there is not enough for everyone.</summary>
public sealed class PressureTests
{
    private static readonly SandboxOptions OneWorker = TestPool.Patient with { Workers = 1 };

    [Fact]
    public async Task A_flood_is_refused_at_the_queues_length_and_does_not_keep_others_out()
    {
        await using var pool = TestPool.OfMisfits(OneWorker);
        var holder = await pool.OccupyAsync("ann");
        var flood = Enumerable.Range(0, 8).Select(_ => pool.Run("run; hang", "bob")).ToList();
        Assert.DoesNotContain(flood, run => run.HasEnded);

        await Assert.ThrowsAsync<SandboxBusyException>(pool.Run("", "bob").EndAsync);
        var latecomer = pool.Run("run; say served", "cat");
        await Assert.ThrowsAsync<SandboxBusyException>(flood[^1].EndAsync);
        await flood[0].StopAsync();
        await holder.StopAsync();

        Assert.Equal((Verdict.Ok, "served"), (await latecomer).Result);
    }

    [Fact]
    public async Task A_request_that_waits_too_long_is_told_that_the_server_is_busy()
    {
        await using var pool = TestPool.OfMisfits(OneWorker with { QueueSeconds = 0.2 });
        await pool.UntilWorkerAsync(worker => worker.Activity == "idle");
        await pool.OccupyAsync("ann");

        var refusal = await Assert.ThrowsAsync<SandboxBusyException>(pool.Run("", "bob").EndAsync);

        Assert.Equal("The server is busy. Try again in a moment.", refusal.Message);
    }

    [Fact]
    public async Task A_run_that_is_stopped_in_the_queue_leaves_it()
    {
        await using var pool = TestPool.OfMisfits(OneWorker);
        await pool.OccupyAsync("ann");

        var queued = await pool.Run("", "bob").StopAsync();

        Assert.Equal((Verdict.Stopped, 0), (queued.Outcome.Status, pool.Pool.State.WaitingForPrivate));
    }

    [Fact]
    public async Task Analysis_goes_on_when_runs_have_taken_every_worker_they_may()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { Workers = 3 });
        await Task.WhenAll(pool.OccupyAsync("ann"), pool.OccupyAsync("bob"));
        var third = pool.Run("", "cat");

        Assert.Equal(Verdict.Ok, (await pool.AnalyzeAsync("", "dan")).Status);
        Assert.False(third.HasEnded);
    }

    [Fact]
    public async Task One_address_cannot_keep_more_than_half_of_the_workers_computing()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { Workers = 8 });
        var holders = await Task.WhenAll(Enumerable.Range(0, 4).Select(number => pool.OccupyAsync($"{number}@school")));
        var fifth = pool.Run("", "4@school");

        Assert.Equal(Verdict.Ok, (await pool.Run("", "bob")).Outcome.Status);
        Assert.False(fifth.HasEnded);

        await holders[0].StopAsync();
        Assert.Equal(Verdict.Ok, (await fifth).Outcome.Status);
    }

    [Fact]
    public async Task A_long_run_gives_way_once_there_are_more_jobs_than_processors()
    {
        int others = Environment.ProcessorCount;
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { Workers = others + 3, TotalMemoryMiB = int.MaxValue });
        await pool.Run("run; say spinning; spin", "ann").UntilItSaysAsync("spinning");
        int spinner = (await pool.UntilWorkerAsync(worker => worker.Job == LeaseState.Background)).ProcessId!.Value;

        await Task.WhenAll(Enumerable.Range(0, others).Select(number => pool.OccupyAsync($"client{number}")));

        var lowered = () => ProcessTree.ThreadsOf(spinner).Any(thread => ProcessTree.Niceness(thread) >= 10);
        await Eventually.HoldsAsync(lowered, () => "No thread was lowered.");
        Assert.Equal(ProcessTree.Niceness(Environment.ProcessId), ProcessTree.Niceness(spinner));
        Assert.Equal((Verdict.Ok, "hello"), (await pool.Run("run; say hello", "bob")).Result);
    }

    [Fact]
    public async Task An_analysis_gives_up_its_slot_for_computing_long_and_not_for_being_kept_waiting()
    {
        await using var pool = TestPool.OfMisfits();
        var stalled = pool.AnalyzeAsync("hang", "ann");
        var first = await pool.UntilWorkerAsync(worker => worker.Job is not null);

        var heavy = pool.AnalyzeAsync("spin", "bob");

        var demoted = await pool.UntilWorkerAsync(worker => worker.Job == LeaseState.Background);
        Assert.NotEqual(first.ProcessId, demoted.ProcessId);
        Assert.Contains(pool.Workers, worker => worker.ProcessId == first.ProcessId && worker.Job == LeaseState.Foreground);
        Assert.False(stalled.IsCompleted || heavy.IsCompleted);
    }

    [Fact]
    public async Task A_run_that_waits_for_input_gives_up_its_worker_when_another_needs_it()
    {
        await using var pool = TestPool.OfMisfits(OneWorker);
        var waiting = await pool.Run("run; say name?; echo", "ann", interactive: true).UntilItSaysAsync("name?");

        Assert.Equal(Verdict.Ok, (await pool.Run("", "bob")).Outcome.Status);

        Assert.Equal((Verdict.Stopped, "name?"), (await waiting).Result);
        Assert.Equal("The program was waiting for input, and the server needed its place.", waiting.Outcome.Message);
    }

    [Fact]
    public async Task Short_of_memory_the_largest_run_ends_and_the_others_go_on()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { TotalMemoryMiB = 400 });
        var modest = await pool.OccupyAsync("ann");

        var greedy = await pool.Run("run; take 400; hang", "bob");

        Assert.Equal(Verdict.MemoryLimit, greedy.Outcome.Status);
        Assert.Equal("The server ran short of memory, and this program was using the most.", greedy.Outcome.Message);
        Assert.False(modest.HasEnded);
    }

    [Fact]
    public async Task The_host_ends_a_worker_that_ignores_its_memory_limit()
    {
        await using var pool = TestPool.OfMisfits(OneWorker with { MemoryMiB = 16 });

        var outcome = (await pool.Run("run; take 256; hang")).Outcome;

        Assert.Equal((Verdict.MemoryLimit, "The program needed more memory than the limit of 16 MiB."), (outcome.Status, outcome.Message));
    }
}
