using Toc.Bench.Shapes;
using Toc.Core;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Load;
using Status = Toc.Core.Diagnostics.Status;

namespace Toc.Bench;

/// <summary>What compiling costs: how it grows with the program, and how fast it runs toc's compile-time code.</summary>
internal static class CompileCost
{
    private const int SmallBytes = 20 << 10;
    private const int LargeBytes = 200 << 10;

    public static async Task ScalingAsync(Bench bench)
    {
        foreach (string language in Sample.Languages)
        {
            Sample Large(int edit) => LongPrograms.OfSize(LargeBytes, edit, language);
            Sample Small(int edit) => LongPrograms.OfSize(SmallBytes, edit, language);
            async Task<double> CompileAsync(Sample program) => (await bench.PostAsync("api/compile", program)).CompileMs;

            var times = await Bench.InterleaveAsync(bench.Rounds * 2, edit => CompileAsync(Large(edit)), edit => CompileAsync(Small(edit)));
            Comparison best = new(times.Measured.Min(), times.Baseline.Min());
            bench.Results.Add($"Time to compile 200 KiB of {language} against 20 KiB", best, new(12, 10));

            // The first compilation in a process also prepares the language's library.
            AllocatedMiB(Small(0));
            Comparison memory = new(AllocatedMiB(Large(1)), AllocatedMiB(Small(1)), "MiB");
            bench.Results.Add($"Memory allocated for 200 KiB of {language} against 20 KiB", memory, new(12, 10));
        }
    }

    /// <summary>From the request to the end of the run, so the JIT's time counts.</summary>
    public static async Task ShapesAsync(Bench bench)
    {
        foreach (var shape in Shape.All.Where(shape => bench.Includes(shape.Name)))
        {
            async Task<double> TimeAsync(int count)
            {
                Sample program = new(shape.Language, shape.Source(count), shape.Output(count), shape.IsWrong ? "compile-error" : "ok");
                var timings = await bench.PostAsync("api/run", program);
                return timings.CompileMs + timings.RunMs;
            }

            await bench.Results.GuardAsync(shape.Name, async () =>
            {
                int count = shape.LargestCount();
                var times = await Bench.InterleaveAsync((bench.Rounds + 2) / 3, _ => TimeAsync(count), _ => TimeAsync(count / 10));
                bench.Results.AddShape(shape.Name, count, new(times.Measured.Min(), times.Baseline.Min()), new(15));
            });
        }
    }

    public static async Task EvaluationAsync(Bench bench)
    {
        var times = await Bench.InterleaveAsync(
            bench.Rounds,
            async _ => (await bench.PostAsync("api/run", Fibonacci("::="))).CompileMs,
            async _ => (await bench.PostAsync("api/run", Fibonacci(":="))).RunMs);
        Comparison best = new(times.Measured.Min(), times.Baseline.Min());
        bench.Results.Add("toc's fib(35) at compile time against run time", best, new(1.5, 1.0));
    }

    private static Sample Fibonacci(string declares) => new(
        "toc",
        $$"""
        #include "std/io.toc";
        fib ::= fn(n : int) int {
            if n < 2 { return n; }
            return fib(n - 1) + fib(n - 2);
        }
        main ::= fn() { answer {{declares}} fib(35); puti(answer); }
        """,
        "9227465\n");

    /// <summary>Counted in this process, since a worker's resident size says more about when it last collected.</summary>
    private static double AllocatedMiB(Sample program) => ProgramThread.Run(() =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var language = LanguageRegistry.Find(program.Language)!;
        var compilation = new Compilation(language, [new(program.FileName, program.Text)], new MemoryConsole(), new());
        var status = compilation.Build().Status;
        return status == Status.Ok
            ? (GC.GetAllocatedBytesForCurrentThread() - before) / (double)(1 << 20)
            : throw new WrongResultException($"{program.Language} ended in {status}");
    });
}
