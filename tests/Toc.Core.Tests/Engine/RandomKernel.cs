namespace Toc.Core.Tests.Engine;

/// <summary>
/// Writes a program at random whose one function has tight loops over three arrays: element by element, with running totals and extremes,
/// and in nests. It is called with arrays that overlap, and for numbers of passes near those at which a guard changes its mind.
/// </summary>
internal abstract class RandomKernel(int seed) : RandomBlocks(seed)
{
    public const int Calls = 24;

    private static readonly int[] Passes = [-1, 0, 1, 7, 8, 9, 10, 15, 16, 17, 18, 23, 24, 31, 32, 33, 63, 64, 65, 66, 70];

    private string _index = "i";

    protected abstract string[] Operators { get; }

    /// <summary>What may follow a number: a shift or division by a constant.</summary>
    protected abstract string[] Reductions { get; }

    public abstract string Program();

    /// <summary>The last call goes past the end.</summary>
    protected int PassesOf(int call) => call == Calls - 1 ? 500 : Passes[Chance.Next(Passes.Length)];

    protected abstract string For(string counter, bool rises);

    protected abstract string AsElement(string integer);

    protected override void Statement(int depth)
    {
        int kind = Chance.Next(8);
        bool rises = kind >= 6 || Chance.Next(4) > 0;
        Line(kind >= 6 ? $"{For("j", rises)} {{ t = {Pick("c", "c", "s")};" : "");
        Line($"{For("i", rises)} {{");
        _index = kind >= 6 ? Pick("i", "i * 2 + j", "j * 2 + i", "150 - i - j") : Pick("i", "i", "i", "i + k", "80 - i");
        string array = Pick("xs", "ys"), extreme = Pick("least", "most");
        switch (kind)
        {
            case < 3:
                Enumerable.Range(0, Chance.Next(1, 3)).ToList().ForEach(_ => Line(Elementwise(array)));
                break;
            case 3:
                string last = $"{array}[{_index} {(rises ? "-" : "+")} 1]";
                string best = $"{array}[{_index}] = {extreme}({extreme}({last} + c, {Element()}), {Number(1)});";
                Line(Pick(best, best, $"if ({Test()}) {{ {array}[{_index}] = {Element()}; }} else {{ {best} }}"));
                Line(Pick("", "", "", $"{array}[{_index} + 3] = c;", Elementwise(array)));
                break;
            case 4:
                Line($"t = {extreme}(t {Pick("+", "+", "-", "*")} {Element()}, {Element()});");
                Line(Pick("", "s += t;", $"{array}[{_index}] = t;"));
                break;
            case 5:
                Line($"{array}[k] += {Number(1)};");
                Line(Pick("", "", $"{array}[k + 1] -= {array}[k];", Elementwise(array)));
                break;
            default:
                Line($"t += {Element()} * {Pick(Element(), "zs[i]", "c")};");
                break;
        }

        Line(kind >= 6 ? $"}} {Pick("", "", "if (j % 3 == 0) { s += c; }")} {array}[j + {Pick("0", "k", "100")}] = t / 8; }}" : "}");
    }

    private string Elementwise(string array) => Chance.Next(6) switch
    {
        0 => $"s {Pick("+=", "-=")} {Number(1)};",
        1 => $"if ({Pick($"{array}[{_index}]", Element())} {Pick("<", ">=", "!=")} {Element()}) {{ {array}[{_index}] = {Number(0)}; }}",
        2 => $"if ({Test()}) {{ s += {Pick("1", "c")}; }}",
        _ => $"{Pick(array, "zs")}[{_index}] = {Number(2)};",
    };

    private string Test() => $"{Element()} {Pick("<", "<=", ">", "==")} {Number(0)}";

    private string Element() => $"{Pick("xs", "ys", "zs")}[{_index}{Pick("", "", "", "", "", " - 1", " + 1", " + 4", " + 9")}]";

    private string Number(int depth) => Chance.Next(depth > 0 ? 13 : 7) switch
    {
        0 => "c",
        1 => Pick("zs[k]", AsElement("i"), AsElement("i * k + n")),
        < 7 => Element(),
        7 => $"({Number(depth - 1)} {Pick(Reductions)})",
        8 => $"{Pick("least", "most")}({Element()}, {Number(0)})",
        9 => $"size({Number(depth - 1)})",
        _ => $"({Number(depth - 1)} {Pick(Operators)} {Number(depth - 1)})",
    };
}

/// <summary>Its arrays are of any type of number, and may overlap by part of an element.</summary>
internal sealed class RandomTocKernel(int seed) : RandomKernel(seed)
{
    private static readonly string[] Types = ["int", "f64", "i32", "f32", "u8", "int", "f64", "i16", "u32", "u64"];

    private readonly string _type = Types[seed % Types.Length];

    protected override string[] Operators => ["+", "-", "*"];

    protected override string[] Reductions => _type[0] == 'f' ? ["/ 3"] : ["/ 4", "% 8", "/ 2", "% 3"];

    public override string Program()
    {
        Line($$"""
            #include "std/io.toc";
            T ::= {{_type}};
            least ::= fn(a, b : T) T { if a < b { return a; } return b; }
            most ::= fn(a, b : T) T { if a > b { return a; } return b; }
            size ::= fn(a : T) T { if a < 0 { return -a; } return a; }
            memory : [700]T;
            at ::= fn(index, bytes : int) []T { return (*(&(*(&memory[index] as &[8]u8))[bytes] as &[230]T))[:]; }
            work ::= fn(xs, ys, zs : []T, n, k : int, c : T) s : T {
            t := c;
            """);
        Statements(3, 0);
        Line("""
            s += t;
            }
            try ::= fn(xs, ys, zs : []T, n, k : int) {
                sum := 0;
                for x, i := &memory { *x = ((i * i * 37 + n) % 201 - 100) as T; }
                memory[0] = work(xs, ys, zs, n, k, (k * 29 - 60) as T);
                for x := &memory {
                    if *x == *x { for i := 0.,(sizeof T) { sum = sum * 31 + ((*(x as &[8]u8))[i] as int); } }
                }
                puti(sum);
            }
            main ::= fn() {
            """);
        for (int call = 0; call < Calls; call++)
        {
            string Array(int apart) => $"at({(Chance.Next(2) == 0 ? apart : Chance.Next(10))}, {Shift()})";
            Line($"try({Array(0)}, {Array(230)}, {Array(460)}, {PassesOf(call)}, {Chance.Next(40)});");
        }

        return Source.Append("}\n").ToString();
    }

    protected override string For(string counter, bool rises) => $"for {counter} := {(rises ? Pick("1.,n", "1..n") : "n, -1..1")}";

    protected override string AsElement(string integer) => $"(({integer}) as T)";

    /// <summary>Half of a float could be a NaN, whose other bits the machine is free to choose.</summary>
    private int Shift() => _type[0] != 'f' && Chance.Next(6) == 0 ? 1 : 0;
}

/// <summary>Its arrays are of integers near the ends of their range, and may be one and the same.</summary>
internal sealed class RandomTomKernel(int seed) : RandomKernel(seed)
{
    protected override string[] Operators => ["+", "-", "*", "&", "|", "^"];

    protected override string[] Reductions => ["/ 4", "% 8", ">> 3", "<< 5", ">>> 7", ">> 33"];

    public override string Program()
    {
        Line("""
            implementation class Main: stdio
            int least (int, int) (a, b) { = a <= b ? a : b; }
            int most (int, int) (a, b) { = a < b ? b : a; }
            int size int a { = a < 0 ? -a : a; }
            int (s) work (MutableIntArray, MutableIntArray, MutableIntArray) (xs, ys, zs) with (int, int, int) (n, k, c)
            {
            int i, j, t = c;
            """);
        Statements(3, 0);
        Line("""
            s += t;
            }
            MutableIntArray (made) numbers int seed
            {
            int i;
            made = [MutableIntArray new];
            for (i = 0; i < 230; i++) made[i] = (i * i + seed) * (seed % 2 == 0 ? 7 : 1234567891);
            }
            int main Array argv
            {
            MutableIntArray a, b, c;
            """);
        for (int call = 0; call < Calls; call++)
        {
            Line($"(a, b, c) = ([self numbers {call}], [self numbers {call + 2}], [self numbers {call / 2}]);");
            string arrays = $"(a, {Pick("a", "b")}, {Pick("a", "b", "c")})";
            Line($"[out print [self work {arrays} with ({PassesOf(call)}, {Chance.Next(40)}, {call - 9})]];");
            Line("[[out print (a, b, c)] nl];");
        }

        return Source.Append("}\nend;\n").ToString();
    }

    protected override string For(string counter, bool rises) =>
        rises ? $"for ({counter} = 1; {counter} {Pick("<", "<=")} n; {counter}++)" : $"for ({counter} = n; {counter} >= 1; {counter}--)";

    protected override string AsElement(string integer) => $"({integer})";
}
