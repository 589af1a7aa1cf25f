using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Engine;

/// <summary>Loops with a way round that is nothing but tests. Left so, the JIT never finishes the function that holds one.</summary>
public class BareCycleTests
{
    [Theory]
    [InlineData("k := 0; while k < 10 { if k > 5 { k += 1; } }")]
    [InlineData("k := g; while k != 17 { if k != 9 { continue; } g *= 3; k += 1; }")]
    [InlineData("k := 0; while k < 10 { k = k; unused := k * 2; if k > 5 { k += 1; } }")]
    [InlineData("k := 0; while k < 10 { k += 0; while k > 20 { } if k > 5 { break; } }")]
    [InlineData("a : [4]int; k := 1; while k < 10 { unused := &a[k]; if k > 2 { k += 1; } }")]
    [InlineData("k := 0; while k < 10 { unused := g; if k > 5 { k += 1; } }")]
    [InlineData("p := (&g + g); k := 0; while k < 10 { unused := *p; again := *p; if k > 5 { k += 1; } }")]
    [InlineData("k := 0; while k < 10 { if k > 5 { g += 1; k += 1; } elif k < 0 { puti(g); } }")]
    [InlineData("going := true; while going { if !going { going = g > 0; } }")]
    [InlineData("k := 0; while k < 10 { if ready(k) { k += 1; } }")]
    public void In_toc(string loop) => AssertStarts("toc", $$"""
        #include "std/io.toc";
        g := 0;
        ready ::= fn(k : int) bool { return k > 5; }
        main ::= fn() { puts("start"); if g == 0 { return; } {{loop}} puti(g); }
        """);

    [Theory]
    [InlineData("k := Int64(12)\n    while k > 3\n        skip if k > 10\n        k -= 1")]
    [InlineData("k := Int32(0)\n    repeat\n        stop if k >= 10\n        if k > 5 then k += 1")]
    [InlineData("k := 12\n    while k > 3\n        skip if k > 10\n        k -= 1")]
    public void In_Tomo(string loop) =>
        AssertStarts("tomo", $"func main(go=no)\n    say(\"start\")\n    return unless go\n    {loop}\n    say(\"$k\")\n");

    [Theory]
    [InlineData("while (k < 10) { if (k > 5) k++; }")]
    [InlineData("do { if (k != 9) continue; k++; } while (k != 17);")]
    [InlineData("for (k = 3; k < 10;) if (k == 4) break;")]
    public void In_TOM(string loop) => AssertStarts("tom", $$"""
        implementation class M: stdio
        int main Array argv { [[out print "start"] nl]; if ([argv length] == 0) return 0; int k = 0; {{loop}} = k; }
        end;
        """);

    [Fact]
    public void At_compile_time() => AssertStarts("toc", """
        #include "std/io.toc";
        g := 0;
        f ::= fn() int { puts("start"); if g == 0 { return 0; } k := 0; while k < 10 { if k > 5 { k += 1; } } return k; }
        K ::= f();
        main ::= fn() { }
        """);

    private static void AssertStarts(string language, string source) => Assert.All(
        [Outcome.Of(language, source, Outcome.Optimized), Outcome.Of(language, source, Outcome.Unoptimized)],
        outcome => Assert.Equal((Status.Ok, "start\n"), (outcome.Status, outcome.Stdout)));
}
