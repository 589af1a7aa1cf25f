namespace Toc.Core.Tests.Languages.TocLang;

public class StatementTests
{
    [Theory]
    [InlineData(
        """
        for i := 0,.3 { say(i); } for i := 0,,3 { say(i); }
        for i := 10, -3..0 { say(i); } for i := 0..-1 { say(i); }
        """,
        "1 2 3 1 2 10 7 4 1")]
    [InlineData("for i := 9, -3,,0 { say(i); } for x := 1, -0.5.,0 { say(x); }", "6 3 1 0.5")]
    [InlineData("n : u8 = 3; for i := n, -1..2 { say(i, typeof i == u8); }", "3 true 2 true")]
    [InlineData("for b, i : (u8, int) = 254..255 { say(b); if i == 2 { break; } }", "254 255 0")]
    [InlineData("i := 2; for i := i..i + 1 { say(i); } say(i);", "2 3 2")]
    [InlineData("for i := 0..4 { p := &i; *p += 1; if i == 3 { continue; } say(i); }", "1 5")]
    [InlineData("for _ := 1..2 { n : int; a : [1]int; n += 1; a[0] += 1; say(n, a[0]); }", "1 1 1 1")]
    [InlineData("s := \"abc\"; for c, i := s { s = \"\"; say(c, i); }", "a 0 b 1 c 2")]
    [InlineData("for i ::= 0,.2 { for j ::= i, -1,,-1 { a : [i + j]u8; say(a.len); } } for i ::= 1..0 { nonsense; }", "1 3 2")]
    [InlineData("for r := 1..2 { for k ::= 1..3 { defer say(k); #if k == 2 { continue; } } say(0); }", "1 2 1 2")]
    public void Loops(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("x := 1; { defer say(x); defer say(9); x = 2; { defer say(3); } }", "3 2 9")]
    [InlineData("defer for i := 1..3 { defer say(i); if i == 2 { break; } } say(0);", "0 1 2")]
    [InlineData("defer { defer say(1); say(2); } #if true { defer say(3); } say(4);", "4 2 1 3")]
    [InlineData(
        """
        f ::= fn() [1]int { a : [1]int; defer a[0] = 5; return a; }
        g ::= fn() a : [1]int { defer a[0] = 5; } say(f()[0], g()[0]);
        """,
        "0 5")]
    [InlineData("f ::= fn(n : int) { defer { k := n; say(k); } if n == 1 { return; } defer say(0); } f(1); f(2);", "1 2 0")]
    [InlineData("defer (fn() { say(1); return; })(); say(0);", "0 1")]
    public void Defer(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("p, q : [1]int = (fn() a : [1]int { say(0); a[0] = 4; })(); q[0] += 1; say(p[0], q[0]);", "0 4 5")]
    [InlineData("A, B ::= int, 2; F :: [2]int; S :: []char; x : A = B; u, v : u8 = 1, 300; say(x, F[1], S.len, v);", "2 0 0 44")]
    [InlineData(
        """
        say(even(4), sizeof Later, sizeof Row);
        even ::= fn(n : int) bool { return n == 0 || !even(n - 1); }
        Later ::= struct { r : Row; } Row ::= [2]i32;
        """,
        "true 8 8")]
    [InlineData("a : [3]int; inner ::= fn(x : typeof a) int { return a.len + x.len; } N ::= a.len; say(inner(a), N);", "6 3")]
    [InlineData("S ::= struct { K ::= 7; } s : S; p : &S; N ::= s.K + p.K; f ::= fn() int { return s.K; } say(N, f());", "14 7")]
    [InlineData(
        """
        n ::= nms { K ::= 2; f ::= fn() int { return K; } inner ::= nms { L ::= K + 1; } }
        use n.inner; use n; use n; say(f(), L);
        """,
        "2 3")]
    [InlineData("a ::= nms { x ::= 1; y ::= 2; } b ::= nms { x ::= 3; } use a; use b; { use b; say(x); } say(y);", "3 2")]
    [InlineData("x := 1; n ::= nms { x ::= 2; } { say(x); use n; say(x); }", "1 2")]
    [InlineData(
        """
        R ::= struct(n ::= 4) { use v : V; } V ::= struct { x : int; D ::= 2; }
        use r : R(); x = n; say(r.v.x, D, R(5).n, R().D);
        """,
        "4 2 5 2")]
    public void Declarations_and_scope(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("f ::= fn(x, y, z : int) { say(x, y, z); } f(z = 0, 1, 2);", "1 2 0")]
    [InlineData("f ::= fn(p : &int = null, s := \"d\", g := fn() int { return 3; }) { say(!p, s, g()); } f();", "true d 3")]
    [InlineData("f ::= fn(x := 1) a := x + 1, b := a * 2, ok : bool { } a, b, ok := f(); say(a, b, ok);", "2 4 false")]
    [InlineData("f ::= fn(n : int) r : int = n { if n > 0 { r += f(n - 1); } } say(f(3));", "6")]
    [InlineData(
        """
        f ::= fn() (int, [1]int, []char, [2]u8) { a : [1]int; b : [2]u8; a[0] = 2; b[1] = 4; return 1, a, "s", b; }
        g ::= fn() (int, [1]int, []char, [2]u8) { return f(); }
        w, x, y, z := g(); say(w, x[0], y, z[1]);
        """,
        "1 2 s 4")]
    [InlineData(
        """
        f ::= fn(n : int) int { { if n > 0 { return 1; } elif n < 0 { { return 2; } } else { #if true { return 3; } } } }
        say(f(1), f(-1), f(0));
        """,
        "1 2 3")]
    [InlineData("f ::= fn(a : [1]int) { a[0] = 1; p := &a; say(p[0]); } a : [1]int; f(a); say(a[0]);", "1 0")]
    [InlineData("root := #foreign(\"sqrt\") fn(f64) f64; print := printf; print(\"%g %d \".data, root(9), 'a');", "3 97")]
    [InlineData(
        """
        sort ::= #foreign("qsort") fn(&void, u64, u64, fn(&int, &int) #C int);
        a : [2]int; a[0] = 5;
        sort(&a, 2, 8, fn(x, y : &int) i32 { return *x - *y as i32; });
        say(a[0], a[1]);
        """,
        "0 5")]
    [InlineData(
        """
        deep ::= fn(n : int) int { if n == 0 { return 0; } return 1 + deep(n - 1); }
        big : [1048576]u8; big[9] = 1; say(deep(10000), big[9]);
        """,
        "10000 1")]
    public void Functions(string body, string expected) => TocCheck.Says(body, expected);
}
