using Toc.Load;
using Toc.Testing;

namespace Toc.Bench;

/// <summary>What the debugger costs, as its client sees it.</summary>
internal static class Debugging
{
    private const int Million = 1_000_000;

    /// <summary>Forty seconds of a held key, which takes several replays.</summary>
    private const int HeldSteps = 1200;

    private static readonly string[] Moves = ["into", "over", "out", "continue"];

    /// <summary>Each takes more steps than the debugger follows.</summary>
    private static readonly BenchProgram[] Long = [new("toc", "fib"), new("tomo", "fib"), new("tom", "dispatch")];

    /// <summary>Each move starts at a random step, so none is near the one before.</summary>
    public static async Task MovesAsync(Bench bench)
    {
        foreach (var program in Long)
        {
            // A run would end the session in its worker.
            await using Visitor debugger = await ConnectAsync(bench), runner = await ConnectAsync(bench);
            var (random, sample) = (new Random(1), program.Sample);
            await debugger.DebugAsync(sample, new(0), bench.Stop);
            var times = await Bench.InterleaveAsync(
                bench.Samples,
                number => TimeAsync(debugger, sample, RandomMove(random, number, sample), bench),
                number => Bench.TimeAsync(() => runner.RunAsync(Latency.Hello(program.Language, number), bench.Stop)));
            Comparison medians = new(times.Measured.Median(), times.Baseline.Median());
            bench.Results.Add($"A move within the first million steps of {program} against a changed hello", medians, new(5));
        }
    }

    public static async Task HeldKeyAsync(Bench bench)
    {
        foreach (var program in Long)
        {
            await using var visitor = await ConnectAsync(bench);
            var sample = program.Sample;
            long middle = (await visitor.DebugAsync(sample, new(0), bench.Stop)).Steps / 2;
            foreach (bool back in new[] { false, true })
            {
                List<double> times = [];
                for (int taken = 0; taken < HeldSteps; taken++)
                {
                    times.Add(await TimeAsync(visitor, sample, new(back ? middle - taken : middle + taken, "into", back), bench));
                }

                string measure = $"A step {(back ? "back" : "forward")} with the key held, from step {middle:N0} of {program}, mean";
                bench.Results.Add(measure, times.Average(), new(33.3, Unit: " ms"), $"the longest took {times.Max():0} ms");
            }
        }
    }

    /// <summary>The most that the client's worker has ever had resident, by the kernel's count.</summary>
    public static async Task MemoryAsync(Bench bench)
    {
        static async Task<double> PeakAsync(Bench bench, long step)
        {
            await using var server = await PlaygroundServer.StartAsync(("Workers", "1"), ("DebugSteps", $"{step + 1}"));
            await using var visitor = await Visitor.ConnectAsync(server, bench.Stop);
            await TimeAsync(visitor, Sample.EndlessLoop, new(step), bench);
            string status = ProcessTree.Read(ProcessTree.ChildrenOf(server.ProcessId).Single(), "status")!;
            return double.Parse(status.Split("VmHWM:")[1].Split("kB")[0], null) / 1024;
        }

        Comparison peaks = new(await PeakAsync(bench, 100 * Million), await PeakAsync(bench, 1000), "MiB");
        bench.Results.Add("A worker's memory for a move to step 100,000,000 against one to step 1,000", peaks, new(1.5));
    }

    /// <summary>With the limit on steps lifted, as most of these programs take billions. The first request also counts them.</summary>
    public static async Task ReplayAsync(Bench bench)
    {
        await using var server = await PlaygroundServer.StartAsync(("DebugSteps", "1000000000000"), ("RunSeconds", "300"));
        bench = bench with { Server = server };
        await using var visitor = await ConnectAsync(bench);
        List<(string Name, double Ratio)> ratios = [];
        List<double> firsts = [];
        foreach (var program in Sample.Languages.SelectMany(BenchProgram.All).Where(program => bench.Includes(program.Name)))
        {
            var sample = program.Sample;
            Position end = null!;
            double first = await Bench.TimeAsync(async () =>
            {
                end = await visitor.DebugAsync(sample, new(-1), bench.Stop);
                return end.Stdout + end.StdoutAfter == sample.Output ? null : $"the wrong output from {program}";
            });

            // A step that was visited lately needs no replay.
            var rounds = await Bench.InterleaveAsync(
                bench.Rounds,
                round => TimeAsync(visitor, sample, new(end.Step - 1 - round), bench),
                async _ => (await bench.PostAsync("api/run", sample)).RunMs);
            Comparison times = new(rounds.Measured.Min(), rounds.Baseline.Min());
            bench.Results.AddProgram($"{program}, replayed", "its run", times);
            ratios.Add(($"{program}", times.Ratio));
            firsts.Add(first / rounds.Baseline.Min());
        }

        if (ratios.Count > 0)
        {
            var worst = ratios.MaxBy(entry => entry.Ratio);
            string detail = $"{ratios.Count} programs; {firsts.GeometricMean():0.00}x with compiling and counting the steps first";
            double mean = ratios.Select(entry => entry.Ratio).GeometricMean();
            bench.Results.Add("A replay to the end against a run, geometric mean", mean, new(5), detail);
            bench.Results.Add("A replay to the end against a run, worst", worst.Ratio, new(15), worst.Name);
        }
    }

    private static Task<Visitor> ConnectAsync(Bench bench) => Visitor.ConnectAsync(bench.Server, bench.Stop);

    /// <summary>The breakpoints are on every line. Stepping out of an outermost call would go to the end, so it goes back.</summary>
    private static Move RandomMove(Random random, int number, Sample program) =>
        new(random.Next(Million), Moves[number % Moves.Length], Back: Moves[number % Moves.Length] == "out" || random.Next(2) == 0)
        {
            Breakpoints = [.. Enumerable.Range(1, program.Text.Count('\n')).Select(line => new { file = program.FileName, line })],
        };

    private static Task<double> TimeAsync(Visitor visitor, Sample program, Move move, Bench bench) => Bench.TimeAsync(async () =>
    {
        var position = await visitor.DebugAsync(program, move, bench.Stop);
        bool isRight = move.Name switch
        {
            null => position.Step == move.Step,
            "into" => position.Step == move.Step + (move.Back ? -1 : 1),
            _ => position.Step < move.Step == move.Back,
        };
        return isRight && position.Frames.Length > 0 ? null : $"{move} ended at step {position.Step} with the status {position.Status}";
    });
}
