namespace Toc.Sandbox.Tests.Programs;

/// <summary>Each program here looks for what its own last run, in the same worker, left behind, and then leaves it again.</summary>
public sealed class IsolationTests(RealWorkers workers) : IClassFixture<RealWorkers>
{
    private const string Toc = """
        #include "std/io.toc"; #include "std/mem.toc";
        malloc ::= #foreign("malloc") fn(u64) &int;
        rand ::= #foreign("rand") fn() #C int;
        runs := 0;
        main ::= fn() {
            runs += 1;
            puti(runs);
            puti(rand() as int);

            block := malloc(4096);
            puti(*(block + 100));
            *(block + 100) = 42;

            _, error := fopen_read("left");
            putb(error == FILE_ERR_OK);
            file, _ := fopen_write("left");
            fputs(file, "behind");

            puts(read_line());
        }
        """;

    private const string Tomo = """
        runs := @0
        func main()
            runs[] += 1
            say("$(runs[]) $(getenv("LEFT")) $((./left).read())")
            setenv("LEFT", "behind")
            (./left).write("behind")!
            at_cleanup(func() say("cleaning"))
            say(ask("", bold=no) or "nothing")
        """;

    private const string Tom = """
        implementation class Main: stdio { static int runs; }
        int main Array arguments { [[out print ++runs] nl]; }
        end;
        """;

    [Theory]
    [InlineData("toc", Toc)]
    [InlineData("tomo", Tomo)]
    [InlineData("tom", Tom)]
    public async Task Globals_memory_files_and_unread_input_do_not_reach_the_next_run(string language, string text)
    {
        var program = TestPool.Program(text, language) with { Stdin = "first\nunread\n" };
        var first = await workers.Pool.Run(program);
        int? worker = OwnWorker();

        var second = await workers.Pool.Run(program);

        Assert.Equal(Verdict.Ok, first.Outcome.Status);
        Assert.Equal(first.Result, second.Result);
        Assert.Equal(worker, OwnWorker());
    }

    [Fact]
    public async Task Compile_time_state_does_not_reach_the_next_client_of_a_shared_worker()
    {
        const string Counting = """
            count := 0;
            next ::= fn() int { count += 1; return count; }
            #if next() != 1 { #error "Someone was here before."; }
            """;

        Assert.Equal(Verdict.Ok, (await workers.Pool.AnalyzeAsync(Counting, "bob")).Status);
        Assert.Equal(Verdict.Ok, (await workers.Pool.AnalyzeAsync(Counting, "cat")).Status);
    }

    [Fact]
    public async Task A_run_that_is_stopped_while_it_waits_for_input_says_no_more_and_leaves_its_worker_clean()
    {
        var program = TestPool.Program(Tomo + "\n    say(\"too far\")", "tomo");
        var waiting = workers.Pool.Run(program, interactive: true);
        var worker = await workers.Pool.UntilWorkerAsync(worker => worker.Activity == "waiting");

        await waiting.StopAsync();
        var next = await workers.Pool.Run(program with { Stdin = "typed" });

        Assert.Equal(((Verdict.Stopped, "1 none none\n"), ""), (waiting.Result, waiting.Console.Stderr));
        Assert.Equal((Verdict.Ok, "1 none none\ntyped\ntoo far\ncleaning\n"), next.Result);
        Assert.Equal(worker.ProcessId, OwnWorker());
    }

    private int? OwnWorker() => workers.Pool.Workers.Single(worker => worker.Role == "private").ProcessId;
}
