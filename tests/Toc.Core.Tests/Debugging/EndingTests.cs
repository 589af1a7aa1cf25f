using Toc.Core.Debugging;
using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Debugging;

/// <summary>However a run ends, its last step can be opened.</summary>
public class EndingTests
{
    [Fact]
    public void The_last_step_is_the_statement_that_failed_even_after_a_call_that_did_not()
    {
        using var session = Debugged.Session("toc", """
            zero ::= fn() int {
                return 0;
            }
            main ::= fn() {
                n := 6;
                n = n / zero();
            }
            """);

        Assert.Equal(Status.RuntimeError, session.Result.Status);
        Assert.Equal(["main:5", "main:6", "zero:2 main:6", "main:6"], session.Everything().Select(report => report.Stack()));
        Assert.Equal(("6", 1), (session.At(-1).ValueOf("n"), session.At(-1).Totals.ExitCode));
        Assert.Equal(3, session.At(1, Move.Over).View.Step);
    }

    [Fact]
    public void What_runs_after_a_failure_prints_but_takes_no_step()
    {
        using var session = Debugged.Session("tomo", """
            func main()
                at_cleanup(func() say("tidy"))
                fail("broken")
            """);

        Assert.Equal(("main:3", "tidy\n"), (session.At(-1).Stack(), session.At(-1).Stdout.After));
    }

    [Fact]
    public void A_constant_that_fails_has_steps_and_any_other_mistake_has_none()
    {
        const string start = "third ::= fn(n : int) int {\n return 3 / n;\n}\nA ::= third(1);\n";
        using var failing = Debugged.Session("toc", start + "B ::= third(0);\nC ::= third(2);\nmain ::= fn() { }");
        using var wrong = Debugged.Session("toc", start + "main ::= fn() { missing(); }");

        var last = failing.At(-1);
        Assert.Equal((Status.CompileError, 4, Phase.Compile), (failing.Result.Status, last.Totals.Steps, last.View.Phase));
        Assert.Equal((2, "0"), (last.Line(), last.ValueOf("n")));
        Assert.Equal((Status.CompileError, 0), (wrong.Result.Status, wrong.At(5).Totals.Steps));
        Assert.Empty(wrong.At(-1).View.Frames);
    }

    [Theory]
    [InlineData("main ::= fn() { n := 0; while true { n += 1; } }", "Run")]
    [InlineData("spin ::= fn() int { n := 0; while true { n += 1; } return n; } N ::= spin(); main ::= fn() { }", "Compile")]
    public void An_endless_loop_is_cut_at_the_limit_on_steps(string source, string phase)
    {
        using var session = new DebugSession(Debugged.Program("toc", source) with { MostSteps = 1_000_001 });

        var last = session.At(-1);

        Assert.Equal((Status.TimeLimit, 1_000_001, true), (session.Result.Status, last.Totals.Steps, last.Totals.IsTruncated));
        Assert.Equal((1_000_000, phase, "499999"), (last.View.Step, $"{last.View.Phase}", last.ValueOf("n")));
    }

    [Fact]
    public void A_run_of_exactly_the_limit_is_whole()
    {
        using var session = new DebugSession(Debugged.Program("tomo", "say(\"a\")\nsay(\"b\")") with { MostSteps = 2 });

        Assert.Equal(new(2, 0, 0, false, false), session.At(0).Totals);
    }

    [Theory]
    [InlineData("func main()\n    repeat\n        pass\n")]
    [InlineData("func main()\n    total := (+: n for n in 1.onward())\n")]
    [InlineData("func main()\n    total := (+: 1.onward())\n")]
    public void A_hang_is_cut_at_the_limit_on_time_whether_or_not_it_takes_steps(string source)
    {
        using var session = new DebugSession(
            Debugged.Program("tomo", source) with { MostSteps = long.MaxValue, RunTime = TimeSpan.FromMilliseconds(100) });

        var last = session.At(-1);

        Assert.Equal((Status.TimeLimit, true), (session.Result.Status, last.Totals.IsTruncated));
        Assert.Equal(Math.Max(last.Totals.Steps - 1, 0), last.View.Step);
        Assert.Equal(last.Totals, session.At(0).Totals);
    }

    [Fact]
    public void Endless_recursion_ends_at_a_fixed_depth_and_shows_the_innermost_frames()
    {
        using var session = Debugged.Session("toc", "down ::= fn(n : int) int { return down(n + 1) + 1; } main ::= fn() { down(1); }");

        var last = session.At(-1);

        Assert.Equal("stack-overflow", Assert.Single(session.Result.Diagnostics, one => one.Severity == Severity.Error).Code);
        Assert.Equal((64, 250_000 - 64, "249999"), (last.View.Frames.Count, last.View.MoreFrames, last.ValueOf("n")));
    }

    [Theory]
    [InlineData("n := take(*stale);")]
    [InlineData("*stale = make();")]
    public void A_freed_struct_that_is_passed_or_given_as_a_result_fails_at_the_call(string statement)
    {
        using var session = Debugged.Session("toc", $$"""
            #include "std/mem.toc";
            Pair ::= struct { a, b : int; }
            take ::= fn(pair : Pair) int { return pair.a; }
            make ::= fn() pair : Pair { pair.a = 1; }
            main ::= fn() {
                stale := new(Pair);
                del(stale);
                {{statement}}
            }
            """);

        Assert.Equal("use-after-free", Assert.Single(session.Result.Diagnostics, one => one.Severity == Severity.Error).Code);
        Assert.Equal("main:8", session.At(-1).Stack());
    }

    [Fact]
    public void A_run_that_prints_too_much_ends_at_the_statement_that_did()
    {
        var program = Debugged.Program("tomo", "repeat\n    say(\"123456789\")\n");
        using var session = new DebugSession(
            program with { Options = program.Options with { Limits = program.Options.Limits with { OutputBytes = 25 } } });

        var last = session.At(-1);

        Assert.Equal((Status.OutputLimit, 2), (session.Result.Status, last.Line()));
        Assert.Equal(new("123456789\n123456789\n", 20, "12345"), last.Stdout);
    }

    [Fact]
    public void An_interactive_run_stops_at_the_read_that_wants_more()
    {
        var program = Debugged.Program(
            "toc", Debugged.Io + "main ::= fn() {\n while true {\n line := read_line();\n if !line.len { break; } } }");
        using var waiting = new DebugSession(program with { Stdin = "a\n", IsInteractive = true });
        using var ended = new DebugSession(program with { Stdin = "a\n" });

        Assert.Equal((new(5, 0, null, false, true), 3), (waiting.At(-1).Totals, waiting.At(-1).Line()));
        Assert.Equal(new(7, 0, 0, false, false), ended.At(-1).Totals);
    }
}
