using Toc.Core.Diagnostics;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Engine;

public class TightLoopTests
{
    [Theory]
    [InlineData("toc", "vectorize pair carry lanes stride")]
    [InlineData("tom", "vectorize carry lanes stride")]
    public void Random_loops_give_the_same_bits_and_the_same_fault_however_they_are_rearranged(string language, string passes)
    {
        HashSet<string> used = [];
        Pass Watched(Pass pass) => pass with
        {
            Run = (body, optimizer) =>
            {
                bool changed = pass.Run(body, optimizer);
                used.UnionWith(changed && body.Function.Name.Contains("work") ? [pass.Name] : []);
                return changed;
            },
        };

        int count = RandomSources.Count(usually: 60);
        for (int seed = 0; seed < count; seed++)
        {
            string source = language == "toc" ? new RandomTocKernel(seed).Program() : new RandomTomKernel(seed).Program();
            var random = new Random(seed);
            string[] skipped = [.. Pass.All.Select(pass => pass.Name).Where(_ => seed % 3 == 2 && random.Next(5) == 0)];
            var plain = Outcome.Of(language, source, Outcome.Unoptimized);
            var optimized = Outcome.Of(language, source, Outcome.Optimized with { Passes = [.. Pass.All.Select(Watched)], Skip = skipped });

            string context = $"Seed {seed}, without [{string.Join(' ', skipped)}]:\n{source}\n{plain.Stderr}\n{optimized.Stderr}";
            Assert.True(plain.Status is Status.Ok or Status.RuntimeError, $"{context}\n{plain.Errors.FirstOrDefault()}");
            Assert.True(plain.Stdout.Count('\n') >= RandomKernel.Calls - 1, context);
            Assert.True((plain.Status, plain.Stdout, plain.Stderr) == (optimized.Status, optimized.Stdout, optimized.Stderr), context);
        }

        Assert.Empty(passes.Split(' ').Except(used));
    }
}
