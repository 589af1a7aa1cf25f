using static Toc.Bench.Shapes.Shape;

namespace Toc.Bench.Shapes;

/// <summary>In each, the variable <c>g</c> starts as the number of arguments, which is zero, and is printed at the end.</summary>
internal static class TomShapes
{
    public static Shape[] All { get; } =
    [
        new("loops.t", n => InMain("int i, x;\n" + Each("for (i = 0; i < g; i++) x += §;", n) + "g = x;"), _ => "0\n"),
        new(
            "inheritance.t",
            n => InMain(
                $"g += [[C{n} new] v];",
                "implementation class C0: State end;\n"
                + Each("implementation class C¶: C§ end; implementation instance C¶ int v { = §; } end;", n)),
            n => Line(n - 1)),
        new("misspelt.t", n => InMain(Each("int value§ = valeu§ + 1;", n)), _ => "") { IsWrong = true },
        new("branches.t", n => InMain(Each("if (g == §) g++;", n)), n => Line(n)),
        new("elifs.t", n => InMain(Each("if (g == ¶) g = §;", n, " else ")), _ => "0\n"),
        new("live.t", n => InMain($"{Each("int v§ = g + §;", n)}\n{Each("g += v§;", n)}"), n => Line(Sum(n))),
        new("prints.t", n => InMain(Each("[[out print g] nl];", n)), n => Each("0\n", n + 1, "")),
        new("tuple.t", n => InMain($"[[out print ({Each("g", n, ",")})] nl];"), n => new string('0', n) + "\n0\n"),
        new("catches.t", n => InMain(Each("g += catch (self) [out print §] == nil ? 0 : 1;", n)), n => Each("§", n, "") + Line(n)),
        new(
            "classes.t",
            n => InMain(
                Each("g += [[C§ new] v];", n),
                Each("implementation class C§: State end; implementation instance C§ int v { = §; } end;", n)),
            n => Line(Sum(n))),
        new(
            "methods.t",
            n => InMain(
                "C c = [C new];\n" + Each("g += [c m§];", n),
                $"implementation class C: State end; implementation instance C\n{Each("int m§ { = §; }", n)} end;"),
            n => Line(Sum(n))),
        new(
            "fields.t",
            n => InMain(
                "g = [[C new] v];",
                $"implementation class C: State end; implementation instance C {{ int {Each("f§", n, ",")}; }} int v {{ = f1; }} end;"),
            _ => "0\n"),
        new("misspelt-types.t", n => InMain(Each("Piont§ v§;", n), Each("implementation class Point§ end;", n)), _ => "")
        {
            IsWrong = true,
        },
        new(
            "misspelt-members.t",
            n => InMain(Each("[C valeu§];", n), $"implementation class C\n{Each("void value§ {}", n)} end;"),
            _ => "") { IsWrong = true },
        new(
            "supers.t",
            n => InMain(
                $"g += [[C{n} new] v];",
                "implementation instance C0: State { int x; } int v { = 0; } end;\n"
                + Each("implementation instance C¶: C§ int v { = [super v] + x + 1; } end;", n)),
            n => Line(n)),
        new(
            "any.t",
            n => InMain(
                "Any x = Any ([C0 new]);\n" + Each("g += [x v];", n), Each("implementation instance C§: State int v { = §; } end;", n)),
            _ => "0\n"),
        new(
            "overloads.t",
            n => InMain(Each("[C m g p§ g];", n), $"implementation class C\n{Each("void m int a p§ int b {}", n)} end;"),
            _ => "0\n"),
        new("unwinds.t", n => InMain(Each("unwind (g++) { if (g < -§) return 1; };", n)), n => Line(n)),
        new("returns.t", n => InMain($"unwind (g++) {{\n{Each("int v§ = g; if (v§ < 0) return §;", n)}\n}};"), _ => "1\n"),
        new("handlers.t", n => InMain(Each("int v§ = g; bind ((error, { v§++; condition; })) g++;", n)), n => Line(n)),
        new(
            "inherited-fields.t",
            n => InMain(
                $"g += [[C{n} new] v];",
                "implementation instance C0: State int v { = 1; } end;\n" + Each("implementation instance C¶: C§ { int f§; } end;", n)),
            _ => "1\n"),
        new(
            "receivers.t",
            n => InMain(
                $"C{n} c = [C{n} new];\n" + Each("g += [C§ (c) v];", n),
                "implementation instance C0: State int v { = 1; } end;\n" + Each("implementation instance C¶: C§ end;", n)),
            n => Line(n)),
    ];

    private static string InMain(string body, string top = "") =>
        $"{top}\nimplementation class M: State, stdio\nint main Array argv {{\nint g = [argv length];\n{body}\n"
        + "[[out print g] nl];\n= 0;\n}\nend;\n";
}
