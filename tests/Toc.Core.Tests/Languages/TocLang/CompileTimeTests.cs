using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang;

namespace Toc.Core.Tests.Languages.TocLang;

public class CompileTimeTests
{
    [Theory]
    [InlineData(
        """
        g := 1; bump ::= fn() int { g += 1; return g; }
        main ::= fn() { say(B, A, h, g); } A ::= bump(); B ::= bump(); h := g;
        """,
        "3 2 3 1")]
    [InlineData(
        """
        loud ::= fn() int { say(0); return 1; }
        f ::= fn(t :: Type) { K ::= loud(); }
        main ::= fn() { say(9); f(int); f(int); f(u8); }
        """,
        "0 0 9")]
    [InlineData("loud ::= fn() int { say(0); return 1; } f ::= fn(x := loud()) { } main ::= fn() { say(9); f(); f(); }", "0 9")]
    [InlineData(
        """
        X ::= later(); later ::= fn() int { return LIMIT + count; }
        LIMIT ::= (fn() int { return 2; })(); count := 3;
        main ::= fn() { say(X); }
        """,
        "5")]
    [InlineData("n ::= nms { x := 1; #init x += 1; say(x); } #init say(n.x * 10); main ::= fn() int { say(n.x); return 3; }", "2 20 20 2")]
    [InlineData("{ x := 1; defer say(x); while x < 3 { x += 1; } } if true { say(4); } #init say(5);", "3 4 5 5")]
    [InlineData("handler : fn(int) = fn(n : int) { if n > 0 { say(n); handler(n - 1); } } main ::= fn() { handler(2); }", "2 1")]
    [InlineData(
        """
        main ::= fn() { say(geo.inner.twice(geo.K)); }
        geo ::= nms { #if true { K ::= 2; } inner ::= nms { twice ::= fn(n : int) int { return n * geo.K; } } }
        """,
        "4")]
    [InlineData(
        """
        main ::= fn() { p : P; use p; x = 1; say(get(p)); }
        n ::= nms { Q ::= struct { x : int; } } use n;
        P ::= struct { use q : Q; } get ::= fn(p : P) int { return p.x; }
        """,
        "1")]
    public void Code_runs_in_the_order_of_checking(string program, string expected) => TocCheck.ProgramSays(program, expected);

    [Theory]
    [InlineData(
        """
        S ::= struct { name : []char; f : fn() int; p : &int; }
        make ::= fn() a : [2]S { a[1].name = "abc"[:2]; a[1].f = fn() int { return 7; }; }
        A ::= make(); g := A;
        main ::= fn() { i := 1; say(A[i].name, A[1].f(), g[i].f(), !g[0].f, *(&g[1].name[0] + 2) as int); }
        """,
        "ab 7 7 true 0")]
    [InlineData(
        """
        rows := (fn() r : [][]int { r = news([]int, 2); r[1] = news(int, 3); r[1][2] = 5; })();
        main ::= fn() { rows[1][0] = 1; say(rows[0].len, rows[1][0], rows[1][2]); }
        """,
        "0 1 5")]
    [InlineData(
        """
        N ::= struct { n : int; next : []N; }
        RING ::= (fn() r : []N { r = news(N, 1); r[0].n = 4; r[0].next = r; })();
        main ::= fn() { say(RING[0].next[0].next[0].n); }
        """,
        "4")]
    [InlineData(
        """
        g : [2]int; T ::= (fn() a : [2]int { a[1] = 3; g[0] = 9; })();
        main ::= fn() { c := T; c[1] += 1; say(g[0], T[:][1], c[1]); }
        """,
        "0 3 4")]
    [InlineData(
        """
        F ::= (fn() fn(int) int { return fn(n : int) int { return n; }; })();
        x : f32 = 0.1; b := true; c := 'c';
        main ::= fn() { say(F(n = 2), x, b, c); }
        """,
        "2 0.1 true c")]
    public void Values_are_copied_out_deeply(string program, string expected) => TocCheck.ProgramSays(program, expected);

    [Fact]
    public void A_file_is_processed_once_wherever_it_is_included() => TocCheck.ProgramSays(
        """
        main ::= fn() {
            #include "a.toc", x;
            #include "a.toc";
            #include "b.toc", b;
            { #include "statements.toc"; say(local); }
            x.b.n += 1;
            say(b.n, x.f, f);
        }
        """,
        "0 5 2 1 1",
        ("a.toc", "#include \"b.toc\", b; #if true { f ::= 1; }"),
        ("b.toc", "n := 1; say(0);"),
        ("statements.toc", "local := 4; local += 1;"));

    [Fact]
    public void Library_names_give_way_and_the_library_is_unaffected() => TocCheck.ProgramSays(
        """
        base ::= 1;
        #if true { putchar ::= 0; mem ::= 2; }
        mine ::= nms { new ::= 3; }
        use mine;
        main ::= fn() { say(base, mem, new); puts("end"); }
        """,
        "1 2 3 end");

    [Fact]
    public void A_program_without_main_shows_its_values()
    {
        var outcome = TocCheck.Run("""
            #include "std/io.toc";
            x ::= 5+3; y :: float = 5.123; b : float; s := "a\n"; c ::= 'c'; T ::= []u8; p : &int; u : u64 = -1;
            P ::= struct { x : f64; a : [2]bool; } v : P;
            f ::= fn() { } g ::= fn(t :: Type) { } n ::= nms { hidden := 1; }
            """);

        Assert.Equal((Status.Ok, ""), (outcome.Status, outcome.Stdout));
        Assert.Equal(
            [
                "x :: int = 8", "y :: f32 = 5.123", "b : f32 = 0.0", "s : []char = \"a\\n\"", "c :: char = 'c'", "T :: Type = []u8",
                "p : &int = null", "u : u64 = 18446744073709551615", "P :: Type = P", "v : P = {x = 0.0, a = [false, false]}",
            ],
            outcome.Diagnostics.Select(diagnostic => diagnostic.Message));
    }

    [Fact]
    public void The_warm_up_program_runs_cleanly()
    {
        var outcome = TocCheck.Run(new TocLanguage().WarmUpProgram);

        Assert.Empty(outcome.Diagnostics);
        Assert.EndsWith("ready\n", outcome.Stdout);
    }

    [Fact]
    public void A_fault_names_the_constant_and_the_failing_code()
    {
        var error = Assert.Single(TocCheck.Reports("""
            f ::= fn(n : int) int { return «division-by-zero|1 / n»; }
            BAD ::= f(0);
            WORSE ::= BAD + 1;
            """));

        Assert.Contains("'BAD'", error.Message);
        Assert.Contains(error.Related, related => related.Span.Text == "f(0)");
    }

    [Theory]
    [InlineData("spin ::= fn() int { while true { } return 0; } STUCK ::= spin();", "'STUCK'")]
    [InlineData("busy ::= fn() { for i ::= 0..9000000000000000000 { } }", "'busy'")]
    public void Running_out_of_time_names_the_declaration(string program, string subject)
    {
        var outcome = TocCheck.Run(program, new() { Limits = new() { CompileTime = TimeSpan.FromSeconds(1) } });

        Assert.Equal(Status.TimeLimit, outcome.Status);
        Assert.Contains(subject, Assert.Single(outcome.Errors).Message);
    }

    [Fact]
    public void Everyday_constants_and_the_library_need_no_engine_while_compiling()
    {
        var outcome = TocCheck.Run(
            """
            #include "std/io.toc";
            Box ::= fn(t :: Type) Type { return struct { v : t; }; }
            N ::= sizeof Box(int) * 2 + "abc".len;
            main ::= fn() { #if N > 1 && !false { puti(N); } }
            """,
            new() { Limits = new() { SharedEvaluation = new(TimeSpan.Zero, 0) } });

        Assert.Equal((Status.Ok, "19\n"), (outcome.Status, outcome.Stdout));
    }
}
