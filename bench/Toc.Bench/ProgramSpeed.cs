namespace Toc.Bench;

/// <summary>How fast programs run: the API's <c>runMs</c>, which includes the JIT, against each program's baseline.</summary>
internal sealed class ProgramSpeed(Bench bench)
{
    private static readonly Target Unjudged = new(double.PositiveInfinity);

    private static readonly Dictionary<string, Goal[]> Goals = new()
    {
        ["toc"] = [new("toc programs against gcc -O2", Middle: new(1.15, 0.9), Worst: new(1.8))],
        ["tomo"] =
        [
            new("Tomo programs against the original compiler (estimated)", Middle: new(0.45, 0.3), Worst: new(0.9), AgainstOriginal: true),
            new("Tomo programs against C with 64-bit integers", Unjudged, Unjudged),
        ],
        ["tom"] = [new("TOM programs against gcc -O2", Middle: new(1.1, 1.0), Worst: new(2))],
    };

    private static readonly Dictionary<string, Target> OwnTargets =
        new() { ["tomo/long-main"] = new(2.5, 1.5), ["tomo/routes"] = new(4, 1.5) };

    private double? _unit;

    public static async Task MeasureAsync(Bench bench, string language)
    {
        var speed = new ProgramSpeed(bench);
        List<Ratio> ratios = [];
        var programs = BenchProgram.All(language).ToList();
        foreach (var program in programs.Where(program => bench.Includes(program.Name)))
        {
            await bench.Results.GuardAsync(program.ToString(), async () => ratios.AddRange(await speed.CompareAsync(program)));
        }

        foreach (var goal in Goals[language])
        {
            if (ratios.FindAll(ratio => ratio.IsEstimate == goal.AgainstOriginal) is { Count: > 0 } counted)
            {
                // Two of Tomo's programs are far ahead of the rest, so it is judged by the median.
                var (values, worst) = (counted.ConvertAll(ratio => ratio.Value), counted.MaxBy(ratio => ratio.Value)!);
                string extent = $"{counted.Count} of {programs.Count(goal.Counts)} programs";
                bench.Results.Add(
                    $"{goal.Title}, geometric mean", values.GeometricMean(), goal.AgainstOriginal ? Unjudged : goal.Middle, extent);
                bench.Results.Add($"{goal.Title}, median", values.Median(), goal.AgainstOriginal ? goal.Middle : Unjudged, extent);
                bench.Results.Add($"{goal.Title}, worst", worst.Value, goal.Worst, worst.Program);
            }
        }
    }

    /// <summary>With its twin, which is measured, and with the original compiler, which is estimated, as far as it has each.</summary>
    private async Task<List<Ratio>> CompareAsync(BenchProgram program)
    {
        var sample = program.Sample;
        var twin = program.HasTwin ? await BuildTwinAsync(program) : _ => Task.FromResult(0.0);
        var times = await Bench.InterleaveAsync(bench.Rounds, async _ => (await bench.PostAsync("api/run", sample)).RunMs, twin);
        List<Ratio> ratios = [];
        if (program.HasTwin)
        {
            var measured = Record("C twin", times.Baseline.Min(), isEstimate: false);
            if (OwnTargets.TryGetValue(program.ToString(), out var target))
            {
                bench.Results.Add($"{program} against its C twin", measured, target);
            }
        }

        if (program.OriginalMultiple is { } multiple)
        {
            Record("original, estimated", multiple * (_unit ??= await MeasureUnitAsync()), isEstimate: true);
        }

        return ratios;

        Comparison Record(string baseline, double baselineMs, bool isEstimate)
        {
            var comparison = new Comparison(times.Measured.Min(), baselineMs);
            bench.Results.AddProgram(program.ToString(), baseline, comparison);
            ratios.Add(new(program.Name, comparison.Ratio, isEstimate));
            return comparison;
        }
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

    private sealed record Ratio(string Program, double Value, bool IsEstimate);

    private sealed record Goal(string Title, Target Middle, Target Worst, bool AgainstOriginal = false)
    {
        public bool Counts(BenchProgram program) => AgainstOriginal ? program.OriginalMultiple.HasValue : program.HasTwin;
    }
}
