using static Toc.Bench.Shapes.Shape;

namespace Toc.Bench.Shapes;

/// <summary>In each, the parameter <c>g</c> starts as 1.</summary>
internal static class TomoShapes
{
    private const string SayG = "\nsay(\"$g\")";

    public static Shape[] All { get; } =
    [
        new("defers.tm", n => InMain(Each("defer say(\"a\")\nreturn if g == -¶", n)), n => Each("a\n", n, "")),
        new("fields.tm", n => InMain($"s := S()\n{Each("s.f§ = g", n)}\nsay(\"$(s.f1)\")", Wide(n)), _ => "1\n") { MostRepeats = 3900 },
        new("equality.tm", n => InMain("say(\"$(S(g) == S())\")", Wide(n)), _ => "no\n") { MostRepeats = 3900 },
        new("lambdas.tm", n => InMain(Each("f§ := func(x:Int) x + g\ng = f§(1)", n) + SayG), n => Line(n + 1)),
        new("types.tm", n => InMain(Each("say(\"$([S§(g)])\")", n), Each("struct S§(x:Int)", n)), n => Each("[S§(1)]\n", n, "")),
        new("interpolations.tm", n => InMain($"t := \"{Each("a $g ", n, "")}\"\nsay(\"$(t.length)\")"), n => Line(4 * n)),
        new("loops.tm", n => InMain($"x := 0\n{Each("for i in g\n    x += §", n)}\nsay(\"$x\")"), n => Line(Sum(n))),
        new("additions.tm", n => InMain(Each("g += §", n) + SayG), n => Line(1 + Sum(n))),
        new("sum.tm", n => InMain($"g = {Each("g*§", n, " + ")}{SayG}"), n => Line(Sum(n))),
        new("branches.tm", n => InMain(Each("if g == ¶ then g += 1", n) + SayG), n => Line(n + 1)),
        new("elifs.tm", n => InMain(Each("if g == -§\n    g = §", n, "\nelse ") + SayG), _ => "1\n"),
        new(
            "cases.tm",
            n => InMain(
                $"e := [E.T0(g), E.T1(g)][g]!\nwhen e {Each("is T§(x) then g = x + §", n)}{SayG}", $"enum E({Each("T§(x:Int)", n, ", ")})"),
            _ => "1\n") { MostRepeats = 2000 },
        new("live.tm", n => InMain($"{Each("v§ := g + §", n)}\n{Each("g += v§", n)}{SayG}"), n => Line(1 + n + Sum(n))),
        new("list.tm", n => InMain($"xs := [{Each("g", n, ",")}]\nsay(\"$(xs.length)\")"), n => Line(n)),
        new("table.tm", n => InMain($"t := {{{Each("\"k§\":g", n, ",")}}}\nsay(\"$(t.length)\")"), n => Line(n)),
        new("globals.tm", n => InMain(Each("g += v§.length", n) + SayG, Each("v§ := [§]", n)), n => Line(n + 1)),
        new(
            "functions.tm",
            n => InMain(Each("g = f§(g)", n) + SayG, Each("func f§(x:Int -> Int)\n    return x + §", n)),
            n => Line(1 + Sum(n))),
        new("parameters.tm", n => InMain($"f({Each("g", n, ",")})", $"func f({Each("p§", n, ",")}:Int)\n    say(\"$p1\")"), _ => "1\n"),
        new("captures.tm", n => InMain($"{Each("v§ := g", n)}\nf := func() [{Each("v§", n, ",")}]\nsay(\"$(f().length)\")"), n => Line(n)),
        new("misspelt.tm", n => InMain(Each("value§ := valeu§ + 1", n)), _ => "") { IsWrong = true },
        new("misspelt-types.tm", n => InMain(Each("v§ : Piont§", n), Each("struct Point§(x:Int)", n)), _ => "") { IsWrong = true },
        new("misspelt-members.tm", n => InMain($"s := S()\n{Each("s.fiedl§ = g", n)}", Wide(n)), _ => "")
        {
            IsWrong = true,
            MostRepeats = 3900,
        },
        new("keywords.tm", n => InMain($"f({Each("p§=g", n, ",")})", $"func f({Each("p§", n, ",")}:Int)\n    say(\"$p1\")"), _ => "1\n"),
        new(
            "converts.tm",
            n => InMain(Each("_ := L§(g)", n) + SayG, Each("lang L§\n    convert(n:Int -> L§)\n        return $L§\"\"", n)),
            _ => "1\n"),
        new(
            "wraps.tm",
            n => InMain(Each("_ : E = S§(g)", n) + SayG, $"{Each("struct S§(x:Int)", n)}\nenum E({Each("T§(s:S§)", n, ",")})"),
            _ => "1\n") { MostRepeats = 3900 },
        new(
            "deferred-variables.tm",
            n => InMain(Each("v§ := g\ndefer say(\"$v§\")\nreturn if g == -¶", n)),
            n => Each("1\n", n, "")),
        new(
            "deferred-jumps.tm",
            n => InMain($"for i in g\n{Each("    defer say(\"a\")\n    skip if i == -¶\n    stop if g == -¶", n)}"),
            n => Each("a\n", n, "")),
        new(
            "wide-tag.tm",
            n => InMain("say(\"$(E.W(g) < E.W())\")", $"enum E(N, W({Each("f§=0", n, ", ")}))"),
            _ => "no\n") { MostRepeats = 3900 },
        new(
            "wide-uses.tm",
            n => InMain($"a := S(g)\nb := @S()\n{Each("if a != b[] then g += 1", n)}{SayG}", Wide(n)),
            n => Line(n + 1)) { MostRepeats = 3900 },
        new(
            "nested-types.tm",
            n => InMain(Each("say(\"$(S¶([]))\")", n), "struct S0(x:Int)\n" + Each("struct S¶(x:[S§])", n)),
            n => Each("S¶([])\n", n, "")),
    ];

    private static string Wide(int fields) => $"struct S({Each("f§=0", fields, ", ")})";

    private static string InMain(string body, string top = "") => $"{top}\nfunc main(g=1)\n    {body.Replace("\n", "\n    ")}\n";
}
