namespace Toc.Core.Tests.Languages.TocLang;

/// <summary>Each program must give exactly its marked diagnostics, so every case also shows that none follows from another.</summary>
public class DiagnosticTests
{
    [Theory]
    [InlineData("x := «undeclared-name|nope»; y := x + 1; z : bool = x; x.a[0](y); «undeclared-name|other»();")]
    [InlineData("x := 1; { x := «used-before-declaration|x» + 1; }")]
    [InlineData("a := «used-before-declaration|N»; N ::= 1; f ::= fn() int { return «used-before-declaration|M»; } M ::= 2;")]
    [InlineData("x := «undeclared-name|late»; #if true { late := 1; }")]
    [InlineData("""
        x := 1; «redeclared-name|x» := 2;
        for i := 0..1 { «redeclared-name|i» := 0; }
        f ::= fn(a : int) «redeclared-name|a» : int { }
        """)]
    [InlineData("x := «discard-has-no-value|_»;")]
    [InlineData("""
        s := ""; f ::= fn() { n := «captured-variable|s.len»; }
        g ::= fn(xs : ..) { h ::= fn() { x := «captured-variable|xs»[0]; } }
        g(1);
        """)]
    [InlineData("P ::= struct { x : int; } use p : P; f ::= fn() { «captured-variable|x» = 1; }")]
    [InlineData("P ::= struct { x : int; } f ::= fn(x : int, use p : P) { «ambiguous-name|x» = 1; }")]
    [InlineData("n := 1; use «bad-use|n»; use «bad-use|(n)»; P ::= struct { } use «bad-use|P»; «bad-use|use a, b : P»;")]
    [InlineData("A ::= &«cyclic-declaration|A»; B ::= []C; C ::= [2]«cyclic-declaration|B»;")]
    [InlineData("f ::= fn() int { X ::= «cyclic-declaration|f()»; return X; }")]
    [InlineData("f ::= fn(x := «undeclared-name|nope») { } f(); f(x = 1);")]
    [InlineData("«compile-only-type|t» := int; «compile-only-type|u» : []Type; f ::= fn(«compile-only-type|n» : Namespace) { }")]
    [InlineData("g ::= fn(t :: Type) { } «compile-only-type|h» := g; T ::= typeof «bad-typeof|g»; U ::= typeof («bad-typeof|1, 2»);")]
    [InlineData("«constant-pointer|P» ::= null; «missing-value|T» :: Type;")]
    [InlineData("f ::= fn() { } x := «not-a-value|f()»; v : «misplaced-type|void»; s : []«misplaced-type|void»;")]
    [InlineData("a, b := «count-mismatch|1, 2, 3»; c := «count-mismatch|1, 2»; d : «count-mismatch|(int, int)»;")]
    [InlineData("a, b : int; a, b = «count-mismatch|0»;")]
    [InlineData("""
        n := 1; x : «not-a-type|n»; s := sizeof «not-a-type|n»;
        a : [«negative-length|-1»]int; b : [«not-constant|n»]int;
        c : [«type-mismatch|1.5»]int;
        """)]
    public void Names_and_declarations(string marked) => TocCheck.ReportsInMain(marked);

    [Theory]
    [InlineData("""
        a : i32; b : int = «type-mismatch|a»; c : bool = «type-mismatch|1»;
        d : f64 = «type-mismatch|0.5 as f32»; p : &u8 = «type-mismatch|&a»;
        """)]
    [InlineData("n := 1; x := «bad-operands|n * 0.5»; y := «bad-operands|1 + &n»; z := «bad-operands|1.5 % 2»; «bad-operands|n += 'a'»;")]
    [InlineData("""
        n := 1; b : u8; x := «bad-operands|&n == &b»;
        y := «bad-operands|main == main»; z := «bad-operands|int < u8»; p := &n;
        «bad-operands|p -= p»;
        """)]
    [InlineData("x := «bad-operand|-'a'»; y := «bad-operand|-true»; z := «bad-dereference|*null»; w := «bad-dereference|*1»;")]
    [InlineData("a : [1]int; n := 1; if «no-truth-value|a» { } while «no-truth-value|n = 1» { } x := !«no-truth-value|int»;")]
    [InlineData("""
        a : [1]int; x := «bad-cast|'a' as bool»; y := «bad-cast|1.5 as char»;
        z := «bad-cast|null as bool»; w := «bad-cast|a as &int»;
        v := «bad-cast|"" as []u8»;
        """)]
    [InlineData("p := &«not-a-place|\"ok\"[0]»; a : [1]int; «not-a-place|a.len» = 1; «not-a-place|a[0] as int» = 1;")]
    [InlineData("f ::= fn() a : [1]int { } «not-a-place|f()[0]» = 1; S ::= \"ab\"; i := 0; «not-a-place|S[i]» = 'x';")]
    [InlineData("f ::= fn(xs : ..) { «not-a-place|xs[0]» = 1; y := «not-a-value|xs»; i := 0; z := xs[«not-constant|i»]; } f(1);")]
    [InlineData("a, b : int; «not-a-place|a = b» = 1; «not-a-statement|a, b»;")]
    [InlineData("""
        a : [1]int; p := &a; q := &p; x := «bad-slice|p»[:];
        y := «bad-index|q»[0]; z := a[«type-mismatch|'a'»];
        w := q.«unknown-member|len»;
        """)]
    [InlineData("x := int.«unknown-member|_of»; n ::= nms { } y := n.«unknown-member|main»; z := #builtin(«unknown-builtin|\"os\"»);")]
    public void Expressions(string marked) => TocCheck.ReportsInMain(marked);

    [Theory]
    [InlineData("""
        f ::= fn(a : int) { } «missing-argument|f()»;
        f(1, «too-many-arguments|2, 3»); f(«unknown-parameter|b» = 1);
        f(1, «argument-given-twice|a = 2»);
        """)]
    [InlineData("""
        f := fn(a := 1) { } «missing-argument|f()»; f(«named-argument|a = 1»);
        n := 1; «not-callable|n»(); «not-callable|int»(n);
        """)]
    [InlineData("""
        f ::= fn(a, b : int) { } two ::= fn() (int, int) { return 1, 2; }
        f(«type-mismatch|two()», 1); g ::= fn(xs : ..) { }
        g(«not-a-value|two()»);
        """)]
    [InlineData("""
        f ::= fn(a : int, b := «bad-default|a», c : int = «type-mismatch|""») { }
        g ::= fn(«misplaced-varargs|xs : ..», y : int) { }
        """)]
    [InlineData("f ::= fn() «constant-result|r ::= 1» { } g ::= fn() «misplaced-type|Namespace» { }")]
    [InlineData("f ::= fn() { return «return-takes-no-value|1»; } g ::= fn() int { «return-needs-value|return;» }")]
    [InlineData("f ::= fn() int { while true { return 1; } «missing-return|}» g ::= fn() int { if true { return 1; } «missing-return|}»")]
    [InlineData("f ::= fn() int { return 1; K ::= 2; «missing-return|}» g ::= fn() int { «error-directive|#error \"no\";» }")]
    [InlineData("f ::= fn(t ::=, x : []t) { } «cannot-infer|f(1)»; g ::= fn(t ::=, a, b : t) { } g(«type-mismatch|true», 'c');")]
    [InlineData("f ::= fn(xs :: ..) { } n := 1; f(«not-constant|n»); g ::= fn(xs : ..) { } g(«compile-only-type|int»);")]
    [InlineData("f ::= fn(x ::: int) { a : [«not-constant|x»]u8; } one ::= fn() int { return 1; } f(1); f(one());")]
    [InlineData("f ::= fn(n :: int) { «endless-instances|f(n + 1)»; f(n + 2); } f(0);")]
    [InlineData("""
        f ::= #foreign("sqrt") «wrong-foreign-shape|fn(int) f64»;
        g ::= #foreign(«unknown-foreign-function|"toc_new"») fn(int) &void;
        f(1); g(1);
        """)]
    [InlineData("p ::= #foreign(\"printf\") fn(&void, #C ..); p(null, «bad-c-vararg|\"s\"»); n := 1 as «unknown-c-type|#C word»;")]
    public void Functions_and_calls(string marked) => TocCheck.ReportsInMain(marked);

    [Theory]
    [InlineData("A ::= struct { b : B; } B ::= struct { «struct-contains-itself|a : [1]A»; } a : A; N ::= sizeof A;")]
    [InlineData("A ::= struct { a : [«struct-contains-itself|sizeof A»]u8; }")]
    [InlineData("A ::= struct { «struct-contains-itself|use a : A»; } a : A; a.«unknown-member|x»;")]
    [InlineData("""
        A ::= struct { x, «redeclared-name|x» : int; K : int; «redeclared-name|K» ::= 1;
            «misplaced-statement|return;» use «bad-use|n» : int; }
        """)]
    [InlineData("V ::= struct { x : int; } A ::= struct { x : u8; «redeclared-name|use v : V»; } n := V.«field-needs-value|x»;")]
    [InlineData("""
        R ::= struct(t :: Type) { } a : «misplaced-type|R»;
        b : «missing-argument|R()»; c : R(«named-argument|t = int»);
        S ::= struct(«bad-struct-parameter|n : int») { }
        """)]
    [InlineData("S ::= struct(t :: Type) { next : &«endless-instances|S(&t)»; } s : S(int);")]
    [InlineData("S ::= struct { x : «undeclared-name|nope»; y : int; } s : S; s.x = s.y; f ::= fn() int { s : S; return s.y; } N ::= f();")]
    public void Structs(string marked) => TocCheck.ReportsInMain(marked);

    [Theory]
    [InlineData("""
        while true { f ::= fn() { «outside-loop|break;» } defer «leaves-defer|continue;» }
        for i ::= 0..1 { «outside-loop|break;» }
        """)]
    [InlineData("""
        defer «leaves-defer|return;» defer «bad-defer|x := 1»;
        defer «bad-defer|defer main();» «misplaced-statement|#init main();»
        """)]
    [InlineData("for c := «bad-loop|'a'»..'z' { } for x := «bad-loop|1» { x += 1; } a : u8; b : int; for i := a..«type-mismatch|b» { }")]
    [InlineData("""
        for «bad-loop|i ::= 0..» { } for «bad-loop|i, j ::= 0..1» { }
        for «bad-loop|x ::= 0..1.5» { } for «bad-loop|c ::= "ab"» { } n := 1;
        for i ::= 0..«not-constant|n» { }
        """)]
    [InlineData("for v, i : «bad-loop|u8» = 0..1 { } for c : «type-mismatch|int» = \"a\" { }")]
    [InlineData("#if «undeclared-name|nope» { x := 1; } x += 1;")]
    [InlineData("#include «missing-file|\"nope.toc\"»; its_function();")]
    [InlineData("#include «circular-include|\"main.toc\"»;")]
    public void Statements(string marked) => TocCheck.ReportsInMain(marked);

    [Theory]
    [InlineData("«misplaced-statement|return;» «misplaced-statement|defer { }» «outside-loop|break;» «misplaced-statement|#init x := 1;»")]
    [InlineData("a := «used-before-declaration|b»; b := 1; f ::= fn(x : [«used-before-declaration|N»]int) { } N ::= 1;")]
    [InlineData("«bad-main|main» ::= fn(n : int) { }")]
    [InlineData("""
        g := 1; p := «pointer-in-constant|&g»; S ::= struct { p : &int; }
        s := «pointer-in-constant|(fn() s : S { s.p = &g; })()»;
        """)]
    [InlineData("S ::= «invalid-constant|(fn() s : []int { s.len = 3; })()»;")]
    [InlineData("g : int = «cyclic-declaration|f()»; f ::= fn() int { return g; }")]
    [InlineData("quit ::= #foreign(\"exit\") fn(int); «exit-while-compiling|quit(0);»")]
    [InlineData("f ::= fn() int { return «undeclared-name|nope»; } X ::= f(); Y : [X]int;")]
    [InlineData("#include \"std/mem.toc\"; main ::= fn() { news(int, 1); «compile-only-type|new(Type)»; }")]
    public void File_level_code(string marked) => TocCheck.Reports(marked);

    [Theory]
    [InlineData("""
        a, b, c := 1, 2, 3; x := «surprising-precedence|a * b / c»;
        y := «surprising-precedence|a / b % c»;
        z := (a * b) / c + a * (b % c) + a / b * c;
        """)]
    [InlineData("u : u8; x := «negated-unsigned|-u»; p := «dubious-cast|1 as &int»;\nq := 1 as &int; #no_warn\n#no_warn #warn \"quiet\";")]
    [InlineData("«warn-directive|#warn \"a\";» «info-directive|#info \"b\";»")]
    public void Warnings(string marked) => TocCheck.ReportsInMain(marked);

    [Theory]
    [InlineData("total := 1; «undeclared-name|totl» = 2;", "Did you mean 'total'?")]
    [InlineData("P ::= struct { width : int; } use p : P; «undeclared-name|widht» = 2;", "Did you mean 'width'?")]
    [InlineData("P ::= struct { width : int; } p : P; p.«unknown-member|Width» = 2;", "Did you mean 'width'?")]
    [InlineData("f ::= fn(scale := 1) { } f(«unknown-parameter|scal» = 2);", "Did you mean 'scale'?")]
    [InlineData("x : «undeclared-name|flaot»;", "Did you mean 'float'?")]
    [InlineData("«undeclared-name|puts»(\"hi\");", "#include \"std/io.toc\";")]
    [InlineData("a : [2]int; s : []int = «type-mismatch|a»;", "add '[:]'")]
    public void Messages_suggest_a_cure(string marked, string advice) =>
        Assert.Contains(advice, Assert.Single(TocCheck.ReportsInMain(marked)).Message);

    [Fact]
    public void A_redeclaration_points_at_the_earlier_one()
    {
        var error = Assert.Single(TocCheck.Reports(
            """#include "a.toc"; «redeclared-name|#include "b.toc";»""",
            ("a.toc", """#include "b.toc", b; x := 1;"""),
            ("b.toc", "x := 2;")));

        Assert.Equal("a.toc:1:22", Assert.Single(error.Related).Span.ToString());
    }

    [Fact]
    public void An_error_in_an_instance_lists_the_calls_that_led_there()
    {
        var error = Assert.Single(TocCheck.Reports("""
            Box ::= struct(t :: Type) { v : t; }
            negate ::= fn(t ::=, x : t) t { return «bad-operand|-x»; }
            outer ::= fn(t ::=, b : Box(t)) { negate(b.v); }
            main ::= fn() { negate(1); b : Box(bool); outer(b); outer(b); }
            """));

        Assert.Equal(["negate(b.v)", "outer(b)"], error.Related.Select(related => related.Span.Text));
        Assert.Contains("negate<bool>", error.Related[0].Message);
    }
}
