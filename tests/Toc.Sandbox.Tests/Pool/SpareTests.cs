using Microsoft.Extensions.Time.Testing;

namespace Toc.Sandbox.Tests.Pool;

/// <summary>Which workers are kept warm for clients that have none yet.</summary>
public sealed class SpareTests
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(7);

    private readonly FakeTimeProvider _time = new();

    [Fact]
    public async Task Standing_spares_take_the_languages_in_turn_and_a_run_gets_the_one_for_its_own()
    {
        await using var pool = TestPool.OnClock(_time, TestPool.Patient with { SpareWorkers = 3 });
        await UntilSparesAsync(pool, "toc tom tomo");
        var expected = pool.Workers.Single(worker => worker.Language == "tom");

        var run = await pool.Run(TestPool.Program("", "tom"));

        Assert.Equal(expected.ProcessId, TestPool.WorkerOf(run.Outcome));
    }

    [Fact]
    public async Task Each_editor_has_a_spare_in_their_language_until_they_have_a_worker()
    {
        await using var pool = TestPool.OnClock(_time, TestPool.Patient);
        await EditAsync(pool, ("ann", "tomo"), ("bob", "tomo"), ("ann", "tomo"), ("cat", "tom"));
        await UntilSparesAsync(pool, "toc tom tomo tomo");

        await pool.Run(TestPool.Program("", "tomo"), "ann");
        await EditAsync(pool, ("ann", "tomo"));

        Assert.Equal("toc tom tomo", Spares(pool));
    }

    [Fact]
    public async Task A_client_that_never_runs_has_none()
    {
        await using var pool = TestPool.OnClock(_time, TestPool.Patient);
        await EditAsync(pool, ("ann", "tomo"));
        await UntilSparesAsync(pool, "toc tomo");
        var rehearsal = TestPool.Named("bob") with { MayRun = false };

        await pool.Pool.AnalyzeAsync(rehearsal, TestPool.Program("", "tom"), [], CancellationToken.None);

        Assert.Equal("toc tomo", Spares(pool));
    }

    [Fact]
    public async Task Spares_go_a_little_after_their_editors_leave_or_fall_silent()
    {
        await using var pool = TestPool.OnClock(_time, TestPool.Patient with { IdleSeconds = 60 });
        await EditAsync(pool, ("ann", "tomo"), ("bob", "tom"));
        await UntilSparesAsync(pool, "toc tom tomo");
        int anns = pool.Workers.Single(worker => worker.Language == "tomo").ProcessId!.Value;

        pool.Pool.Forget(TestPool.Named("ann"));
        _time.Advance(TimeSpan.FromSeconds(2));
        Assert.Equal("toc tom tomo", Spares(pool));

        _time.Advance(Grace);
        Assert.Equal("toc tom", Spares(pool));
        await ProcessTree.UntilEndedAsync(anns);

        _time.Advance(TimeSpan.FromSeconds(60));
        _time.Advance(Grace);
        Assert.Equal("toc", Spares(pool));
    }

    [Theory]
    [InlineData(6, 4096)]
    [InlineData(128, 96)]
    public async Task Spares_take_at_most_half_of_the_workers_and_of_the_memory(int workers, int mebibytes)
    {
        await using var pool = TestPool.OnClock(_time, TestPool.Patient with { Workers = workers, TotalMemoryMiB = mebibytes });

        await EditAsync(pool, ("ann", "tom"), ("bob", "tom"), ("cat", "tom"), ("dan", "tom"));

        await UntilSparesAsync(pool, "toc tom tom");
    }

    [Fact]
    public async Task A_hundred_at_one_address_wait_at_their_prompts_in_the_memory_that_the_container_gives()
    {
        await using var pool = TestPool.OfMisfits(TestPool.Patient with { TotalMemoryMiB = 2048 });

        var runs = await Task.WhenAll(Enumerable.Range(0, 100).Select(
            pupil => pool.Run("run; say name?; echo", $"{pupil}@school", interactive: true).UntilItSaysAsync("name?")));
        Array.ForEach(runs, run => run.Console.Type(""));

        await Task.WhenAll(runs.Select(run => run.EndAsync()));
        Assert.All(runs, run => Assert.Equal(Verdict.Ok, run.Outcome.Status));
        Assert.Distinct(runs.Select(run => TestPool.WorkerOf(run.Outcome)));
    }

    private static async Task EditAsync(TestPool pool, params (string Client, string Language)[] edits)
    {
        await pool.UntilWorkerAsync(worker => worker is { Role: "shared", Activity: "idle" });
        foreach (var (client, language) in edits)
        {
            await pool.AnalyzeAsync(TestPool.Program("", language), client);
        }
    }

    private static string Spares(TestPool pool) =>
        string.Join(' ', pool.Workers.Where(worker => worker.Role == "spare").Select(worker => worker.Language).Order());

    /// <summary>The next spare starts in the same step as the last becomes warm, so with none starting there will be no more.</summary>
    private static Task UntilSparesAsync(TestPool pool, string languages) => Eventually.HoldsAsync(
        () => pool.Workers.All(worker => worker.Activity == "idle") && Spares(pool) == languages, () => string.Join('\n', pool.Workers));
}
