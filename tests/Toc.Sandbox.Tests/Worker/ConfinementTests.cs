namespace Toc.Sandbox.Tests.Worker;

public sealed class ConfinementTests
{
    private static readonly SandboxOptions OneWorker = TestPool.Patient with { Workers = 1 };

    [Theory]
    [InlineData("open FILE")]
    [InlineData("create FILE.new")]
    [InlineData("delete FILE")]
    [InlineData("socket")]
    [InlineData("start /bin/true")]
    [InlineData("signal TEST")]
    public async Task What_a_free_process_may_do_is_refused_to_a_confined_one(string attempt)
    {
        using var directory = new TemporaryDirectory();
        string file = directory.Write("secret.txt", "secret");
        string script = "run; " + attempt.Replace("TEST", $"{Environment.ProcessId}").Replace("FILE", file);
        await using var confined = TestPool.OfMisfits(OneWorker, "confined");
        await using var free = TestPool.OfMisfits(OneWorker);

        Assert.Equal((Verdict.Ok, "Operation not permitted"), (await confined.Run(script)).Result);
        Assert.Equal([file], Directory.GetFiles(directory.Root));
        Assert.Equal((Verdict.Ok, "done"), (await free.Run(script)).Result);
    }

    [Fact]
    public async Task Every_thread_of_a_real_worker_is_confined_before_it_serves()
    {
        await using var pool = TestPool.Real(OneWorker);

        var worker = await pool.UntilWorkerAsync(worker => worker.ProcessId is not null);

        var reports = ProcessTree.ThreadsOf(worker.ProcessId!.Value)
            .Select(thread => ProcessTree.Read(thread, "status")).OfType<string>().ToList();
        Assert.True(reports.Count > 1);
        Assert.All(reports, report => Assert.Contains("NoNewPrivs:\t1\nSeccomp:\t2\n", report, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_confined_worker_goes_on_after_the_terminals_interrupt()
    {
        await using var pool = TestPool.Real(OneWorker);
        var run = pool.Run(TestPool.Program("say(ask(\"\") or \"nothing\")", "tomo"), interactive: true);
        int worker = (await pool.UntilWorkerAsync(worker => worker.Activity == "waiting")).ProcessId!.Value;

        await ProcessTree.SignalAsync(worker, "INT");
        run.Console.Type("still here\n");

        Assert.Equal((Verdict.Ok, "still here\n"), (await run).Result);
        await pool.Run("");
        Assert.Equal(worker, Assert.Single(pool.Workers).ProcessId);
    }

    [Fact]
    public async Task A_worker_inherits_nothing_from_the_environment()
    {
        await using var pool = TestPool.OfMisfits(OneWorker);

        var run = await pool.Run("run; environment");

        Assert.All(run.Console.Stdout.Split(' '), name => Assert.StartsWith("DOTNET_", name, StringComparison.Ordinal));
    }
}
