using Toc.Core.Tooling.Listings;

namespace Toc.Sandbox.Tests.Programs;

public sealed class ListingLimitTests
{
    [Fact]
    public async Task The_IR_of_15000_instances_is_too_large_to_show_and_costs_nothing_else()
    {
        const string Source = """
            f ::= fn(n :: int, x : int) int { y := x * n; return y + 1; }
            main ::= fn() { s := 0; for i ::= 1..15000 { s += f(i, s); } }
            """;
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 1 });

        var outcome = await pool.AnalyzeAsync(Source, "ann", new AstListing(), new IrListing(), new HintListing());

        Assert.Equal((Verdict.Ok, "too-large-to-show"), (outcome.Status, Assert.Single(outcome.Diagnostics).Code));
        Assert.Equal([typeof(AstListing), typeof(HintListing)], outcome.Findings.Answered.Select(question => question.GetType()));
    }
}
