using System.Globalization;
using System.Text;
using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Languages.TocLang;

/// <summary>Random integer and float code must give one answer however it is computed: folded, at compile time, or at run time.</summary>
public class GeneratedProgramTests
{
    private const int FunctionsEach = 6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Compile_time_run_time_and_unoptimised_code_agree(int seed)
    {
        ProgramGenerator generator = new(new Random(seed));
        string source = generator.Program(FunctionsEach);

        var optimized = TocCheck.Run(source, TocCheck.Optimized);
        var unoptimized = TocCheck.Run(source, TocCheck.Unoptimized);

        Assert.True(optimized.Status == Status.Ok, $"{optimized.Errors.FirstOrDefault()}\n{source}");
        Assert.Equal(optimized.Stdout, unoptimized.Stdout);
        string[] lines = optimized.Stdout.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(2 * FunctionsEach, lines.Length);
        Assert.All(lines, line => Assert.True(line.Split(' ') is [var first, var second] && first == second, $"{line}\n{source}"));
        Assert.True(lines.Distinct().Count() > FunctionsEach / 2, "The generated values are too much alike to show anything.");
    }

    /// <summary>Writes well-typed programs that cannot fail and always end.</summary>
    private sealed class ProgramGenerator(Random random)
    {
        private static readonly string[] Types = ["i8", "i16", "i32", "int", "u8", "u16", "u32", "u64", "f32", "f64"];
        private static readonly string[] Integers =
            ["0", "1", "-1", "2", "7", "127", "-128", "255", "65537", "2147483647", "-2147483648", "4294967295", "-9223372036854775808"];
        private static readonly string[] Floats = ["0.0", "-0.0", "0.1", "-2.5", "1e10", "3e38", "1e-40", "16777217.0", "9.3e18"];
        private static readonly string[] Comparisons = ["==", "!=", "<", "<=", ">", ">="];

        /// <summary>Each line that it prints holds two values that must be equal.</summary>
        public string Program(int functions)
        {
            // One name for each type. In `folded` they are constants, so the binder does all the arithmetic.
            string parameters = string.Join(", ", Types.Select(type => $"v{type} : {type}"));
            StringBuilder text = new("""
                #include "std/io.toc";
                never := false;
                show ::= fn(t ::=, a, b : t) {
                    #if t == f32 || t == f64 { if a != a && b != b { puts("nan nan"); } else { printf("%.17g %.17g\n".data, a, b); } }
                    else { printf("%ld %ld\n".data, a as int, b as int); }
                }

                """);
            StringBuilder main = new();
            for (int i = 0; i < functions; i++)
            {
                string type = Pick(Types), formula = Expression(type, 4);
                string arguments = string.Join(", ", Types.Select(Literal));
                text.Append(CultureInfo.InvariantCulture, $$"""
                    steps{{i}} ::= fn({{parameters}}) {{type}} {
                        cells : [4]{{type}};
                        {{Statements(type, 2)}}
                        return {{Expression(type, 2)}} + cells[1];
                    }
                    formula{{i}} ::= fn({{parameters}}) {{type}} { return {{formula}}; }
                    folded{{i}} ::= fn({{parameters.Replace(" : ", " :: ", StringComparison.Ordinal)}}) {{type}} { return {{formula}}; }
                    EARLY{{i}} ::= steps{{i}}({{arguments}});
                    late{{i}} := steps{{i}};
                    opaque{{i}} := formula{{i}};

                    """);
                main.Append(CultureInfo.InvariantCulture, $"show(EARLY{i}, late{i}({arguments}));\n");
                main.Append(CultureInfo.InvariantCulture, $"show(folded{i}({arguments}), opaque{i}({arguments}));\n");
            }

            return $"{text}main ::= fn() {{\n{main}}}";
        }

        private static bool IsFloat(string type) => type[0] == 'f';

        private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

        private string Literal(string type) =>
            random.Next(3) == 0 ? random.Next(-1000, 1000).ToString(CultureInfo.InvariantCulture) : Pick(IsFloat(type) ? Floats : Integers);

        private string Statements(string cellType, int depth) =>
            string.Join(' ', Enumerable.Range(0, 3).Select(_ => Statement(cellType, Pick(Types), depth)));

        private string Statement(string cellType, string type, int depth) => random.Next(depth == 0 ? 4 : 9) switch
        {
            0 => $"v{type} = {Expression(type, 3)};",
            1 => $"v{type} {Pick("+", "-", "*")}= {Expression(type, 2)};",
            2 => $"cells[{Expression("u8", 1)} % 4] += {Expression(cellType, 2)};",
            3 => $"*&v{type}, v{cellType} = {Expression(type, 1)}, cells[{random.Next(4)}];",
            4 => $"if {Condition(2)} {{ {Statements(cellType, depth - 1)} }} else {{ {Statements(cellType, depth - 1)} }}",
            5 => $"for k := 0..{random.Next(5)} {{ vint += k; if {Condition(1)} {{ {Pick("break", "continue")}; }} "
                + $"{Statements(cellType, depth - 1)} }}",
            6 => $"{{ k := 0; while k < {random.Next(5)} {{ k += 1; if {Condition(1)} {{ continue; }} "
                + $"{Statements(cellType, depth - 1)} }} }}",
            7 => $"if never {{ {IdleLoop(Statements(cellType, depth - 1))} }}",
            _ => $"for cell := &cells {{ defer *cell += v{cellType}; {Statements(cellType, depth - 1)} }}",
        };

        /// <summary>Has ways round that change nothing, so it must not be reached.</summary>
        private string IdleLoop(string work)
        {
            string Test() => $"k {Pick(Comparisons)} {random.Next(8)}";
            string body = Pick($"if {Test()} {{ continue; }} {work} k += 1;", $"if {Test()} {{ k += 1; }} elif {Test()} {{ {work} }}");
            return $"k := {Pick("0", "3", "7", "vint")}; while {Test()} {{ {body} }} vint += k;";
        }

        private string Condition(int depth) => (random.Next(depth == 0 ? 2 : 4), Pick(Types)) switch
        {
            (0, var type) => $"({Expression(type, depth)} {Pick(Comparisons)} {Literal(type)})",
            (1, var type) => $"({Expression(type, depth)} {Pick(Comparisons)} {Expression(type, depth)})",
            (2, _) => $"({Condition(depth - 1)} {Pick("&&", "||")} {Condition(depth - 1)})",
            (_, var type) => $"(!{Expression(type, depth - 1)})",
        };

        private string Expression(string type, int depth) => depth == 0 ? $"v{type}" : random.Next(9) switch
        {
            0 => $"({Expression(Pick(Types), depth - 1)} as {type})",
            1 => $"({Condition(depth - 1)} as {type})",
            2 => $"(-{Expression(type, depth - 1)})",
            3 => $"({Expression(type, depth - 1)} {Pick("+", "-", "*")} {Literal(type)})",
            4 when !IsFloat(type) => $"({Expression(type, depth - 1)} {Pick("/", "%")} {Pick("1", "-1", "2", "8", "10", "-7")})",
            4 or 5 => $"({Expression(type, depth - 1)} {(IsFloat(type) ? "/" : Pick("/", "%"))} {Divisor(type, depth - 1)})",
            _ => $"({Expression(type, depth - 1)} {Pick("+", "-", "*")} {Expression(type, depth - 1)})",
        };

        /// <summary>An odd integer is never zero.</summary>
        private string Divisor(string type, int depth) => IsFloat(type) ? Expression(type, depth) : $"({Expression(type, depth)} * 2 + 1)";
    }
}
