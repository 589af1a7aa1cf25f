using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Tooling;

public class RemarkTests
{
    private const string Heading = "g : [10]int; put ::= #foreign(\"putchar\") fn(#C int); f ::= fn(xs, at : []int, n : int) s := 0 ";

    [Theory]
    [InlineData("bounds", "for i := 0.,xs.len { s += xs[i]; }", "xs[i]", "removed: i is never negative here, and is known to be")]
    [InlineData("bounds", "for i := 0..9 { s += g[i]; }", "g[i]", "removed: i stays between 0 and 9, and the length is 10")]
    [InlineData("bounds", "for i := 0.,n { s += xs[2 * i]; }", "xs[2 * i]", "kept: nothing shows that 2 * i is below xs.len")]
    [InlineData("bounds", "for i := 0.,xs.len { s += xs[i + 1]; }", "xs[i + 1]", "kept: nothing shows that i + 1 is below xs.len")]
    [InlineData("bounds", "s = g[(n + 1) * n];", "g[(n + 1) * n]", "kept: nothing shows that (n + 1) * n is below the length, 10")]
    [InlineData("bounds", "s = xs[at[0]];", "xs[at[0]]", "kept: nothing shows that at[0] is below xs.len")]
    [InlineData("bounds", "if n < xs.len { s = xs[n]; }", "xs[n]", "kept: nothing shows that n is not negative")]
    [InlineData("bounds", "if n > 0 { s = 7 / n; }", "7 / n", "removed the check for zero: n is positive here")]
    [InlineData("bounds", "s = 7 / n;", "7 / n", "kept the check for zero: nothing shows that n is not 0")]
    [InlineData("hoist", "for i := 0.,n { s += xs[2 * i]; }", "xs[2 * i]", "hoisted the index check: 2 * i moves in equal steps")]
    [InlineData("hoist", "for i := 0.,n { s += xs[i * i]; }", "xs[i * i]", "kept the index check in the loop: nothing shows that i * i")]
    [InlineData("hoist", "while s != n { s = xs[s]; }", "xs[s]", "kept the index check in the loop: this loop does not count")]
    [InlineData("hoist", "while s != n { s = xs[s]; }", "xs[s]", "hoisted the address check: the address stays inside one array")]
    [InlineData("unroll", "for i := 0.,3 { s += xs[i]; }", "i := 0.,3", "unrolled: this loop always goes round 3 times")]
    [InlineData("unroll", "for i := 0.,30 { s += xs[i]; }", "i := 0.,30", "kept as a loop: it goes round more than 8 times")]
    [InlineData("hoist", "for i := 0.,n { s += xs[i]; put(65); }", "i := 0.,n", "kept the checks in the loop: beside put(65)")]
    [InlineData("select", "for x := xs { if x > n { s += 2; } }", "x > n", "made a select: this only chooses s,")]
    [InlineData("select", "for x := xs { if x > s { s = x; } }", "x > s", "kept as a branch: the test depends on its own earlier")]
    [InlineData("select", "for x := xs { if x > n { put(65); } }", "x > n", "kept as a branch: a select runs both sides")]
    [InlineData("vectorize", "for i := 0.,n { xs[i] += at[i]; }", "i := 0.,n", "vectorised: this loop does 4 passes at once")]
    [InlineData("vectorize", "for i := 1.,n { xs[i] += xs[i - 1]; }", "i := 1.,n", "kept to one pass at a time: one pass stores what")]
    [InlineData("vectorize", "for i := 0.,n { s += xs[2 * i]; }", "i := 0.,n", "kept to one pass at a time: it does not go along")]
    [InlineData("vectorize", "for i := 0.,n { s = s * 3 + xs[i]; }", "i := 0.,n", "kept to one pass at a time: each pass needs a result")]
    [InlineData("vectorize", "for i := 0.,n { xs[i] /= 3; }", "i := 0.,n", "kept to one pass at a time: vectors of that type have no")]
    [InlineData("pair", "for j := 0.,n { t : f64; for i := 0.,n { t += xs[i + j] as f64; } at[j] = t as int; }", "i := 0.,n", "paired")]
    [InlineData("pair", "for j := 0.,n { t : f64; for i := 0.,j { t += xs[i] as f64; } at[j] = t as int; }", "i := 0.,j", "kept to one")]
    [InlineData("carry", "for i := 1.,n { xs[i] = xs[i - 1] * 3; }", "xs[i - 1]", "carried in a register")]
    [InlineData("carry", "for i := 1.,n { xs[i] = xs[i - 1] * 3; at[i] = 0; }", "xs[i - 1]", "kept in memory")]
    [InlineData("lanes", "for x := xs { s += x; if s < x { s = x; } }", "s < x", "moved to a vector register")]
    [InlineData("lanes", "for x := xs { s *= x; if s < x { s = x; } }", "s < x", "kept as a select")]
    [InlineData("stride", "for i := 0.,n { s += xs[i * n]; }", "xs[i * n]", "reduced: its address has a product that moves")]
    [InlineData("inline", "h ::= fn(k : int) int { return k + 1; } s = h(n);", "h(n)", "inlined: h has a size of 1, and the limit outside")]
    [InlineData("inline", "if n > 0 { s = f(xs, at, n - 1); }", "f(xs, at, n - 1)", "unrolled: f is small")]
    [InlineData("inline", "for i := 0.,n { s += f(xs, at, i); }", "f(xs, at, i)", "not inlined: f is recursive, and has a loop")]
    public void A_pass_says_at_the_source_what_it_did_or_why_not(string pass, string body, string place, string start)
    {
        string source = $"{Heading}{{ {body} }}";

        var remark = Assert.Single(Of(pass, source), remark => remark.Text.StartsWith(start, StringComparison.Ordinal));

        Assert.Equal((place, "f"), (source[remark.Start..remark.End], remark.Function));
        Assert.Equal(start.Split(' ', ':')[0] is not ("kept" or "not"), remark.Done);
    }

    [Theory]
    [InlineData(1, "s += sum(n);", true)]
    [InlineData(200, "s += sum(n);", false)]
    [InlineData(200, "for i := 0.,n { s += sum(i); }", true)]
    public void A_large_caller_takes_a_callees_loop_only_into_a_loop(int statements, string call, bool isInlined)
    {
        string padding = string.Concat(Enumerable.Repeat("s *= n;", statements));
        string source = $"sum ::= fn(n : int) s := 0 {{ for i := 0.,n {{ s += i; }} }} f ::= fn(n : int) s := n {{ {padding} {call} }}";

        Assert.Equal(isInlined, Assert.Single(Of("inline", source)).Done);
    }

    [Fact]
    public void An_inlined_copy_has_remarks_of_its_own_in_its_callers_terms()
    {
        var remarks = Of("bounds", """
            get ::= fn(items : []int, k : int) int { return items[k]; }
            f ::= fn(xs : []int) s := 0 { for i := 0.,xs.len { s += get(xs, i); } }
            """).Where(remark => !remark.Text.Contains("address"));

        Assert.Equal(
            [
                "get: kept: nothing shows that k is below items.len",
                "f: removed: i is never negative here, and is known to be below xs.len (where it is inlined on line 2)",
            ],
            remarks.Select(remark => $"{remark.Function}: {remark.Text}"));
    }

    [Fact]
    public void A_function_has_only_so_many() => Assert.Equal(Remarks.Most, Of(
        "bounds", $"{Heading}{{ {string.Concat(Enumerable.Range(1, Remarks.Most).Select(i => $"s += xs[n + {i}];"))} }}").Count);

    [Fact]
    public void Only_a_pass_that_is_being_listed_is_asked_for_them()
    {
        List<string> asked = [];
        Pass Spy(string name) => new(name, "", (body, _) =>
        {
            asked.AddRange(body.Remarks is null ? [] : [name]);
            return false;
        });
        var plain = new Editing("toc", "main ::= fn() {}").Compilation;
        var options = plain.Options with { Passes = [Spy("first"), Spy("second"), Spy("third")] };
        var compilation = new Compilation(plain.Language, plain.Files, new MemoryConsole(), options);

        compilation.Build();
        var stages = new IrListing { Stages = ["second"] }.Ask(compilation)!;

        Assert.Equal(["second"], asked);
        Assert.Equal(["second"], stages.Where(stage => stage.Remarks is not null).Select(stage => stage.Pass));
    }

    [Theory]
    [InlineData("tom", "implementation class A: State int ask A a { = [a one]; } int main Array argv { = [self ask [A new]]; } end; "
        + "implementation instance A int one { = 1; } end;", ", @A")]
    [InlineData("tomo", "enum E(Red, Green)\nfunc f(e:E -> Int)\n    when e is Red then return 1\n    else return 2", ", @Red")]
    public void A_test_of_a_tag_names_its_class_or_case(string language, string source, string ending) => Assert.Contains(
        new IrListing().Ask(new Editing(language, source).Compilation)![0].Functions!
            .SelectMany(function => function.Blocks).SelectMany(block => block.Lines),
        line => line.Op == "eq" && line.Text.EndsWith(ending, StringComparison.Ordinal));

    private static IReadOnlyList<IrRemark> Of(string pass, string source) =>
        new IrListing { Stages = [pass] }.Ask(new Editing("toc", source).Compilation)!.Single(stage => stage.Pass == pass).Remarks!;
}
