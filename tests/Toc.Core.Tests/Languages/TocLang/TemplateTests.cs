namespace Toc.Core.Tests.Languages.TocLang;

public class TemplateTests
{
    [Theory]
    [InlineData("""B ::= fn(s :: []char) Type { return struct { }; } say(B("a") == B("ba"[1:]), B("a") == B("b"));""", "true false")]
    [InlineData(
        """
        L ::= fn(t :: Type) Type { return struct { v : t; next : &L(t); }; }
        a, b : L(int); a.next = &b; b.v = 3; say(a.next.v);
        """,
        "3")]
    [InlineData(
        """
        pick ::= fn(n : int) Type { if n == 0 { return u8; } return pick(n - 1); }
        both ::= fn() (Type, int) { return pick(3), 2; } T, N ::= both();
        say(sizeof [N]T);
        """,
        "2")]
    [InlineData(
        """
        f ::= fn(x ::: int) { g ::= fn() { } #if typeof x == int { say(x); } }
        h ::= fn(x ::: int) { a : [x]u8; say(a.len); } n := 1; K ::= 2; f(n);
        f(K); h(K * 2 + 1);
        """,
        "1 2 5")]
    [InlineData(
        """
        f ::= fn(n :: int = 3, t :: Type = u16) int { return n * sizeof t; }
        alias ::= f; say(f(), alias(t = u8), f(1, int));
        """,
        "6 3 8")]
    [InlineData("f ::= fn(t :: Type, zero :: t, x : t = 7) t { return x + zero; } say(f(f64, 0.5), f(u8, 250));", "7.5 1")]
    [InlineData("id ::= fn(t ::=, x : t) t { return x; } twice ::= fn(f ::=, n : int) int { return f(f(n)); } say(twice(f = id, 2));", "2")]
    [InlineData(
        """
        count ::= fn(t :: Type) int { n ::= nms { calls := 0; } n.calls += 1; return n.calls; }
        say(count(int), count(u8), count(int));
        """,
        "1 1 2")]
    [InlineData("each ::= fn(s :: []char) { #if s.len > 0 { say(s[0]); each(s[1:]); } } each(\"abc\");", "a b c")]
    [InlineData("down ::= fn(n :: int) int { #if n == 0 { return 0; } else { return 1 + down(n - 1); } } say(down(100));", "100")]
    [InlineData("never ::= fn(t :: Type) { nonsense(); #C(\"x\"); } Never ::= struct(t :: Type) { x : nonsense; } say(1);", "1")]
    public void Instances(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData(
        """
        S ::= struct(t :: Type, n :: int) { }
        f ::= fn(t ::=, n ::=, m ::=, x : &S([m]&t, n)) { say(sizeof t, n, m); }
        s : S([3]&i16, 5); f(&s);
        """,
        "2 5 3")]
    [InlineData(
        """
        f ::= fn(a ::=, b ::=, g : fn([]a) (b, int)) { say(sizeof a, sizeof b); }
        f(fn(x : []u8) (i32, int) { return 0, 0; });
        """,
        "1 4")]
    [InlineData(
        """
        f ::= fn(t ::=, a, b : t) { say(typeof a == f32, typeof a == f64); }
        x : f64; f(1.5, 2); f(x, 2.5); f(1, 2);
        """,
        "true false false true false false")]
    [InlineData("f ::= fn(t ::=, a, b : &t) { say(sizeof t); } x : i32; f(null, &x);", "4")]
    [InlineData("f ::= fn(n :: int =, a : [n]u8, b : [n + 1]u8) { say(n); } a : [1]u8; b : [2]u8; f(b = b, a);", "1")]
    [InlineData("n ::= nms { S ::= struct(t :: Type) { } } f ::= fn(t ::=, s : n.S(t)) { say(sizeof t); } s : n.S(u16); f(s);", "2")]
    [InlineData("f ::= fn(t ::=, x :: t) { say(x, sizeof t); } f('a'); f(2);", "a 1 2 8")]
    public void Inference(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData("f ::= fn(a : int, xs : ..) { N ::= xs.len; say(N); #if N > 1 { say(xs[N - 1]); } } f(0); f(0, 1, \"z\");", "0 2 z")]
    [InlineData("f ::= fn(xs : ..) { for x, i := xs { x += 1; i += 1; say(x, i); } say(xs); } f(1, 2.5);", "2 1 3.5 2 1 2.5")]
    [InlineData(
        """
        f ::= fn(ts :: ..) { for i ::= 0.,ts.len { say(sizeof ts[i]); } for t := ts { say(alignof t); } }
        f(u8, [2]i32);
        """,
        "1 8 1 4")]
    [InlineData("P ::= struct { n : int; } f ::= fn(ps : ..) { for use p := ps { say(n); } } p : P; p.n = 3; f(p, &p);", "3 3")]
    [InlineData("f ::= fn(k := 1, xs : ..) { say(k, xs.len); } f(); f(k = 2); f(3, 4);", "1 0 2 0 3 1")]
    public void Varargs(string body, string expected) => TocCheck.Says(body, expected);

    [Theory]
    [InlineData(
        """
        F ::= fn(int, u8) (bool, char);
        say(F._kind, F._of.len, F._of[1] == u8, F._returns._kind, F._returns._of[1] == char, F._is_template);
        """,
        "2 2 true 3 true false")]
    [InlineData(
        """
        say((fn())._returns == void, (&void)._of._builtin, Type._builtin, int._builtin, ([]u8)._kind, (&u8)._kind);
        """,
        "true 15 12 6 6 5")]
    [InlineData(
        """
        S ::= struct(t :: Type) { a : t; K ::= 1; }
        say(S._is_template, S(u8)._is_template, S._kind, S._name.len, S(u8)._member_names.len);
        """,
        "true false 8 0 1")]
    [InlineData(
        """
        S ::= struct { ab, c : int; } for name := S._member_names { say(name); }
        T ::= S._member_types[1:]; say(T[0] == int);
        """,
        "ab c true")]
    [InlineData(
        """
        S ::= struct { a : [N]u8; #if N > 1 { b : u16; } N ::= M + 1; M ::= 2; SIZE ::= sizeof S; }
        say(S.SIZE, alignof S, sizeof void);
        """,
        "6 2 1")]
    [InlineData("S ::= struct { n : int; make ::= fn(n : int) s : S { s.n = n; } ONE ::= make(1); } say(S.ONE.n, S.make(2).n);", "1 2")]
    [InlineData(
        """
        N ::= struct { kids : []N; f : fn(N) N; pair : &[2]N; box : &Box(N); }
        Box ::= struct(t :: Type) { v : t; } say(sizeof Box(N));
        """,
        "40")]
    public void Types_and_structs(string body, string expected) => TocCheck.Says(body, expected);
}
