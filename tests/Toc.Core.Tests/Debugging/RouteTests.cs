using System.Text.Json;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Tests.Debugging;

/// <summary>A step looks the same however it was reached, in programs that use all that could differ between two runs.</summary>
public class RouteTests
{
    private const int Moves = 60;

    private static readonly Move[] Walking = [Move.Into, Move.Over, Move.Out, Move.Continue];

    private static readonly Dictionary<string, string> Sources = new()
    {
        ["toc"] = """
            #include "std/io.toc";
            #include "std/mem.toc";
            rand ::= #foreign("rand", "libc.so.6") fn() #C int;
            srand ::= #foreign("srand", "libc.so.6") fn(#C unsigned);
            time ::= #foreign("time", "libc.so.6") fn(&void) #C long;
            clock ::= #foreign("clock", "libc.so.6") fn() #C long;
            Node ::= struct { value : int; next : &Node; }
            calls := 0;
            sum ::= fn(n : int) int {
                calls += 1;
                if n == 0 { return time(null) as int; }
                return n + sum(n - 1);
            }
            START ::= sum(2);
            main ::= fn() {
                srand(((time(null) as int) + START) as #C unsigned);
                head : &Node;
                for i := 1..4 {
                    node := new(Node);
                    node.value = (rand() as int) % 100 + sum(i % 3) + (clock() as int);
                    node.next = head;
                    head = node;
                    puti(node.value);
                }
                old, missing := fopen_read("note");
                file, error := fopen_write("note");
                fwritei(file, head.value);
                fclose(file);
                line := read_line();
                puts(line);
            }
            """,
        ["tomo"] = """
            use random
            use time
            struct Box(n:Int)
            count := 0
            func roll(times:Int -> Int)
                count += 1
                if times == 0
                    return random.int(1, 1000)
                return roll(times - 1) + 1
            func main()
                seen : &{@Box:Int} = &{}
                fixed := &[3, 1, 2]
                for i in 4
                    box := @Box(roll(i mod 3))
                    seen[box] = i
                    fixed.insert(i)
                    (./log).append("$(box.n) $(Time.now().unix_timestamp())\n")!
                    sleep(0.7)
                    say("$((./log).read()!) $(fixed.shuffled()) $(Time.now().nanoseconds)")
                line := ask("? ")
                say("$line $seen")
            """,
        ["tom"] = """
            implementation class Main: State, stdio
            {
                static int made;
                static ConditionClass odd;
            }
            void load Array arguments
            {
                odd = [ConditionClass with error name "odd"];
            }
            int hashes int n
            {
                made++;
                State thing = [State new];
                if (n == 0) { [[Condition for thing class odd message "bottom"] signal]; return [thing hash] % 1000; }
                = [thing hash] % 1000 + [self hashes n - 1];
            }
            int main Array argv
            {
                int i;
                for (i = 0; i < 4; i++)
                {
                    int got = catch (self) bind ((odd, { if (i == 2) { [self throw -1]; } nil })) [self hashes i % 3];
                    [[out print (got, " ", made, " ", [self hash], " ", [odd hash], " ", [out hash])] nl];
                }
            }
            end;
            implementation instance Main end;
            """,
    };

    public static TheoryData<string, int> Walks =>
        [.. from language in Sources.Keys from seed in Enumerable.Range(1, 3) select (language, seed)];

    [Theory]
    [MemberData(nameof(Walks))]
    public void Any_route_to_a_step_shows_what_going_straight_there_does(string language, int seed)
    {
        var (random, program) = (new Random(seed), Program(language, seed));
        using var direct = new DebugSession(program);
        using var walked = new DebugSession(program, leastStops: seed * seed);
        var steps = direct.Everything();
        Assert.Equal(Status.Ok, direct.Result.Status);
        List<SourceLine> lines = [.. Enumerable.Range(0, 2).Select(_ => LineOf(steps[random.Next(steps.Count)]))];

        var query = new DebugQuery(-1, Move.Into, Back: true) { Breakpoints = lines };
        for (int move = 0; move < Moves; move++)
        {
            var (report, expected) = (walked.Answer(query), Expect(steps, query));

            Assert.Equal(expected is not null, report.IsFound);
            Assert.Equal(Shown(steps[expected ?? (query.Back ? 0 : steps.Count - 1)]), Shown(report));
            query = random.Next(3) > 0 && report.IsFound
                ? query with { Step = report.View.Step }
                : query with { Step = random.Next(steps.Count), Move = Walking[random.Next(Walking.Length)], Back = random.Next(2) == 0 };
        }
    }

    [Theory]
    [MemberData(nameof(Walks))]
    public void A_search_gives_the_same_in_a_used_session_as_in_a_new_one(string language, int seed)
    {
        var (random, program) = (new Random(seed), Program(language, seed));
        using var used = new DebugSession(program);
        var steps = used.Everything().FindAll(report => report.View.Frames[0].Variables.Count > 0);
        var start = steps[random.Next(steps.Count)].View;
        var query = new DebugQuery(start.Step, Move.Change, Back: true) { Watch = start.Frames[0].Variables[^1].Path };
        using var fresh = new DebugSession(program);

        var found = fresh.Answer(query);

        Assert.Equal(Shown(found), Shown(used.Answer(query)));
        Assert.InRange(found.View.Step, 0, start.Step);
    }

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void Another_seed_gives_another_run(string language)
    {
        using DebugSession one = new(Program(language, 1)), other = new(Program(language, 2));

        Assert.NotEqual(one.At(-1).Stdout, other.At(-1).Stdout);
    }

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void A_profile_counts_the_steps_that_the_debugger_takes(string language)
    {
        var (program, profiler) = (Program(language, 1), new Profiler());
        using var session = new DebugSession(program);
        var options = program.Options with { Instrument = profiler };

        // Only a debugged run sleeps in no time.
        List<SourceFile> awake = [new(program.Files[0].Name, program.Files[0].Text.Replace("sleep(0.7)", "sleep(0)"))];
        var result = new Compilation(program.Language, awake, new MemoryConsole(program.Stdin), options).Run([]);

        Assert.Equal(Status.Ok, result.Status);
        Assert.Equal(
            session.Everything().CountBy(LineOf).OrderBy(line => line.Key.Line)
                .Select(line => new LineCount(line.Key.File, line.Key.Line, line.Value)),
            profiler.Counts());
    }

    private static DebuggedProgram Program(string language, int seed)
    {
        var program = Debugged.Program(language, Sources[language]);
        return program with { Options = program.Options with { Seed = new(seed) }, Stdin = "typed\n" };
    }

    private static SourceLine LineOf(DebugReport report) => new(report.View.Frames[0].File, report.Line());

    private static string Shown(DebugReport report) => JsonSerializer.Serialize(new { report.Totals, report.View, report.Stdout });

    /// <summary>Where a move should end, by the list of all steps.</summary>
    private static int? Expect(List<DebugReport> steps, DebugQuery query)
    {
        int start = query.Step < 0 ? steps.Count - 1 : (int)query.Step, depth = steps[start].View.Frames.Count;
        var ahead = query.Back ? Enumerable.Range(0, start).Reverse() : Enumerable.Range(start + 1, steps.Count - start - 1);
        return ahead.Cast<int?>().FirstOrDefault(step => query.Move switch
        {
            Move.Into => true,
            Move.Over => steps[step!.Value].View.Frames.Count <= depth,
            Move.Out => steps[step!.Value].View.Frames.Count < depth,
            _ => query.Breakpoints.Contains(LineOf(steps[step!.Value])),
        });
    }
}
