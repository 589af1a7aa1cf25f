using Toc.Core.Debugging;
using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Debugging;

public class MoveTests
{
    private const string Squares = Debugged.Io + """

        square ::= fn(n : int) int {
            result := n * n;
            return result;
        }
        unused ::= fn() {
            puts("never");
        }
        main ::= fn() {
            total := 0;

            for i := 1..2 {
                total = total + square(i);
            }
            puti(square(total));
            puts("é😀!");
        }
        """;

    [Fact]
    public void Steps_are_statements_and_loop_tests()
    {
        using var session = Debugged.Session("toc", Squares);

        Assert.Equal(
            [
                "main:10", "main:12", "main:12", "main:13", "square:3 main:13", "square:4 main:13", "main:12", "main:13",
                "square:3 main:13", "square:4 main:13", "main:12", "main:15", "square:3 main:15", "square:4 main:15", "main:16",
            ],
            session.Everything().Select(report => report.Stack()));
        Assert.Equal(new(15, 0, 0, false, false), session.At(0).Totals);
    }

    [Theory]
    [InlineData(3, "Into", false, 4, true)]
    [InlineData(6, "Into", true, 5, true)]
    [InlineData(3, "Over", false, 6, true)]
    [InlineData(6, "Over", true, 3, true)]
    [InlineData(5, "Over", false, 6, true)]
    [InlineData(8, "Out", false, 10, true)]
    [InlineData(9, "Out", true, 7, true)]
    [InlineData(3, "Out", false, 14, false)]
    [InlineData(-1, "Into", false, 14, false)]
    [InlineData(0, "Over", true, 0, false)]
    [InlineData(7, "Continue", true, 0, false)]
    public void A_move_ends_where_it_should(long from, string move, bool back, long to, bool isFound)
    {
        using var session = Debugged.Session("toc", Squares);

        var report = session.At(from, Enum.Parse<Move>(move), back);

        Assert.Equal((to, isFound), (report.View.Step, report.IsFound));
    }

    [Fact]
    public void A_breakpoint_moves_down_to_a_line_with_a_step_even_one_that_never_runs()
    {
        using var session = Debugged.Session("toc", Squares);
        var query = new DebugQuery(0, Move.Continue)
        {
            Breakpoints = [new("main.toc", 2), new("main.toc", 6), new("main.toc", 14), new("main.toc", 17)],
        };
        long[] starts = [0, 4, 8, 11, 12];

        Assert.Equal([3, 7, 15, null], session.Answer(query).Breakpoints.Select(breakpoint => breakpoint.Line));
        Assert.Equal([4, 8, 11, 12, 14], starts.Select(step => session.Answer(query with { Step = step }).View.Step));
        Assert.Equal([0, 0, 4, 8, 11], starts.Select(step => session.Answer(query with { Step = step, Back = true }).View.Step));
    }

    [Theory]
    [InlineData("total", 11, true, 7)]
    [InlineData("total", 7, true, 3)]
    [InlineData("total", 3, true, 0)]
    [InlineData("total", 1, false, 3)]
    [InlineData("total", 3, false, 7)]
    [InlineData("n", 9, true, 7)]
    [InlineData("i", 7, true, 6)]
    public void A_change_belongs_to_the_statement_that_wrote_and_not_to_what_it_called(string path, long from, bool back, long to)
    {
        using var session = Debugged.Session("toc", Squares);

        var report = session.Answer(new(from, Move.Change, back) { Watch = path });

        Assert.Equal((to, true), (report.View.Step, report.IsFound));
    }

    [Fact]
    public void Output_leads_to_the_statement_that_printed_it_and_each_step_has_what_came_before()
    {
        using var session = Debugged.Session("toc", Squares);
        var landings = Enumerable.Range(0, 9).Select(offset => session.Answer(new(0, Move.Output) { Offset = offset })).ToList();

        Assert.Equal([11, 11, 11, 14, 14, 14, 14, 14, 14], landings.Select(report => report.View.Step));
        Assert.Equal(8, landings.Count(report => report.IsFound));
        Assert.Equal(new("", 0, ""), session.At(13).Stdout);
        Assert.Equal(new("5\n", 3, "é😀!\n"), session.Answer(new(-1) { StdoutFrom = 1 }).Stdout);
    }

    [Fact]
    public void What_does_not_fit_the_run_is_refused_unless_the_query_is_lenient()
    {
        using var session = Debugged.Session("toc", Squares);
        DebugQuery[] unfit = [new(15), new(1) { Expand = ["total", "result"] }, new(1, Move.Change) { Watch = "result" }];

        Assert.Equal(
            ["step", "expand[1]", "watch"],
            unfit.Select(query => Assert.Throws<UnfitQueryException>(() => session.Answer(query)).Field));
        Assert.Equal([14, 1], unfit[..2].Select(query => session.Answer(query with { IsLenient = true }).View.Step));
    }

    [Fact]
    public void Compile_time_steps_come_first_and_a_constant_leads_to_its_own()
    {
        const string source = Debugged.Io + """

            seven ::= fn() int { return 7; }
            twice ::= fn(n : int) int { puts("twice"); return 2 * n; }
            PLAIN ::= 1;
            A ::= seven();
            B ::= (twice(A));
            main ::= fn() { puti(B); }
            """;
        using var session = Debugged.Session("toc", source);
        DebugReport Open(string place) =>
            session.Answer(new(-1, Move.Constant) { At = new("main.toc", source.IndexOf(place, StringComparison.Ordinal)) });

        Assert.Equal(
            ["Compile 5", "Compile 2", "Compile 6", "Compile 3", "Compile 3", "Run 7"],
            session.Everything().Select(report => $"{report.View.Phase} {report.Line()}"));
        Assert.Equal((0, 2, false), (Open("seven();").View.Step, Open("(twice(A))").View.Step, Open("PLAIN").IsFound));
        Assert.Equal("7", session.At(3).ValueOf("n"));
        Assert.Equal((3, 5), (session.Answer(new(0, Move.Output)).View.Step, session.Answer(new(0, Move.Output) { Offset = 6 }).View.Step));
        Assert.Equal((5, 2), (session.At(2, Move.Over).View.Step, session.At(5, Move.Over, back: true).View.Step));
    }

    [Fact]
    public void A_throw_leaves_the_frames_that_it_abandons()
    {
        using var session = Debugged.Session("tom", """
            implementation class Main: State, stdio
            int deep int n
            {
                if (n == 0) { [self throw 5]; }
                = [self deep n - 1];
            }
            int main Array argv
            {
                int got = catch (self) [self deep 2];
                [[out print got] nl];
            }
            end;
            implementation instance Main end;
            """);

        Assert.Equal(Status.Ok, session.Result.Status);
        Assert.Equal([1, 2, 2, 3, 3, 4, 4, 1], session.Everything().Select(report => report.View.Frames.Count));
        Assert.Equal("5", session.At(-1).ValueOf("got"));
        Assert.Equal(7, session.At(6, Move.Out).View.Step);
    }

    [Fact]
    public void A_function_that_a_library_calls_back_is_a_frame_above_the_caller()
    {
        using var session = Debugged.Session("tomo", """
            func main()
                xs := [2, 1].sorted(func(a, b:&Int)
                    return a[] <> b[]
                )
                say("$xs")
            """);

        Assert.Equal(
            ["2", "3 2", "5"],
            session.Everything().Select(report => string.Join(' ', report.View.Frames.Select(frame => frame.Line))));
    }
}
