namespace Toc.Core.Tests.Languages.TocLang;

public class ExpressionTests
{
    [Theory]
    [InlineData("say(0xfF, 0o17, 0b101, 1e3, 25e-1, 3.5e+1, 0, 0.5);", "255 15 5 1000 2.5 35 0 0.5")]
    [InlineData("say(18446744073709551615 as u64, -9223372036854775808);", "18446744073709551615 -9223372036854775808")]
    [InlineData("""say("é".len, "\x41\0\\\'\"".len, '\xfe' as int, '\'', '"');""", "2 5 -2 ' \"")]
    [InlineData("/* a /* nested */ comment */ größe := 1; x : : int = 2; say(größe + x); // end", "3")]
    [InlineData("s := \"two\r\nlines\"; say(s.len, *(&s[0] + s.len) as int);", "9 0")]
    [InlineData("_, _ := 1, 2; _ := 3; say(4);", "4")]
    public void Literals_and_names(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("say(7 * 3 / 2, 7 / 2 * 3, 7 * 5 % 3, 20 / 7 % 4, 10 - 3 - 2, 3 > 2 == true);", "7 9 14 6 5 true")]
    [InlineData("a, b := 1, 2; say(a + b as float, a == b as int, a as bool || false);", "3 0 true")]
    [InlineData("x := 1; say(typeof x == int, sizeof i16 * 2, -x * 2, !x == false, +x);", "true 4 -2 true 1")]
    [InlineData("a, b := -7, 2; say(a / b, a % b, 7 % -b, -7 / 2, -7 % 2);", "-3 -1 1 -3 -1")]
    [InlineData("a : i8 = -128; m : i8 = -1; say(a / m, a % m, -a, a - 1); #no_warn", "-128 0 -128 127")]
    [InlineData(
        """
        t, f := true, false;
        say(t + t, t - t, f - t, t * f, t > f, true + true); t -= t; say(t);
        """,
        "true false true false true true false")]
    [InlineData("""c := '7'; say((c - '0') as int, ('\x7f' + '\x01') as int, '\xff' < 'a', c * c);""", "7 -128 true \uFFFD")]
    [InlineData("z := 0.0; say(1.0 / z, z / z == z / z, z / z != z / z, !(z / z < 1), 1.0 / 0.0);", "inf false true true inf")]
    [InlineData("x : f32 = 16777216; y : f64 = 16777216; say(x + 1 == x, y + 1 == y);", "true false")]
    [InlineData(
        """
        a : [2]int; p, q := &a[0], &a[1]; v : &void = q;
        say(p < q, v == q, v > p, q - p, v - (p as &void));
        """,
        "true true true 1 8")]
    [InlineData(
        """
        say(false && 1 / 0 == 0, "a" || (1 / 0), int != u8, []int == []i64, fn(int) == fn(int) void);
        """,
        "false true true true true")]
    public void Operators(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("x : float = 1/2; y : f64 = 0.1; z : f64 = 1/2 + 0.25; say(x, y == (0.1 as f64), z);", "0 true 0.25")]
    [InlineData(
        """
        b : u8 = 200;
        say(b < 256, b > -1, b == 456, 456 == b, b + 100, b < 18446744073709551615);
        """,
        "true true false false 44 true")]
    [InlineData(
        """
        u : u64 = 18446744073709551615 / 2; f : f64 = 18446744073709551615;
        say(u, f, -9223372036854775808 < 0);
        """,
        "9223372036854775807 1.84467e+19 true")]
    [InlineData("x : f64 = -9223372036854775808; y := 1e40; say(x, y, 16777217.0 as int);", "-9.22337e+18 inf 16777217")]
    [InlineData(
        """
        f := 300.7; g : f64 = 1e30;
        say(f as u8, -f as u8, g as i32, g as u64, -g as u64, 1e30 as i32);
        """,
        "44 212 -1 18446744073709551615 0 -1")]
    [InlineData(
        """
        n : i8 = -1;
        say(n as u64, n as u16, (n as char) as u8, true as f64, true as char as int, 256 as bool);
        """,
        "18446744073709551615 65535 255 1 1 true")]
    [InlineData("n : i8 = -5; say((n as &int) as i8, (n as &int) as int); #no_warn", "-5 -5")]
    [InlineData("f ::= fn() int { return 4; } p := f as &void; say((p as fn() int)()); #no_warn", "4")]
    [InlineData("a : [2]int; a[1] = 3; b := a as [2]int; s := \"hi\" as []char; say(b[1], s, *(s as &char));", "3 hi h")]
    [InlineData("two ::= fn() (&void, int) { return null, 1; } p, n : (&int, int) = two(); p, n = two(); say(!p, n);", "true 1")]
    public void Conversions(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("bump ::= fn(p : &int) int { *p += 10; return 1; } x := 1; say(x + bump(&x)); x += bump(&x); say(x);", "2 22")]
    [InlineData(
        """
        set ::= fn(a : &[1]int) int { a[0] = 9; return 0; }
        get ::= fn(a : [1]int, _ : int) int { return a[0]; } a : [1]int;
        say(get(a, set(&a)));
        """,
        "0")]
    [InlineData("a, b : [2]int; a[0] = 1; b[0] = 2; a, b = b, a; say(a[0], b[0]);", "2 1")]
    [InlineData("a : [3]int; i := 0; i, a[i] = 2, 7; say(a[0], a[2]);", "7 0")]
    [InlineData("two ::= fn() (int, int) { return 1, 2; } a, b, c, d := 0, (two(), 3); (a, b), c = b, (c, d); say(a, b, c, d);", "1 2 3 3")]
    [InlineData(
        """
        P ::= struct { x, y : int; }
        flip ::= fn(p : &P) r : P { r.x = p.y; r.y = p.x; } v : P; v.x = 1;
        v = flip(&v); say(v.x, v.y);
        """,
        "0 1")]
    [InlineData("t ::= fn(n : int) int { say(n); return n; } pick ::= fn() fn(int) int { say(0); return t; } pick()(t(1));", "0 1 1")]
    public void Evaluation_goes_left_to_right(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData(
        """
        a : [4]int; s := a[1:3]; s[0] = 5; i : u8 = 1;
        say(a[i], s.len, a[4:].len, a[:0].len); s.len = 3; say(s[2]);
        """,
        "5 2 0 0 0")]
    [InlineData("s := \"abc\"; p := &s; n := &s.len; *n = 2; say(p[1], p.len, s); p.data += 1; say(s);", "b 2 ab bc")]
    [InlineData("a : [0]int; e : []int; say(a.len, sizeof typeof a, &e[0] == null, &a[0] == &a[a.len]);", "0 0 true true")]
    [InlineData(
        """
        make ::= fn(n : int) a : [2]int { a[1] = n; }
        s, t := make(1)[:], make(2)[:]; for x := make(3) { say(x); }
        say(s[1], t[1]);
        """,
        "0 3 1 2")]
    [InlineData("S ::= struct { a : u8; b : int; } p : &S; say((&p.b) as int, (&*p) as int); #no_warn", "8 0")]
    [InlineData("a : [9]u8; *(&a[1] as &int) = -1; k : u8 = 2; p := &a[8]; p -= k; say(a[0], a[8], p - &a[0]);", "0 255 6")]
    [InlineData("g : [2][3]i16; g[1][2] = 7; h := g; row := h[1]; h[1][2] = 0; say(row[2], g[1][2], sizeof [2][3]i16);", "7 7 12")]
    [InlineData("""s := "hello"; a : [3]int; say(s["len"], a["len"], "hello"[1], "hello"[1:3], ("hello"[1:])[0]);""", "5 3 e el e")]
    public void Arrays_slices_and_pointers(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("a : [2]int; i := 2; «index-out-of-range|a[i]» = 1;")]
    [InlineData("a : [2]int; x := «index-out-of-range|a[2]»;")]
    [InlineData("a : [2]int; i : u64 = 18446744073709551615; p := &«index-out-of-range|a[i]»;")]
    [InlineData("a : [2][2]int; p := &«index-out-of-range|a[2]»[0];")]
    [InlineData("s := \"a\"; s.len -= 2; c := «index-out-of-range|s[0]»;")]
    [InlineData("s := \"a\"; s.len -= 2; t := «slice-out-of-range|s[0:1]»;")]
    [InlineData("s := \"a\"; t := «slice-out-of-range|s[2:]»;")]
    [InlineData("t := «slice-out-of-range|\"a\"[1:0]»;")]
    [InlineData("x := «division-by-zero|1 / 0»;")]
    [InlineData("x : float = «division-by-zero|1 % 0»;")]
    [InlineData("p : &[9000]int; x := «null-pointer|p[8000]»;")]
    [InlineData("p : &[2]int; for x := p { «null-pointer|*x = 1»; }")]
    [InlineData("S ::= struct { n : int; } p : &S; s := «null-pointer|*p»;")]
    [InlineData("s : []int; s.len = 1; for «null-pointer|x := s» { }")]
    [InlineData("f : fn(); «null-function|f()»;")]
    [InlineData("f ::= fn(n : int) { } g := f as fn(u64); «invalid-function|g(1)»; #no_warn")]
    [InlineData("g := (5 as &u8) as fn(); «invalid-function|g()»; #no_warn")]
    public void Failures_name_the_operation(string marked) => TocCheck.ReportsInMain(marked);

    [Fact]
    public void A_failure_in_the_library_belongs_to_the_call_and_carries_the_stack()
    {
        var failure = Assert.Single(TocCheck.Reports("""
            #include "std/io.toc";
            show ::= fn(t ::=, file : t) { «null-pointer|fputs(file, "x")»; }
            main ::= fn() { nowhere : &File; show(nowhere); }
            """));

        Assert.Equal("show(nowhere)", failure.Related[^1].Span.Text);
    }
}
