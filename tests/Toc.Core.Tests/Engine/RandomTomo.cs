using System.Numerics;
using System.Text;

namespace Toc.Core.Tests.Engine;

/// <summary>
/// Writes a Tomo program at random from what narrowing and hoisting look for: integers at the edges of a word, and loops over lists that
/// are shared, aliased, resized or missing. It always ends, though maybe in a fault.
/// </summary>
internal sealed class RandomTomo(int seed)
{
    private static readonly string[] Integers = ["a", "b", "c", "d"];
    private static readonly string[] Lists = ["xs", "ys", "pair.left", "grid[1]!"];
    private static readonly string[] Comparisons = ["==", "!=", "<", "<=", ">", ">="];
    private static readonly int[] EdgeBits = [30, 31, 32, 59, 60, 61, 62, 63, 64];

    private readonly Random _random = new(seed);
    private readonly StringBuilder _text = new();
    private readonly List<string> _counters = [];
    private int _names;
    private int _functions;

    public string Program()
    {
        Line(0, "struct Pair(left:@[Int], count:Int)");
        for (; _functions < 3; _functions++)
        {
            Line(0, $"func f{_functions}(a,b:Int, xs,ys:@[Int], maybe:@[Int]? -> Int)");
            Line(1, $"c := {Constant()}");
            Line(1, "d := b");
            Line(1, "kept := xs[]");
            Line(1, "pair := @Pair(ys, a)");
            Line(1, "grid := @[xs, ys]");
            Statements(1, 1 + _functions * (seed % 8 == 0 ? 12 : 2), depth: 2);
            Line(1, _functions == 2 ? "say(\"$a $b $c $d $kept $(xs[]) $(ys[]) $(pair.count)\")" : "pass");
            Line(1, $"return {Number(2)}");
        }

        Line(0, "func main()");
        for (int i = 0; i < 4; i++)
        {
            Line(1, $"xs{i} := @[i * 3 - 7 for i in 14]");
            Line(1, $"xs{i}[{_random.Next(1, 15)}] = {(i == 0 ? 0 : Constant())}");
            string others = $"{Pick($"xs{i}", "@[i for i in 14]")}, {Pick("none", $"xs{i}", "@[5]")}";
            Line(1, $"say(\"$(f2({(i == 0 ? 3 : Constant())}, {(i < 2 ? 5 : Constant())}, xs{i}, {others}))\")");
        }

        return _text.ToString();
    }

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];

    private void Line(int indent, string text) => _text.Append(' ', 4 * indent).Append(text).Append('\n');

    private void Statements(int indent, int count, int depth)
    {
        for (int i = 0; i < count; i++)
        {
            Statement(indent, depth);
        }
    }

    private void Statement(int indent, int depth)
    {
        switch (_random.Next(depth > 0 ? 20 : 11))
        {
            case < 3:
                Line(indent, $"{Pick(Integers)} {Pick("+=", "-=", "=")} {Number(1)}{Pick("", " mod 1000", " mod (2^70 + 1)")}");
                break;
            case < 6:
                Line(indent, $"{Pick(Lists)}[{Position()}] = {Bounded()}");
                break;
            case < 8:
                Line(indent, $"{Pick([.. Integers, "pair.count"])} = {Bounded()}");
                break;
            case 8:
                Line(indent, Pick("kept = xs[]", "ys[] = kept", "xs.insert(a)", "grid[1] = ys", "pair.left = xs", "a, b = b, a"));
                break;
            case 9:
                Line(indent, "if maybe");
                Line(indent + 1, $"{Pick(Integers)} += maybe[{Pick("1", Position())}] or 2");
                break;
            case 10:
                Line(indent, _counters.Count > 0 ? $"stop if {Condition()}" : "pass");
                break;
            case < 13:
                Line(indent, $"if {Condition()}");
                Statements(indent + 1, 1 + _random.Next(2), depth - 1);
                break;
            default:
                Loop(indent, depth);
                break;
        }
    }

    private void Loop(int indent, int depth)
    {
        string counter = $"i{_names++}";
        string end = Pick("12", "3", "(xs.length _min_ 14)", "(kept.length _min_ 14)", "(b mod 13)", "(a mod 16)");
        if (_random.Next(5) == 0)
        {
            Line(indent, $"{counter} := {end}");
            Line(indent, $"while {counter} > 1");
            Line(indent + 1, $"{counter} -= 1");
        }
        else
        {
            Line(indent, $"for {counter} in {Pick(end, end, $"(2).to({end})", $"({end}).to(1, step=-1)", $"(1).to({end}, step=2)")}");
        }

        _counters.Add(counter);
        Statements(indent + 1, 1 + _random.Next(3), depth - 1);
        _counters.Remove(counter);
    }

    private string Position() => _counters.Count > 0 && _random.Next(4) > 0 && Pick([.. _counters]) is var i
        ? _random.Next(8) > 0 ? $"{i}{Pick("", " mod1 9")}" : Pick($"{i} + 1", $"-{i}", $"{i} - 15", $"15 - {i}")
        : _random.Next(30) > 0 ? Pick("1", "-1", $"{Pick(Integers)} mod1 14") : Pick(Integers);

    private string Condition() => $"{Number(1)} {Pick(Comparisons)} {Number(0)}";

    /// <summary>Products in a loop would soon take all the memory.</summary>
    private string Bounded() => $"{Number(3)} mod {Pick("1_000_000_007", "64", "(2^62 - 1)", "(2^64)")}{Pick("", " - 500", " - 2^61")}";

    private string Constant() => _random.Next(4) > 0
        ? $"({_random.Next(-9, 40)})"
        : $"({(BigInteger.One << EdgeBits[_random.Next(EdgeBits.Length)]) * (1 - 2 * _random.Next(2)) + _random.Next(-2, 3)})";

    private string Number(int depth) => _random.Next(depth > 0 ? depth > 1 ? 16 : 13 : 5) switch
    {
        0 => Constant(),
        1 when _counters.Count > 0 => Pick([.. _counters]),
        < 4 => Pick([.. Integers, "pair.count"]),
        4 => $"{Pick([.. Lists, "kept"])}[{Position()}]!",
        < 8 => $"({Number(depth - 1)} {Pick("+", "-")} {Number(depth - 1)})",
        8 => $"({Number(depth - 1)} {Pick("/", "mod", "mod1")} {Pick("8", "7", "(-3)", $"({Number(0)} or 1)", $"({Number(0)} mod1 9)")})",
        9 => $"({Number(depth - 1)} {Pick("and", "or", "xor", "_min_", "_max_")} {Number(depth - 1)})",
        10 => Pick($"(-{Number(depth - 1)})", $"({Number(depth - 1)} {Pick("<<", ">>")} {Pick("1", "31", "59", "(b mod 70)")})"),
        11 => $"({Number(depth - 1)} * {Constant()})",
        12 when _functions > 0 && _counters.Count < 2 => $"(f{_random.Next(_functions)}({Number(0)}, {Number(0)}, ys, xs, maybe) mod 99)",
        12 => $"({Pick(Lists)}[{Pick(Integers)}] or 0)",
        13 when _counters.Count > 0 => $"({Pick([.. _counters])} * {Pick(Integers)} + {Number(0)} + {Number(0)})",
        _ => $"({Number(depth - 1)} * {Number(depth - 1)})",
    };
}
