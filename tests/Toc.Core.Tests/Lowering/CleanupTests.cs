using Toc.Core.Diagnostics;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Lowering;

public class CleanupTests
{
    /// <summary>In each, § counts the repeats. The second text closes what the first opens.</summary>
    [Theory]
    [InlineData("toc", "g := 0; main ::= fn() { @ }", "defer g += §; if g == -§ { return; }", "")]
    [InlineData("toc", "g := 0; main ::= fn() { for i := 0..1 { @ } }", "defer g += §; if g < 0 { break; } if i < 0 { continue; }", "")]
    [InlineData("toc", "g := 0; main ::= fn() { @ }", "{ defer g += §; if g == -§ { return; }", "}")]
    [InlineData("toc", "g := 0; main ::= fn() { @ }", "for k§ := 0.,g { defer {", "} if g == 1 { break; } if g == 2 { continue; } }")]
    [InlineData("tomo", "func main(g=1)\n    @", "defer say(\"$g\")\n    return if g == -§\n    ", "")]
    [InlineData("tomo", "for g in 2\n    @", "defer say(\"a\")\n    skip if g == -§\n    stop if g < -§\n    ", "")]
    [InlineData("tom", "int g; @", "unwind (g++) { if (g == -§) return 0;", "};")]
    [InlineData("tom", "int g; do { @ } while (FALSE);", "catch (self) { if (g == -§) break; if (g < -§) continue;", "};")]
    [InlineData("tom", "int g; @", "bind ((error, condition)) { if (g == -§) return 0;", "};")]
    public void Code_grows_no_faster_than_its_source(string language, string frame, string open, string close)
    {
        int SizeOf(int repeats)
        {
            var parts = Enumerable.Range(1, repeats).Select(i => open.Replace("§", $"{i}")).Concat(Enumerable.Repeat(close, repeats));
            int size = 0;
            Pass measure = new("measure", "", (body, _) => (size += body.Function.Span.IsInUserCode ? body.InstructionCount : 0) < 0);
            var outcome = Outcome.Of(language, frame.Replace("@", string.Concat(parts)), Outcome.Optimized with { Passes = [measure] });
            Assert.Equal(Status.Ok, outcome.Status);
            return size;
        }

        Assert.InRange(SizeOf(40), 40, 10 * SizeOf(4) * 11 / 10);
    }

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void Every_way_out_runs_the_cleanups_that_it_passes(string language)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var program = new CleanupProgram(language, new(seed));
            foreach (var options in (CompileOptions[])[Outcome.Optimized, Outcome.Unoptimized])
            {
                var outcome = Outcome.Of(language, program.Source, options);
                Assert.True(outcome.Stdout == program.Output, $"{program.Source}\n{outcome.Errors.FirstOrDefault()}\n{outcome.Stdout}");
            }
        }
    }

    [Fact]
    public void A_defer_that_is_inspected_still_waits_for_its_block() =>
        Assert.EndsWith("body\nlast\n", Outcome.Of("tomo", ">> defer say(\"last\")\nsay(\"body\")").Stdout, StringComparison.Ordinal);

    [Fact]
    public void A_Tomo_block_keeps_its_value_across_a_shared_cleanup() => Assert.Equal(
        "left\n7\nleft\n-1\n",
        Outcome.Of("tomo", """
            func pick(n:Int -> Int)
                chosen := do
                    defer say("left")
                    return -1 if n > 5
                    n + 4
                return chosen
            say("$(pick(3))")
            say("$(pick(6))")
            """).Stdout);
}
