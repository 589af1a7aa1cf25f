using System.Text.Json;
using Toc.Core.Debugging;
using Toc.Core.Debugging.Probes;
using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Core.Tests.Engine;

namespace Toc.Core.Tests.Debugging;

/// <summary>Going straight to a step passes through quiet twins. Looking at every step on the way passes through none.</summary>
public class QuietLoopTests
{
    private const string Toc = Debugged.Io + """
        least ::= fn(a, b : int) int {
            if a < b { return a; }
            return b;
        }
        clamp ::= fn(n : int) int { return least(9, 0 - least(0, 0 - n)); }
        find ::= fn(wanted : int) int {
            for i := 0..20 {
                square := i * i;
                if square > wanted { return clamp(i); }
            }
            return -1;
        }
        main ::= fn() {
            total, pointed := 0;
            at := &pointed;
            for i := -2..14 {
                if i % 3 == 0 { continue; }
                next := clamp(i);
                *at += next;
                if next == 9 { break; }
                total += pointed;
            }
            while least(total, 400) > 20 { total /= 2; }
            puti(total + find(50) + find(1000));
        """;

    private const string Tomo = """
        func half(n:Int -> Int)
            if n mod 2 == 0
                return n / 2
            return 3 * n + 1
        func main()
            xs := &[5, 3, 8, 1, 9, 2]
            before := xs[]
            n := 7
            while n != 1
                n = half(n)
                skip if n > 20
                xs[1 + n mod 6] = n
            big := 1
            for x in xs
                big = big * 1000000000 + x
            say("$([half(i) for i in 6]) $big $before")
        """;

    private const string Tom = """
        implementation class Main: State, stdio
        int twice int n { int result = n * 2; = result; }
        int sum IntArray numbers upTo int count
        {
            int i, total;
            for (i = 0; i < count; i++) { total += [self twice numbers[i]]; }
            = total;
        }
        int main Array argv
        {
            int i;
            MutableIntArray numbers = [MutableIntArray new];
            do { numbers[i] = [self twice i]; i++; } while (i < 8);
            [[out print [self sum numbers upTo 8]] nl];
        """;

    private const string TomEnd = " } end; implementation instance Main end;";

    public static TheoryData<string, string, string, bool> Programs => new()
    {
        { "toc", Toc + "}", "Ok", false },
        { "toc", Toc + "for i := 0..9 { total = total / least(1, 7 - i); } }", "RuntimeError", true },
        { "tomo", Tomo, "Ok", false },
        { "tomo", Tomo + "\n    for i in 9\n        n += xs[i]!", "RuntimeError", true },
        { "tom", Tom + TomEnd, "Ok", false },
        { "tom", Tom + "[self sum numbers upTo 9];" + TomEnd, "RuntimeError", true },
        {
            "tom",
            Tom + "[[out print catch (self) bind ((error, { [self throw -1]; nil })) [self sum numbers upTo 9]] nl];"
                + "[[out print [self sum numbers upTo 7]] nl];" + TomEnd,
            "Ok",
            true
        },
    };

    [Theory]
    [MemberData(nameof(Programs))]
    public void Every_step_and_the_whole_run_look_the_same_without_them(string language, string source, string status, bool breaksOut)
    {
        var census = Compare(Debugged.Program(language, source), every: 1);

        Assert.Equal((status, breaksOut), (census.Result.Status.ToString(), census.QuietUntil != Errand.Never));
        Assert.InRange(Twins(language, source), 2, 5);
    }

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void So_do_those_of_a_random_program(string language)
    {
        int twins = 0;
        for (int seed = 0; seed < RandomSources.Count(usually: 8); seed++)
        {
            string source = RandomSources.Program(language, seed);
            Compare(Debugged.Program(language, source) with { MostSteps = 3000 }, every: 37);
            twins += Twins(language, source);
        }

        Assert.NotEqual(0, twins);
    }

    [Theory]
    [InlineData("n += 1;", 1)]
    [InlineData("n += plain(n);", 1)]
    [InlineData("puti(n);", 0)]
    [InlineData("n += looping(n);", 0)]
    [InlineData("n += recursive(n);", 0)]
    [InlineData("n += *pointing(n);", 0)]
    public void A_loop_has_one_if_nothing_could_tell(string statement, int count) => Assert.Equal(count, Twins("toc", Debugged.Io + $$"""
        plain ::= fn(n : int) int { return n + 1; }
        looping ::= fn(n : int) int { while n > 9 { puti(n); n /= 2; } return n; }
        recursive ::= fn(n : int) int { if n > 9 { return recursive(n / 2); } return n; }
        pointing ::= fn(n : int) &int { return &n; }
        main ::= fn() { n := 0; for i := 1..9 { {{statement}} } }
        """));

    private static int Twins(string language, string source) => ProgramThread.Run(() =>
    {
        var program = Debugged.Program(language, source);
        var compilation = new Compilation(program.Language, program.Files, new MemoryConsole(), program.Options with { Debugs = true });
        Assert.Equal(Status.Ok, compilation.Build().Status);
        return compilation.Module.Functions.Where(function => function.Span.IsInUserCode).ToList()
            .Sum(function => QuietLoop.In(function.Body).Count());
    });

    private static Census Compare(DebuggedProgram program, int every) => ProgramThread.Run(() =>
    {
        using var replayer = new Replayer(program);
        using var code = new ProbedProgram(program, program.RunTime, pauses: false);
        Census census = replayer.Census, without = new(program, code, quietUntil: 0);
        Assert.Equal(
            (without.Result.Status, without.Totals, without.Stdout.Text, without.Stderr.Text),
            (census.Result.Status, census.Totals, census.Stdout.Text, census.Stderr.Text));

        static string Shown(Tracer at) => JsonSerializer.Serialize(Stop.At(at, []));
        Dictionary<long, string> onTheWay = [];
        replayer.Replay(new(census.FirstStepOf(Phase.Run), census.LastStep, at =>
            (census.LastStep - at.Step) % every != 0 || onTheWay.TryAdd(at.Step, Shown(at))));
        Assert.All(onTheWay, seen => Assert.Equal(seen.Value, replayer.Visit(seen.Key, Shown)));
        return census;
    });
}
