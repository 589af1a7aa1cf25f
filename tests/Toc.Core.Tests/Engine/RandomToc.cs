namespace Toc.Core.Tests.Engine;

/// <summary>
/// Writes a toc program at random whose loops go over slices behind pointers. One slice may lie over the very fields that the loops read,
/// or be longer than memory, and one pointer may be null. It always ends, though maybe in a fault.
/// </summary>
internal sealed class RandomToc(int seed) : RandomBlocks(seed)
{
    private static readonly string[] Integers = ["a", "b", "g.low", "g.high", "g.own[3]", "total"];
    private static readonly string[] Slices = ["xs", "ys", "g.cells", "g.own"];

    private readonly List<string> _counters = [];
    private readonly bool _hasEndlessSlice = seed % 4 == 0;

    public string Program()
    {
        Line("""
            #include "std/io.toc";
            Grid ::= struct { own : [14]int; low, high : int; cells : []int; }
            total := 0;
            min ::= fn(a, b : int) int { if a < b { return a; } return b; }
            max ::= fn(a, b : int) int { if a > b { return a; } return b; }
            work ::= fn(g, maybe : &Grid, xs, ys : []int, b : int) a := 0 {
            """);
        Statements(3, depth: 2);
        Line("""
            }
            main ::= fn() {
            g, h : Grid;
            row : [14]int;
            for i := 0.,14 { row[i] = i * i - 20; g.own[i] = 7 - i; }
            g.low, g.high, g.cells = 2, 12, row[:];
            over := (*(&g.own[2] as &[14]int))[:];
            endless := row[:];
            endless.len = 4611686018427387904;
            """);
        for (int i = 0; i < 4; i++)
        {
            string xs = Pick("row[:]", "over", "h.own[:]"), ys = Pick("row[:]", "over", "g.own[:]", _hasEndlessSlice ? "endless" : "over");
            Line($"puti(work(&g, {Pick("&g", "&h", "null")}, {xs}, {ys}, {Chance.Next(-2, 15)}));");
            Line("for x := row { total = total * 3 + x; } for x := over { total = total * 3 + x; } puti(total);");
        }

        return Source.Append("}\n").ToString();
    }

    protected override void Statement(int depth)
    {
        switch (Chance.Next(depth > 0 ? 18 : 9))
        {
            case < 3:
                Line($"{Pick(Slices)}[{Index()}] = {Number(2)};");
                break;
            case < 6:
                Line($"{Pick(["a", "a", .. Integers])} {Pick("=", "+=")} {Number(2)};");
                break;
            case 6 when (Pick(Slices), Pick("min", "max")) is var (slice, extreme):
                Line($"{slice}[{Index()}] = {extreme}({Pick(extreme, "min")}({slice}[{Index()}] + 1, {Number(0)}), {Number(0)});");
                break;
            case 7:
                Line(_counters.Count > 0 ? $"if {Condition()} {{ {Pick("break", "continue")}; }}" : "g.cells = xs;");
                break;
            case 8:
                Line("if maybe { a += maybe.high; }");
                break;
            case < 11:
                Block($"if {Condition()}", depth);
                break;
            default:
                string i = $"i{_counters.Count}", end = Pick("14", "15", "13", "3", "min(g.high, 15)", "min(xs.len, 20)", "(b % 16)");
                bool isNarrow = Chance.Next(4) == 0;
                _counters.Add(isNarrow ? $"({i} as int)" : i);
                string range = isNarrow ? $": i32 = 0.,({end} as i32)" : $":= {Pick($"0.,{end}", $"1, 2.,{end}", "12, -1..1")}";
                Block($"for {i} {range}", depth);
                _counters.RemoveAt(_counters.Count - 1);
                break;
        }
    }

    private string Condition() => $"{Number(1)} {Pick("<", ">=", "==")} {Number(0)}";

    private string Index() => _counters.Count > 0 && Chance.Next(3) > 0 && Pick([.. _counters]) is var i
        ? Chance.Next(8) > 0 ? i : Pick($"{i} + 1", $"13 - {i}", $"({i} * {i}) % 14", $"{i} + (g.low % 2)")
        : Pick("0", "13", $"(({Pick(Integers)} % 14) + 14) % 14");

    private string Number(int depth) => Chance.Next(depth > 0 ? 10 : 5) switch
    {
        0 => Pick("1", "7", "(-3)", "9223372036854775807"),
        1 when _counters.Count > 0 => Pick([.. _counters]),
        < 3 => Pick(Integers),
        < 5 => $"{Pick(Slices)}[{Index()}]",
        5 => $"({Number(depth - 1)} {Pick("/", "%")} {Pick("4", "7", "max(b, 1)", "(g.high + 1)")})",
        6 => $"{Pick("min", "max")}({Number(depth - 1)}, {Number(0)})",
        _ => $"({Number(depth - 1)} {Pick("+", "-", "*")} {Number(depth - 1)})",
    };
}
