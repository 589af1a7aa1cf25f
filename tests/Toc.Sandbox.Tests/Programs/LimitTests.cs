namespace Toc.Sandbox.Tests.Programs;

/// <summary>Real programs just below and just above the limits that a worker applies itself.</summary>
public sealed class LimitTests(RealWorkers workers) : IClassFixture<RealWorkers>
{
    private const string Prelude = """#include "std/io.toc"; #include "std/mem.toc"; """;

    [Theory]
    [InlineData(RealWorkers.OutputBytes, Verdict.Ok)]
    [InlineData(RealWorkers.OutputBytes + 1, Verdict.OutputLimit)]
    internal async Task Output(int bytes, Verdict status)
    {
        var run = await workers.Pool.Run(Prelude + $"main ::= fn() {{ for _ := 1..{bytes} {{ writec('x'); }} }}");

        Assert.Equal((status, new string('x', RealWorkers.OutputBytes)), run.Result);
        Assert.Equal(status == Verdict.Ok ? null : "The output was cut at the limit of 20000 bytes.", run.Outcome.Message);
    }

    [Theory]
    [InlineData(RealWorkers.MemoryMiB - 8, "true\n")]
    [InlineData(RealWorkers.MemoryMiB + 1, "false\n")]
    public async Task Linear_memory(int mebibytes, string isGranted)
    {
        var run = await workers.Pool.Run(Prelude + $"main ::= fn() {{ putb(calloc({mebibytes}, 1048576) != null); }}");

        Assert.Equal((Verdict.Ok, isGranted), run.Result);
    }

    [Fact]
    public async Task The_managed_heap_has_all_its_room_again_after_it_ran_out()
    {
        static SourceProgram Keeping(int mebibytes) => TestPool.Program(
            $$"""
            implementation class Main: stdio
            int main Array arguments
            {
              MutableObjectArray kept = [MutableObjectArray new];
              [[out print "begun"] nl];
              while ([kept length] < {{mebibytes}})
                {
                  MutableByteArray block = [MutableByteArray new];
                  [block resize 1048576];
                  [kept add block];
                }
            }
            end;
            """,
            "tom");

        var above = await workers.Pool.Run(Keeping(RealWorkers.MemoryMiB + 17));
        var below = await workers.Pool.Run(Keeping(RealWorkers.MemoryMiB - 8));

        Assert.Equal((Verdict.MemoryLimit, "begun\n"), above.Result);
        Assert.Equal("The program needed more memory than the limit of 128 MiB.", above.Outcome.Message);
        Assert.Equal((Verdict.Ok, "begun\n"), below.Result);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(48)]
    public async Task Filling_a_small_heap_with_small_objects_does_not_crash_the_worker(int mebibytes)
    {
        const string Hoarder = "func main()\n    kept : @[[Int]]\n    repeat\n        kept.insert([n + kept.length for n in 10])\n";
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 1, MemoryMiB = mebibytes });

        var outcome = (await pool.Run(TestPool.Program(Hoarder, "tomo"))).Outcome;

        Assert.Equal((Verdict.MemoryLimit, "memory-limit"), (outcome.Status, Assert.Single(outcome.Diagnostics).Code));
    }

    [Fact]
    public async Task Cells_that_nothing_reads_still_fill_the_heap_and_name_their_line()
    {
        const string Chain = "struct Link(next:@Link?=none)\nlast := @Link()\nrepeat\n    last = @Link(last)\n";

        var outcome = (await workers.Pool.Run(TestPool.Program(Chain, "tomo"))).Outcome;

        Assert.Equal((Verdict.MemoryLimit, 4), (outcome.Status, Assert.Single(outcome.Diagnostics).Line));
    }

    [Theory]
    [InlineData(RealWorkers.MemoryMiB, "struct Link(next:@Link?=none)\nlast := @Link()\nrepeat\n    last = @Link(last)\n")]
    [InlineData(32, "struct Link(next:@Link?=none)\nlast := @Link()\nrepeat\n    last = @Link(last)\n")]
    [InlineData(32, "# One large object\nitems := &[1]\nrepeat\n    items.insert(5)\n")]
    public async Task A_run_that_fills_the_heap_opens_at_its_last_step_in_the_debugger(int mebibytes, string source)
    {
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 1, MemoryMiB = mebibytes });
        var program = TestPool.Program(source, "tomo");

        var outcome = await pool.Pool.DebugAsync(TestPool.Named("ann"), program, 0, false, new(-1), CancellationToken.None);

        var report = outcome.Findings.Report!;
        Assert.Equal((Verdict.MemoryLimit, 4), (outcome.Status, report.View.Frames[0].Line));
        Assert.InRange(report.Totals.Steps, 100_000, 50_000_000);
    }

    [Theory]
    [InlineData(RealWorkers.VirtualFileBytes - 1000, "true\n")]
    [InlineData(RealWorkers.VirtualFileBytes + 1, "false\n")]
    public async Task Virtual_files(int bytes, string isWritten)
    {
        var run = await workers.Pool.Run(Prelude + $$"""
            main ::= fn() {
                file, _ := fopen_write("big");
                putb(fwrites(file, news(char, {{bytes}})) == FILE_ERR_OK);
            }
            """);

        Assert.Equal((Verdict.Ok, isWritten), run.Result);
    }

    [Fact]
    public async Task Calls_nest_ten_thousand_deep_and_endless_recursion_is_a_located_error()
    {
        const string Down = "down ::= fn(n : int) int {\n if n == 0 { return 0; }\n return down(n - 1) / 2 + n;\n }";

        var deep = await workers.Pool.Run(Prelude + Down + "main ::= fn() { puti(down(10000)); }");
        var endless = await workers.Pool.Run(Prelude + Down + "main ::= fn() { puti(down(-1)); }");

        Assert.Equal((Verdict.Ok, "19998\n"), deep.Result);
        Assert.Equal(Verdict.RuntimeError, endless.Outcome.Status);
        Assert.InRange(Assert.Single(endless.Outcome.Diagnostics).Line, 1, 3);
    }

    [Theory]
    [InlineData(490, Verdict.Ok)]
    [InlineData(501, Verdict.CompileError)]
    [InlineData(100_000, Verdict.CompileError)]
    internal async Task Nesting(int depth, Verdict status)
    {
        var outcome = await workers.Pool.AnalyzeAsync($"x ::= {new string('(', depth)}1{new string(')', depth)};");

        Assert.Equal(status, outcome.Status);
        Assert.Empty(workers.Pool.Warnings);
    }

    [Fact]
    public async Task An_endless_loop_at_compile_time_is_stopped_at_its_line()
    {
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 2, CompileSeconds = 3, SharedEvaluationMs = 50 });

        var outcome = await pool.AnalyzeAsync("// First line.\nspin ::= fn() int { while true { } return 0; } FOREVER ::= spin();");

        var diagnostic = Assert.Single(outcome.Diagnostics);
        Assert.Equal((Verdict.TimeLimit, 2), (outcome.Status, diagnostic.Line));
        Assert.Contains("FOREVER", diagnostic.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(60_000, 8, "shared")]
    [InlineData(60_000, 17, "private")]
    [InlineData(0, 1, "private")]
    public async Task Compile_time_code_stays_in_a_shared_worker_only_within_its_budget(int milliseconds, int mebibytes, string role)
    {
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 2, SharedEvaluationMs = milliseconds });

        var outcome = await pool.AnalyzeAsync(Prelude + $"N ::= news(char, {mebibytes} * 1048576).len;");

        Assert.Equal(Verdict.Ok, outcome.Status);
        Assert.Equal(role == "private", pool.Workers.Any(worker => worker.Role == "private"));
    }
}
