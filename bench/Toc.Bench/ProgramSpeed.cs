namespace Toc.Bench;

/// <summary>How fast programs run: the API's <c>runMs</c>, which includes the JIT, against each program's baseline.</summary>
internal sealed class ProgramSpeed(Bench bench)
{
    private static readonly Dictionary<string, Goal> Goals = new()
    {
        ["toc"] = new("toc programs against gcc -O2", Mean: new(1.5, 1.0), Worst: new(3)),
        ["tomo"] = new("Tomo programs against the original compiler", Mean: new(1.0, 0.5), Worst: new(5), AgainstOriginal: true),
        ["tom"] = new("TOM programs against gcc -O2", Mean: new(2.0, 1.2), Worst: new(4)),
    };

    private double? _unit;

    public static async Task MeasureAsync(Bench bench, string language)
    {
        Goal goal = Goals[language];
        var speed = new ProgramSpeed(bench);
        List<(string Name, double Ratio)> ratios = [];
        var programs = BenchProgram.All(language).ToList();
        foreach (var program in programs.Where(program => bench.Includes(program.Name)))
        {
            await bench.Results.GuardAsync(program.ToString(), async () =>
            {
                Comparison times = await speed.CompareAsync(program);
                bench.Results.AddProgram(program.ToString(), program.OriginalMultiple is null ? "C twin" : "original, estimated", times);
                if (goal.Counts(program))
                {
                    ratios.Add((program.Name, times.Ratio));
                }
            });
        }

        if (ratios.Count > 0)
        {
            string extent = $"{ratios.Count} of {programs.Count(goal.Counts)} programs";
            var worst = ratios.MaxBy(entry => entry.Ratio);
            bench.Results.Add($"{goal.Title}, geometric mean", ratios.Select(entry => entry.Ratio).GeometricMean(), goal.Mean, extent);
            bench.Results.Add($"{goal.Title}, worst", worst.Ratio, goal.Worst, worst.Name);
        }
    }

    private async Task<Comparison> CompareAsync(BenchProgram program)
    {
        var sample = program.Sample;
        Func<int, Task<double>> baseline;
        if (program.OriginalMultiple is { } multiple)
        {
            double estimate = multiple * (_unit ??= await MeasureUnitAsync());
            baseline = _ => Task.FromResult(estimate);
        }
        else
        {
            baseline = await BuildTwinAsync(program);
        }

        var times = await Bench.InterleaveAsync(bench.Rounds, async _ => (await bench.PostAsync("api/run", sample)).RunMs, baseline);
        return new(times.Measured.Min(), times.Baseline.Min());
    }

    private async Task<double> MeasureUnitAsync()
    {
        List<double> bestTimes = [];
        foreach (var program in BenchProgram.Unit)
        {
            var twin = await BuildTwinAsync(program);
            double best = double.PositiveInfinity;
            for (int round = 0; round < bench.Rounds; round++)
            {
                best = Math.Min(best, await twin(round));
            }

            bestTimes.Add(best);
        }

        return bestTimes.GeometricMean();
    }

    private async Task<Func<int, Task<double>>> BuildTwinAsync(BenchProgram program)
    {
        string executable = await bench.Gcc.BuildAsync(program.Twin, "-O2", bench.Stop);
        string expected = program.Sample.Output;
        return _ => Gcc.TimeAsync(executable, expected, bench.Stop);
    }

    private sealed record Goal(string Title, Target Mean, Target Worst, bool AgainstOriginal = false)
    {
        /// <summary>A program with another kind of baseline is listed, but has no part in the verdict.</summary>
        public bool Counts(BenchProgram program) => AgainstOriginal == program.OriginalMultiple.HasValue;
    }
}
