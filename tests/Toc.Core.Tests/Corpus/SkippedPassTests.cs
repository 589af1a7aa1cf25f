using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;
using Toc.Core.Tests.Engine;
using Toc.Core.Tests.Tooling;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Corpus;

/// <summary>No pass may need another to have run. Set TOC_SKIP_SEED to try other sets.</summary>
public class SkippedPassTests
{
    private static readonly int Seed = int.TryParse(Environment.GetEnvironmentVariable("TOC_SKIP_SEED"), out int asked) ? asked : 0;

    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void A_case_does_the_same_with_any_passes_left_out(string name)
    {
        var test = ConformanceCase.Load(name);
        var options = Skipping(name.Aggregate(0, (hash, letter) => 31 * hash + letter));

        string? mismatch = test.Mismatch(test.Run(options).ToCaseResult());

        Assert.True(mismatch is null, $"Without {string.Join(',', options.Skip)}: {mismatch}");
    }

    [Fact]
    public void So_does_a_random_program()
    {
        for (int program = 0; program < 60; program++)
        {
            var options = Skipping(program);
            string Summary(Outcome outcome) =>
                $"{program} {string.Join(',', options.Skip)} {outcome.Status} {outcome.Stdout} {outcome.Stderr}";
            Assert.Equal(Summary(RandomIr.Program(program).Run()), Summary(RandomIr.Program(program).Run(options)));
        }
    }

    [Fact]
    public void A_pass_that_is_left_out_keeps_its_stage_and_changes_nothing()
    {
        const string Source = "twice ::= fn(n : int) int { return 2 * n; } f ::= fn(n : int) int { return twice(n); }";
        var whole = new Editing("toc", Source).Compilation;
        var without = new Compilation(whole.Language, whole.Files, new MemoryConsole(), whole.Options with { Skip = ["inline"] });
        static bool Calls(IrStage stage) => stage.Functions![1].Blocks.SelectMany(block => block.Lines).Any(line => line.Op == "call");

        var (all, fewer) = (new IrListing().Ask(whole)!, new IrListing().Ask(without)!);

        Assert.Equal(all.Select(stage => stage.Pass), fewer.Select(stage => stage.Pass));
        Assert.Equal(("inline", 0), fewer.Where(stage => stage.Skipped).Select(stage => (stage.Pass, stage.Changed.Count)).Single());
        Assert.Equal((false, true), (Calls(all[^2]), Calls(fewer[^2])));
    }

    /// <summary>From one pass to nearly all.</summary>
    private static CompileOptions Skipping(int subject)
    {
        var random = new Random(subject + 7919 * Seed);
        string[] names = [.. Pass.All.Select(pass => pass.Name)];
        random.Shuffle(names);
        return Outcome.Optimized with { Skip = names[..Math.Min(random.Next(1, names.Length), random.Next(1, names.Length))] };
    }
}
