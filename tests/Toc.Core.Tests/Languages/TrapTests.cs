using Toc.Core.Diagnostics;
using Toc.Core.Tests.Languages.TomLang;

namespace Toc.Core.Tests.Languages;

/// <summary>What surprises newcomers gets a warning with its fix and still runs, and code that means it gets none.</summary>
public class TrapTests
{
    [Theory]
    [InlineData("tomo", "t := {\"a\": 5}\n_ := t[\"a\"] or 0 > 10", "'(t[\"a\"] or 0)'")]
    [InlineData("tomo", "_ := Int.parse(\"7\") or 0 == 999", "parentheses")]
    [InlineData("tomo", "x := 3\n_ := not x == 4", "'not (x == 4)'")]
    [InlineData("tomo", "_ := yes or no and no", "'yes or (no and no)'")]
    [InlineData("tomo", "struct P(x:Int)\np := P(1)\nsay(\"$p.x\")", "'$(p.x)'")]
    [InlineData("tomo", "s := \"a\"\nsay(`@s.upper()`)", "'@(s.upper(...))'")]
    [InlineData("tomo", "xs := @[1]\nsay(\"$xs.length items\")", "'$(xs.length)'")]
    [InlineData("tomo", "xs := [1]\nsay(\"$xs[1]\")", "'$(xs[...])'")]
    [InlineData("tomo", "xs := [1]\n_ := xs[0]", "Write 1")]
    [InlineData("tomo", "n := 0\nbump := func() n += 1\nbump()", "'n := @...'")]
    [InlineData("tomo", "n := 0\nbump := func()\n    n = n + 1\nbump()\nsay(\"$n\")", "own copy")]
    [InlineData("tomo", "func main()\n    n := 0\n    defer n = 1\n    say(\"$n\")", "'defer' assigns")]
    [InlineData("tomo", "func main()\n    n := 0\n    defer say(\"$n\")\n    for i in 3\n        n += i", "'defer' above")]
    [InlineData("tomo", "n := 1\nf := func() n\nn = 2\nsay(\"$(f())\")", "lambda above")]
    [InlineData("tomo", "struct P(x:Int)\nfunc move(p:P)\n    p.x += 1", "pointer")]
    [InlineData("tomo", "struct P(x:Int)\nfor p in [P(1)]\n    p.x = p.x + 1", "'p' is a copy")]
    [InlineData("tomo", "struct P(x:Int)\nps := @[P(1)]\np := ps[1]!\np.x = 2", "'p' is a copy")]
    [InlineData("tomo", "func Main()\n    say(\"hi\")", "Nothing ran: there is no 'main'. Did you mean to call 'Main' that?")]
    [InlineData("toc", "Main ::= fn() { }", "Nothing ran: there is no 'main'. Did you mean to call 'Main' that?")]
    [InlineData("toc", "mian ::= fn() { }", "'mian'")]
    [InlineData("toc", "main ::= fn() { a : [2]int; if false { for i := 0..a.len { a[i] = 1; } } }", "'0.,a.len'")]
    [InlineData("tom", "String s = \"q\"; s == \"q\"", "[s equal \"q\"]")]
    [InlineData("tom", "All s = \"q\"; \"q\" != s", "![\"q\" equal s]")]
    [InlineData("tom", "double d = -0.1;", "Write 0.1d")]
    [InlineData("tom", "double d; d * 3.14", "Write 3.14d")]
    [InlineData("tom", "[Math sqrt 0.3]", "Write 0.3d")]
    [InlineData("tom", "boolean a, b, c; a == b & c", "write '&&'")]
    public void A_trap_gets_a_warning_with_its_fix(string language, string source, string fix) =>
        Assert.Contains(fix, Assert.Single(Warnings(Outcome.Of(language, source))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("tomo", "t := {\"a\": 5}\nn := 1\n_ := (t[\"a\"] or 0) > 10 or t[\"b\"] or n > 10")]
    [InlineData("tomo", "b : Bool? = none\n_ := yes and no or no\n_ := (yes or no) and no\n_ := b or no and yes")]
    [InlineData("tomo", "b := yes\n_ := not b == no\n_ := (not 3) == 4")]
    [InlineData("tomo", "struct P(x:Int)\np := P(1)\ns := \"a\"\nsay(\"$(p).x $p.y $s.txt $s.text $s.lines $s[1] $s(2) $p.\")")]
    [InlineData("tomo", "t := {0: 1}\n_ := t[0]")]
    [InlineData("tomo", "n := 0\nnext := func()\n    defer n += 1\n    return n\nsay(\"$(next())\")")]
    [InlineData("tomo", "n := @0\nbump := func() n[] += 1\nbump()\nsay(\"$(n[])\")")]
    [InlineData("tomo", "fs : @[func(->Int)]\ni := 0\nwhile fs.length < 2\n    fs.insert(func() i)\n    i += 1")]
    [InlineData("tomo", "struct P(x:Int)\nfunc moved(p:P -> P)\n    p.x += 1\n    return p\nfunc move(p:&P)\n    p.x += 1")]
    [InlineData("tomo", "struct P(x:Int)\np := P(1)\nq := p\nr := &q\nq.x = 2\nsay(\"$(r.x)\")")]
    [InlineData("tomo", "func Main()\n    pass\nMain()")]
    [InlineData("tomo", "func min(a,b:Int -> Int)\n    return a")]
    [InlineData("toc", "gain ::= fn() int { return 1; } x ::= gain();")]
    [InlineData("toc", "main ::= fn() { a : [2]int; for i := 1..a.len { a[i - 1] = 1; } }")]
    [InlineData("toc", "main ::= fn() { a : [2]int; for i := 0..a.len { if i == 2 { break; } a[i] = 1; } }")]
    [InlineData("toc", "f ::= fn(a : []int) { for i := 0..a.len { a[i] = 1; } #no_warn }")]
    [InlineData("tom", "String s = \"q\"; s == nil || s == self")]
    [InlineData("tom", "double d = 0.5; float f = 0.1; d * 0.1d + f")]
    [InlineData("tom", "int a; a & 1 == 0")]
    public void Code_that_means_it_gets_none(string language, string source) => Assert.Empty(Warnings(Outcome.Of(language, source)));

    [Theory]
    [InlineData("if (n < 2) = 1; = n;", 1)]
    [InlineData("if (n < 2) { = 1; }; return n;", 1)]
    [InlineData("while (n-- > 0) if (n == 3) = n; if (n < 0) = 0 else = 1;", 1)]
    [InlineData("= 0; if (n < 2) = 1;", 0)]
    [InlineData("if (n < 2) = 1 else = n;", 0)]
    [InlineData("if (n < 2) { = 1; return; }; = n;", 0)]
    [InlineData("= 1; if (n < 2) return; = n;", 0)]
    [InlineData("catch (self) { = 1; [self throw void]; = 2; }; void", 0)]
    public void A_result_that_is_always_overwritten_gets_one(string body, int count)
    {
        var warnings = Warnings(TomProgram.Run("void", $"implementation class C int f int n {{ {body} }} end;"));

        Assert.Equal(Enumerable.Repeat("result-overwritten", count), warnings.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("", "[Dog new]; [Animal count]", 1)]
    [InlineData("static", "[Dog new]; [Animal count]", 0)]
    [InlineData("", "[Animal new]; [Animal count]", 0)]
    [InlineData("", "[Dog new]; [Animal count] + [Dog count]", 0)]
    public void A_count_that_misses_a_subclass_gets_one(string qualifier, string script, int count)
    {
        var warnings = Warnings(TomProgram.Run(script, $$"""
            implementation class Animal: State { public {{qualifier}} int count; } end;
            implementation instance Animal id (self) init { count++; } end;
            implementation class Dog: Animal end;
            """));

        Assert.Equal(Enumerable.Repeat("class-variable-copy", count), warnings.Select(warning => warning.Code));
    }

    private static IEnumerable<Diagnostic> Warnings(Outcome outcome)
    {
        Assert.True(outcome.Status == Status.Ok, string.Concat(outcome.Errors.Select(error => error.Message)));
        return outcome.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning);
    }
}
