using static Toc.Core.Tests.Languages.TomoLang.MarkedSource;

namespace Toc.Core.Tests.Languages.TomoLang;

/// <summary>Each slip gets one error that names it, and what follows it is still understood.</summary>
public class SyntaxErrorTests
{
    [Theory]
    [InlineData("func f()\n«  »say('a')\n  say('b')\nf()", "wrong-indentation", "by 2 columns, but its block needs 4")]
    [InlineData("if yes\n«        »say('a')", "wrong-indentation", "by 8 columns")]
    [InlineData("func f()\n    a := 1\n«      »b := a\n    say('$b')", "unexpected-indentation", "indented by 4")]
    [InlineData("«  »a := 1\nsay('$a')", "unexpected-indentation", "matches no open block")]
    [InlineData("func f()\n    if yes\n        pass\n«      »pass", "unexpected-indentation", "by 6 columns")]
    [InlineData("func f(a:Int,\n       b:Int)\n«    »say('$a')\n    say('$b')", "wrong-indentation", "where its header ends")]
    [InlineData("func f()\n«\t »pass", "mixed-indentation", "both tabs and spaces")]
    [InlineData("if yes\n    pass\n    «else»\n        pass", "stray-clause", "indented like the line")]
    [InlineData("when 1 is 1\n    pass\n    «is» 2\n        pass", "stray-clause", "'when'")]
    [InlineData("func f(n:Int)«:»\n    say('$n')\nf(1)", "colon-after-header", "No colon")]
    [InlineData("x := yes\nif x«:»\n    pass", "colon-after-header", "No colon")]
    [InlineData("func f()\n    a := 1«;» b := a\n    say('$b')", "semicolon-in-block", "give each statement a line")]
    [InlineData("a := 1\n    «/» 2", "operator-starts-line", "end of the line before")]
    [InlineData("a := 1\n    «+» 2", "operator-starts-line", "end of the line before")]
    public void Layout_mistakes_are_explained(string marked, string code, string words) => AssertOnlyError(marked, code, words);

    [Theory]
    [InlineData("a := 1\nb := a «-»1", "spaced-minus", "does not subtract")]
    [InlineData("say «(»'a')", "detached-suffix", "must touch")]
    [InlineData("a := «5.abs»", "method-on-bare-number", "(5).abs")]
    [InlineData("a := «12abc»", "malformed-number", "not a number")]
    [InlineData("a := 7 «%» 2\nb := a", "no-percent-operator", "'mod'")]
    [InlineData("say(«if» yes then 'a' else 'b')", "needs-parentheses", "put it in parentheses")]
    [InlineData("func f(n:Int) «->» Int\n    return n\nx := f(1) + 1", "result-outside-parentheses", "inside the parentheses")]
    [InlineData("func f(«n»)\n    say('$n')", "parameter-needs-type", "n:Int")]
    [InlineData("func f(; «fast») pass", "unknown-flag", "'inline'")]
    [InlineData("x : «Int??»", "double-optional", "optional again")]
    [InlineData("x := 2 * «???»\ny := x + 1", "placeholder", "filled in")]
    [InlineData("say(«“»a”)", "unexpected-character", "curly double quote")]
    [InlineData("a := 1 +«»\nb := 2\nc := a + b", "expected-token", "the end of the line")]
    [InlineData("a :=«»\nsay('next')", "expected-token", "an expression")]
    [InlineData("enum E(«)»", "expected-token", "at least one tag")]
    [InlineData("for x «of» [1]\n    say('$x')", "expected-token", "'in'")]
    [InlineData("say('a')«)»\nsay('b')", "expected-token", "the end of the statement")]
    [InlineData("struct S(n:Int; «external»)", "needs-c", "cannot run C")]
    public void Expression_mistakes_are_explained(string marked, string code, string words) => AssertOnlyError(marked, code, words);

    [Theory]
    [InlineData("func f()\n    say«(»'a'\n    say('b')\nf()", "unclosed", "'('")]
    [InlineData("xs := «[»\n    1,\n    2,\nsay('$xs')", "unclosed", "'['")]
    [InlineData("x := 'a'\nif x == «'»b\n    say(x)\nsay(x)", "unclosed", "text is never closed")]
    [InlineData("x := «(»./a b\nsay('$x')", "unclosed", "path")]
    [InlineData("say('5«$» each')", "lone-interpolation-mark", "\\$")]
    [InlineData("say('cost in «$»')", "lone-interpolation-mark", "\\$")]
    [InlineData("say('«\\{No Such Name}»')", "unknown-code-point", "No Such Name")]
    [InlineData("say('«\\{UD800}»')", "unknown-code-point", "valid code point")]
    public void Unfinished_literals_and_brackets_spoil_only_themselves(string marked, string code, string words) =>
        AssertOnlyError(marked, code, words);

    [Theory]
    [InlineData("if yes\n    pass\n«elif» no\n    pass\nelse\n    pass", "foreign-spelling", "'else if'")]
    [InlineData("«def» twice(n):\n    m := n * 2\n    return m", "foreign-spelling", "'func'")]
    [InlineData("«let» x = 1", "foreign-spelling", "name := value")]
    [InlineData("x := yes «&&» no", "foreign-spelling", "'and'")]
    [InlineData("if yes «||» no\n    pass\nelse pass", "foreign-spelling", "'or'")]
    [InlineData("while yes «&&» no\n    stop", "foreign-spelling", "'and'")]
    [InlineData("x := 2 «**» 3", "foreign-spelling", "'^'")]
    [InlineData("«//» a note\nx := 1", "foreign-spelling", "'#'")]
    [InlineData("x := 1\nif x «=» 1\n    pass", "assignment-as-condition", "'=='")]
    public void Habits_from_other_languages_get_a_translation(string marked, string code, string words) =>
        AssertOnlyError(marked, code, words);

    [Fact]
    public void Independent_mistakes_are_all_reported_in_one_go()
    {
        var source = new MarkedSource("""
            func first(n:Int -> Int)
                return n +
            func second()
                say(first(1))
                say("a"
                sya("b")
            """);
        Assert.Equal(
            [(2, "expected-token"), (4, "type-mismatch"), (5, "unclosed"), (6, "undeclared-name")],
            source.Analysis.Diagnostics.Select(diagnostic => (diagnostic.Span.Line, diagnostic.Code)));
    }
}
