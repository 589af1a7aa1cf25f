using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Languages.TocLang;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("x := «leading-zero|007»; y := x + 1;")]
    [InlineData("x := «malformed-number|0b12»; y := «malformed-number|12u»; z := «malformed-number|0x»; w := «malformed-number|1E3»;")]
    [InlineData("x := «integer-too-large|18446744073709551616»;")]
    [InlineData("s := \"a«unknown-escape|\\q»«unknown-escape|\\x»4\";")]
    [InlineData("c := «malformed-character|'é'»; d := «malformed-character|''»;")]
    [InlineData("s := «unclosed|\"abc;»\nt := 1;")]
    [InlineData("x := 1; «unclosed|/*» /* */")]
    [InlineData("f ::= fn(s : []char) { } f(«unexpected-character|“»hi there”);")]
    [InlineData("x :=«unexpected-character|\u00A0»1;")]
    [InlineData("x := 1 «unexpected-character|@» 2; y := x;")]
    [InlineData("x := 1 «not-toc-syntax||» 2; y := x «not-toc-syntax|?» 1 : 2;")]
    [InlineData("#if true { } «unknown-directive|#else» { } «unknown-directive|#inclde» \"x\";")]
    public void Bad_tokens(string marked) => TocCheck.Reports(marked);

    [Theory]
    [InlineData("x := 1«expected-token|»\ny := x;")]
    [InlineData("«empty-declaration|x :»; y := x;")]
    [InlineData("x := 1 + «expected-token|;» y := x * 2;")]
    [InlineData("f ::= fn(a, b : int) { }\nf(1 «expected-token|2»);")]
    [InlineData("f ::= fn(a : int) { }\nf(1, «expected-token|)»;")]
    [InlineData("if true { } «else-if|else if» false { } else { }")]
    [InlineData("x := 1 as int «operator-after-cast|+» 1;")]
    [InlineData("x := 1; x«unknown-operator|++»; y := x «unknown-operator|<<» 2;")]
    [InlineData("int «not-toc-syntax|x» = 1;\ny := x;")]
    [InlineData("fn «not-toc-syntax|f»() { }")]
    [InlineData("struct «not-toc-syntax|S» { x : int; }")]
    [InlineData("x := 1; if x «not-toc-syntax|&» 1 { }")]
    [InlineData("p : &[]int; n := p-«not-toc-syntax|>»len;")]
    [InlineData("f ::= fn(x : int) «not-toc-syntax|-»> int { return x; }")]
    [InlineData("f ::= «unnamed-parameter|fn(a, b)» { return a; }\nf(1, 2);")]
    [InlineData("f ::= fn() &«literal-needs-parentheses|struct» { } { return null; }")]
    [InlineData("x := 1«expected-token|»\ny := 1.«expected-token|;»\nz := «expected-token|.»5;")]
    [InlineData("if true «expected-token|return»;\nx := 1;")]
    [InlineData("for «not-toc-syntax|(»i := 0; i < 3; i += 1) { }")]
    [InlineData("for i «not-toc-syntax|in» 0..3 { x := i; }")]
    [InlineData("«keyword-as-name|f32» ::= fn() { return; }\n«keyword-as-name|use» := 1;")]
    [InlineData("for i := 0, 2 «expected-token|{» }")]
    [InlineData("return fn() { }«expected-token|»\ny := 2;")]
    public void Bad_statements_are_reported_once(string marked) => TocCheck.ReportsInMain(marked);

    [Fact]
    public void Indentation_tells_which_brace_is_unclosed() => TocCheck.Reports("""
        main ::= fn() {
            if true «unclosed|{»
                helper(1);
        }
        first ::= fn() int «unclosed|{»
            return 1;

        helper ::= fn(n : int) { n = «type-mismatch|true»; }
        """);

    [Fact]
    public void A_stray_brace_does_not_hide_what_follows() =>
        TocCheck.Reports("a := 1;\n«unopened|}»\nb : bool = «type-mismatch|a»;");

    [Fact]
    public void Code_with_a_syntax_error_is_not_run() =>
        TocCheck.Reports("f ::= fn() int { i := 0; while i < 1 { i«unknown-operator|++»; } return i; } X ::= f();");

    [Theory]
    [InlineData("x := ", "(", "1", ")", ";")]
    [InlineData("x := ", "-", "1", "", ";")]
    [InlineData("x : ", "[]", "int", "", ";")]
    [InlineData("x : ", "fn()", "", "", ";")]
    [InlineData("", "{", "", "}", "")]
    [InlineData("main ::= fn() ", "{ defer ", ";", "}", "")]
    public void Nesting_is_limited(string before, string opening, string middle, string closing, string after)
    {
        Outcome Nested(int depth) => TocCheck.Run(
            string.Concat([before, .. Enumerable.Repeat(opening, depth), middle, .. Enumerable.Repeat(closing, depth), after]));

        Assert.Equal(Status.Ok, Nested(200).Status);
        Assert.Equal("nested-too-deeply", Assert.Single(Nested(5000).Errors).Code);
    }

    [Fact]
    public void Long_chains_have_a_result()
    {
        string sum = string.Concat(Enumerable.Repeat(" + n", 10_000));
        string branches = string.Concat(Enumerable.Range(1, 2000).Select(number => $" elif n == {number} {{ say({number}); }}"));

        TocCheck.ProgramSays($"main ::= fn() {{ n := 2; say(0{sum}); if false {{ }}{branches} }}", "20000 2");
    }
}
