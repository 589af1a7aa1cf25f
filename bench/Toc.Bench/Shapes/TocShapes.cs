using static Toc.Bench.Shapes.Shape;

namespace Toc.Bench.Shapes;

/// <summary>In each, the global <c>g</c> starts as a zero that the optimiser does not know, and is printed at the end.</summary>
internal static class TocShapes
{
    public static Shape[] All { get; } =
    [
        new("defers.toc", n => InMain(Each("defer g += §; if g == ¶ { return; }", n)), _ => "0\n"),
        new("loops.toc", n => InMain("a : [20]int; s := a[g:];\n" + Each("for i := 0.,g { s[i] += §; }", n)), _ => "0\n"),
        new("branches.toc", n => InMain("x := g;\n" + Each("if x == § { x += 1; }", n) + "\ng = x;"), n => Line(n)),
        new("elifs.toc", n => InMain("x := g - 1;\nif " + Each("x == § { x = ¶; }", n, " elif ") + "\ng = x;"), _ => "-1\n"),
        new("conditions.toc", n => InMain($"if {Each("g != ¶", n, " && ")} {{ g = 1; }}"), _ => "1\n"),
        new("sum.toc", n => InMain($"x := g + 1; g = {Each("x*§", n, "+")};"), n => Line(Sum(n))),
        new("divisions.toc", n => InMain("x := g + 1;\n" + Each("g += § / x;", n)), n => Line(Sum(n))),
        new("indexes.toc", n => InMain($"s := a[g:];\n{Each("s[§] = g;", n)}", $"a : [{n}]int;"), _ => "0\n"),
        new("live.toc", n => InMain($"{Each("v§ := g + §; g = 0;", n)}\nputs(\"\");\n{Each("g += v§;", n)}"), n => "\n" + Line(Sum(n))),
        new("variables.toc", n => InMain($"{Each("v§ := 0; if g < ¶ { v§ = §; }", n)}\n{Each("g += v§;", n)}"), n => Line(Sum(n))),
        new(
            "breaks.toc",
            n => InMain(
                $"{Each("v§ := 0;", n)}\nwhile g < 3 {{\ng += 1;\n{Each("v§ += 1; if g < -§ { break; }", n)}\n}}\n{Each("g += v§;", n)}"),
            n => Line(3 + 3 * n)),
        new("loop-body.toc", n => InMain($"x := g;\nfor i := 0.,g+2 {{\n{Each("if i == § { x += 1; }", n)}\n}}\ng = x;"), _ => "2\n"),
        new("nesting.toc", n => InMain(Each("for k§ := 0..g { g += k§; ", n) + new string('}', n)), _ => "0\n") { MostRepeats = 240 },
        new("slots.toc", n => InMain(Each("a§ : [2]int; a§[g] = §; g = a§[1];", n)), _ => "0\n"),
        new("globals.toc", n => InMain(Each("g += v§;", n), Each("v§ := §;", n)), n => Line(Sum(n))),
        new("functions.toc", n => InMain(Each("m§();", n), Each("m§ ::= fn() { g += §; }", n)), n => Line(Sum(n))),
        new("chain.toc", n => InMain($"m{n}();", "m0 ::= fn() { g += 1; }\n" + Each("m¶ ::= fn() { m§(); }", n)), _ => "1\n"),
        new("handles.toc", n => InMain(Each("v§();", n), Each("v§ := fn() { g += §; };", n)), n => Line(Sum(n))),
        new(
            "constants.toc",
            n => InMain($"g = K{n};", "K0 ::= 0; f ::= fn(x : int) int { g = x; return g + 1; }\n" + Each("K¶ ::= f(K§);", n)),
            n => Line(n)),
        new(
            "parameters.toc",
            n => InMain($"v({Each("g", n, ",")});", $"v := fn({Each("p§", n, ",")} : int) {{ g = p1 + 1; }};"),
            _ => "1\n"),
        new(
            "fields.toc",
            n => InMain($"s : S;\n{Each("s.m§ = g;", n)}\nt := s; g = t.m1;", $"S ::= struct {{ {Each("m§", n, ",")} : int; }}"),
            _ => "0\n"),
        new("prints.toc", n => InMain(Each("puti(g);", n)), n => Each("0\n", n + 1, "")),
        new("misspelt.toc", n => InMain(Each("value§ := valeu§ + 1;", n)), _ => "") { IsWrong = true },
        new("misspelt-types.toc", n => InMain(Each("v§ : Piont§;", n), Each("Point§ ::= int;", n)), _ => "") { IsWrong = true },
        new(
            "misspelt-members.toc",
            n => InMain($"s : S;\n{Each("s.valeu§ = g;", n)}", $"S ::= struct {{ {Each("value§", n, ",")} : int; }}"),
            _ => "") { IsWrong = true },
        new(
            "keywords.toc",
            n => InMain($"f({Each("p§=g", n, ",")});", $"f ::= fn({Each("p§ := 0", n, ",")}) {{ g = p1 + 1; }}"),
            _ => "1\n"),
        new("damaged.toc", n => InMain(Each("v§ := ; w§ := u§;", n)), _ => "") { IsWrong = true },
        new("quiet.toc", n => InMain("u := g as u8;\n" + Each("u = -u; #no_warn", n)), _ => "0\n"),
        new("uses.toc", n => InMain(Each("g += K§;", n), Each("N§ ::= nms { K§ ::= §; } use N§;", n)), n => Line(Sum(n))),
        new("deferred-variables.toc", n => InMain(Each("v§ := g; defer g += v§; if g == ¶ { return; }", n)), _ => "0\n"),
        new(
            "deferred-jumps.toc",
            n => InMain($"for i := 0.,2 {{\n{Each("defer g += 1; if g == -¶ { break; } if i == -¶ { continue; }", n)}\n}}"),
            n => Line(2 * n)),
    ];

    private static string InMain(string body, string top = "") =>
        $"#include \"std/io.toc\";\ng : int;\n{top}\nmain ::= fn() {{\n{body}\nputi(g);\n}}\n";
}
