using Toc.Core.Diagnostics;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Engine;

public class RandomSourceTests
{
    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void A_random_program_behaves_the_same_with_all_passes_some_or_none(string language)
    {
        int finished = 0;
        int count = RandomSources.Count(usually: 32);
        for (int seed = 0; seed < count; seed++)
        {
            string source = RandomSources.Program(language, seed);
            var random = new Random(seed);
            string[] skipped = [.. Pass.All.Select(pass => pass.Name).Where(_ => seed % 3 == 2 && random.Next(4) == 0)];
            var plain = Outcome.Of(language, source, Outcome.Unoptimized);
            var optimized = Outcome.Of(language, source, Outcome.Optimized with { Skip = skipped });

            string context = $"Seed {seed}, without [{string.Join(' ', skipped)}]:\n{source}\n{plain}\n{optimized}";
            Assert.True(plain.Status is Status.Ok or Status.RuntimeError, $"{context}\n{plain.Errors.FirstOrDefault()}");
            Assert.True((plain.Status, plain.Stdout, plain.Stderr) == (optimized.Status, optimized.Stdout, optimized.Stderr), context);
            finished += plain.Status == Status.Ok ? 1 : 0;
        }

        Assert.InRange(finished, count / 5, count - 1);
    }
}
