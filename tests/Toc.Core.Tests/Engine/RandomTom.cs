namespace Toc.Core.Tests.Engine;

/// <summary>
/// Writes a TOM program at random whose loops go over arrays that grow, are aliased, are nil or are of the wrong class, with a handler
/// round some of them. It always ends, though maybe in a fault.
/// </summary>
internal sealed class RandomTom(int seed) : RandomBlocks(seed)
{
    private static readonly string[] Integers = ["a", "b", "size"];
    private static readonly string[] Arrays = ["xs", "ys", "cells"];

    private readonly List<string> _counters = [];

    public string Program()
    {
        Source.Append("""
            implementation class Grid: State end;
            implementation instance Grid { public int size; MutableIntArray cells; }
            id init { size = 9; cells = [MutableIntArray new]; [cells resize 14]; = self; }
            int (a) work MutableIntArray xs with MutableIntArray ys other Grid other from int b
            {
            int i0, i1, i2;

            """);
        Statements(3, depth: 2);
        Source.Append("""
            a += [cells hash] + size;
            }
            end;
            implementation class Main: stdio
            int main Array argv
            {
            Grid grid = [Grid new];

            """);
        for (int i = 0; i < 4; i++)
        {
            string ys = Pick("xs0", $"xs{i}", i < 3 ? "xs0" : Pick("nil", "MutableIntArray (argv)"));
            string other = Pick("grid", "[Grid new]", i < 3 ? "grid" : "Grid (argv)");
            Line($"MutableIntArray xs{i} = [MutableIntArray with (1, -2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 2147483647, 14)];");
            Line($"[[out print ([grid work xs{i} with {ys} other {other} from {Chance.Next(-2, 15)}], xs0, xs{i})] nl];");
        }

        return Source.Append("}\nend;\n").ToString();
    }

    protected override void Statement(int depth)
    {
        switch (Chance.Next(depth > 0 ? 18 : 8))
        {
            case < 3:
                Line($"{Pick(Arrays)}[{Index()}] = {Number(2)};");
                break;
            case < 7:
                Line($"{Pick("a", "a", "b")} {Pick("=", "+=")} {Number(2)};");
                break;
            case 7:
                Line(Pick("size = a & 7;", "cells = ys;", "[xs add b];", "ys[[ys length]] = a;"));
                break;
            case < 11:
                Block($"if ({Number(1)} {Pick("<", ">=", "==")} {Number(0)})", depth);
                break;
            case 11:
                Block("unwind (a++)", depth);
                break;
            default:
                string i = $"i{_counters.Count}", end = Pick("12", "3", "size", "([xs length] & 31)", "b % 16", "[other size]");
                _counters.Add(i);
                string rising = $"{i} = 0; {i} < {end}{Pick("", $" && {i} < 40")}; {i}++";
                Block($"for ({Pick(rising, rising, $"{i} = {end}; {i} >= 0; {i} -= 2")})", depth);
                _counters.Remove(i);
                break;
        }
    }

    private string Index() => _counters.Count > 0 && Chance.Next(4) > 0 && Pick([.. _counters]) is var i
        ? Chance.Next(8) > 0 ? i : Pick($"{i} + 1", $"12 - {i}", $"{i} * b", $"{i} + size")
        : Chance.Next(20) > 0 ? Pick("0", "size", "a & 7") : "b";

    private string Number(int depth) => Chance.Next(depth > 0 ? 10 : 5) switch
    {
        0 => Pick("1", "7", "-3", "2147483647"),
        1 when _counters.Count > 0 => Pick([.. _counters]),
        < 3 => Pick([.. Integers, "[other size]"]),
        < 5 => $"{Pick(Arrays)}[{Index()}]",
        5 => $"({Number(depth - 1)} {Pick("/", "%")} {Pick("4", "7", "(size + 1)")})",
        6 => $"({Number(0)} < {Number(0)} ? {Number(0)} : {Number(0)})",
        _ => $"({Number(depth - 1)} {Pick("+", "-", "*", "&", "^")} {Number(depth - 1)})",
    };
}
