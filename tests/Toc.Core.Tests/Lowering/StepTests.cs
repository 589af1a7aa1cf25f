using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Lowering;

/// <summary>Each line of a trace is a step, with <c>?</c> before a loop's test, and then the variables that it sees.</summary>
public class StepTests
{
    [Fact]
    public void Toc_has_a_step_for_each_statement_and_test() => Traces(
        "toc",
        """
        #include "std/io.toc";
        twice ::= fn(n : int) r : int { r = n * 2; }
        main ::= fn() {
            N ::= 2;
            x, y := 1;
            while x < N { x = twice(x); }
            if x == 0 { x = 9; } elif x == 2 { x := 'a'; *&y = 5; }
            for i, pass := 7..8 {
                if pass == 0 { continue; }
                { z := i; puti(z); }
            }
            a : [1]u8;
            for item := a { return; }
            x = 0;
        }
        """,
        """
        x, y := 1 |
        ? x < N | x=1 y=1
        x = twice(x) | x=1 y=1
        r = n * 2 | n=1 r=0
        ? x < N | x=2 y=1
        if x == 0 { x = 9; } elif x == 2 { x := 'a'; *&y = 5; } | x=2 y=1
        x := 'a' | x=2 y=1
        *&y = 5 | y=1 x=97
        for i, pass := 7..8 { | x=2 y=5
        ? i, pass := 7..8 | x=2 y=5 i=7
        if pass == 0 { continue; } | x=2 y=5 i=7 pass=0
        continue; | x=2 y=5 i=7 pass=0
        ? i, pass := 7..8 | x=2 y=5 i=8
        if pass == 0 { continue; } | x=2 y=5 i=8 pass=1
        z := i | x=2 y=5 i=8 pass=1
        puti(z) | x=2 y=5 i=8 pass=1 z=8
        ? i, pass := 7..8 | x=2 y=5 i=9
        a : [1]u8 | x=2 y=5
        for item := a { return; } | x=2 y=5 a:[1]u8
        ? item := a | x=2 y=5 a:[1]u8
        return; | x=2 y=5 a:[1]u8 item=0
        """);

    [Fact]
    public void Toc_steps_through_compile_time_first() => Traces(
        "toc",
        """
        main ::= fn() { x := K; }
        square ::= fn(t ::=, n : t) t { return n * n; }
        K ::= square(3);
        for i := 0.,1 { square(1.5); }
        """,
        """
        square(3) |
        return n * n; | n=3
        for i := 0.,1 { square(1.5); } |
        ? i := 0.,1 | i=0
        square(1.5) | i=0
        return n * n; | n=1.5
        ? i := 0.,1 | i=1
        x := K |
        """);

    [Fact]
    public void A_deferred_statement_sees_what_was_declared_before_it() => Traces(
        "toc",
        """
        main ::= fn() {
            a := 1;
            defer a += 1;
            b := 2;
            defer a += b;
            c := 3;
            if c == 3 { return; }
            defer a += c;
        }
        """,
        """
        a := 1 |
        defer a += 1; | a=1
        b := 2 | a=1
        defer a += b; | a=1 b=2
        c := 3 | a=1 b=2
        if c == 3 { return; } | a=1 b=2 c=3
        return; | a=1 b=2 c=3
        a += 1 | a=1
        a += b | a=2 b=2
        """);

    [Fact]
    public void Tomo_has_a_step_for_each_statement_and_test() => Traces(
        "tomo",
        """
        enum Shape(Dot, Line(length:Int))
        total := 10
        func main(name="x")
            when Shape.Line(4) is Line(n) then total += n
            else pass
            for i, word in ["a"]
                skip if i == 1
            if found := [1][2]
                pass
            else
                count := (+: k for k in 2)!
            repeat
                stop
        """,
        """
        total := 10 |
        when Shape.Line(4) is Line(n) then total += n | name=x
        total += n | name=x n=4
        for i, word in ["a"] | name=x
        ? ["a"] | name=x
        skip if i == 1 | name=x i=1 word=a
        ? ["a"] | name=x
        if found := [1][2] | name=x
        count := (+: k for k in 2)! | name=x
        ? 2 | name=x
        ? 2 | name=x
        ? 2 | name=x
        ? repeat | name=x
        stop | name=x
        """);

    [Fact]
    public void Tomo_shows_cells_and_the_copies_that_are_captured() => Traces(
        "tomo",
        """
        func main()
            a := 1
            b := 2
            p := &b
            add := func(n:Int) a + n
            defer say("$a")
            a = 5
            p[] = add(3)
            pass
        """,
        """
        a := 1 |
        b := 2 | a=1
        p := &b | a=1 b=2
        add := func(n:Int) a + n | a=1 b=2 p:&Int
        defer say("$a") | a=1 b=2 p:&Int add:func(Int -> Int)
        a = 5 | a=1 b=2 p:&Int add:func(Int -> Int)
        p[] = add(3) | a=5 b=2 p:&Int add:func(Int -> Int)
        a + n | a=1 n=3
        pass | a=5 b=4 p:&Int add:func(Int -> Int)
        say("$a") | b=4 p:&Int add:func(Int -> Int) a=1
        """);

    [Fact]
    public void Tom_has_a_step_for_each_expression_of_a_block_and_each_test() => Traces(
        "tom",
        """
        implementation class Main: stdio
        int (half) halve int n { half = n / 2; }
        int main Array argv
        {
          int a = 4, b;
          for (b = 0; b < 1; b++) b += [self halve a];
          while (a > 3) { a--; { float a = 0.5; a++; } }
          do { b++; } while (FALSE);
          bind ((error, { b = 9; condition; }))
            unwind ({ a = 0; }) { [[Condition for self class error message "x"] signal]; return 0; };
        }
        end;
        """,
        """
        int a = 4, b | self:class (Main) argv:Array
        for (b = 0; b < 1; b++) b += [self halve a] | self:class (Main) argv:Array a=4 b=0
        ? b < 1 | self:class (Main) argv:Array a=4 b=0
        half = n / 2 | self:class (Main) n=4 half=0
        ? b < 1 | self:class (Main) argv:Array a=4 b=3
        ? a > 3 | self:class (Main) argv:Array a=4 b=3
        a-- | self:class (Main) argv:Array a=4 b=3
        float a = 0.5 | self:class (Main) argv:Array a=3 b=3
        a++ | self:class (Main) argv:Array b=3 a=0.5
        ? a > 3 | self:class (Main) argv:Array a=3 b=3
        do { b++; } while (FALSE) | self:class (Main) argv:Array a=3 b=3
        b++ | self:class (Main) argv:Array a=3 b=3
        ? FALSE | self:class (Main) argv:Array a=3 b=4
        bind ((error, { b = 9; condition; })) | self:class (Main) argv:Array a=3 b=4
        [[Condition for self class error message "x"] signal] | self:class (Main) argv:Array a=3 b=4
        b = 9 | self:class (Main) b=4 condition:Condition
        condition | self:class (Main) b=9 condition:Condition
        return 0 | self:class (Main) argv:Array a=3 b=9
        a = 0 | self:class (Main) argv:Array a=3 b=9
        """);

    [Theory]
    [InlineData("toc", "used := 1; n ::= nms { unused : [2]f64; } K ::= 3; main ::= fn() { used += K; }", "used: int, unused: [2]f64")]
    [InlineData("tomo", "struct S()\n    N := 2\na := [1]\nb := 1.5\nfunc main()\n    b = 2", "N: Int, a: [Int], b: Num")]
    [InlineData(
        "tom",
        "implementation class A { int each; static byte one; } int main Array v { } end; implementation instance A { int own; } end; "
        + "implementation class B: A end;",
        "A.each: int, B.each: int, A.one: byte")]
    public void The_module_lists_the_globals(string language, string source, string expected)
    {
        var probes = new StepProbes();

        Assert.Empty(Outcome.Of(language, source, probes.Options).Errors);
        Assert.Equal(expected, string.Join(", ", probes.Module.Globals.Select(global => $"{global.Name}: {global.Type}")));
    }

    [Theory]
    [InlineData(
        "toc",
        "f ::= fn(p : u8) { for i := 0..1 { x := p; } }",
        "Parameter p: u8 in fn(p : u8) { for i := 0..1 { x := p; } }",
        "Local i: int in for i := 0..1 { x := p; }",
        "Local x: u8 in { x := p; }")]
    [InlineData(
        "tomo",
        "for i in 1 do f := func(p:Byte) i",
        "Local i: Int in for i in 1 do f := func(p:Byte) i",
        "Local f: func(Byte -> Int) in f := func(p:Byte) i",
        "Capture i: Int in func(p:Byte) i",
        "Parameter p: Byte in func(p:Byte) i")]
    [InlineData(
        "tom",
        "{ int a; bind ((error, { a++; condition; })) { long b; } }",
        "Local a: int in { int a; bind ((error, { a++; condition; })) { long b; } }",
        "Local b: long in { long b; }",
        "Capture a: int in (error, { a++; condition; })")]
    public void A_variable_has_its_role_type_and_scope(string language, string source, params string[] expected)
    {
        var probes = new StepProbes();

        Assert.Empty(Outcome.Of(language, source, probes.Options).Errors);
        var variables = probes.AllBodies().SelectMany(body => body.Variables).Where(variable => variable.Definition.IsInUserCode);
        Assert.Equal(expected, variables.Select(variable => $"{variable.Role} {variable.Name}: {variable.Type} in {variable.Scope.Text}"));
    }

    private static void Traces(string language, string source, string expected)
    {
        foreach (var probes in (StepProbes[])[new(), new(Pass.All)])
        {
            Assert.Empty(Outcome.Of(language, source, probes.Options).Errors);
            Assert.Equal(expected, probes.Trace.ToString());
        }
    }
}
