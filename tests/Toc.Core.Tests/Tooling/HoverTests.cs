namespace Toc.Core.Tests.Tooling;

public class HoverTests
{
    private const string Template = "twice ::= fn(t ::=, x : t) t { y := x + x; return y; }\n";

    [Theory]
    [InlineData("toc", "x := 1 + mis‸sing;")]
    [InlineData("toc", "f ::= fn(n : int) int { return n; } x := f(mis‸sing);")]
    [InlineData("toc", "x := 1 + /* a com‸ment */ 2;")]
    [InlineData("toc", "f ::= fn() { // a com‸ment\n}")]
    [InlineData("toc", "f ::= fn() int { ret‸urn 1; }")]
    [InlineData("toc", "f ::= fn() { wh‸ile false { } }")]
    [InlineData("toc", "f ::= fn() { \n ‸ \n }")]
    [InlineData("tomo", "say(mis‸sing)")]
    [InlineData("tomo", "x := [1, # a com‸ment\n    2]")]
    [InlineData("tomo", "x := i‸f yes then 1 else 2")]
    [InlineData("tomo", "x := func()\n    ret‸urn 1")]
    [InlineData("tom", "[out print mis‸sing];")]
    [InlineData("tom", "[out mis‸sing];")]
    [InlineData("tom", "int n = 1 + /* a com‸ment */ 2;")]
    [InlineData("tom", "int n = i‸f (TRUE) 1 else 2;")]
    public void An_undeclared_name_a_comment_or_a_keyword_does_not_have_the_type_of_what_is_round_it(string language, string marked) =>
        Assert.Null(new Editing(language, marked).Hover());

    [Theory]
    [InlineData("toc", "x := tr‸ue;", "bool")]
    [InlineData("toc", "x := \"te‸xt\";", "[]char")]
    [InlineData("tomo", "x := y‸es", "Bool")]
    [InlineData("tom", "int n = 1‸2;", "int")]
    public void A_literal_has_its_own_type(string language, string marked, string type) =>
        Assert.Equal(type, new Editing(language, marked).Hover()?.Detail);

    [Theory]
    [InlineData("‸y := ", "a := twice(1); b := twice(1.5); c := twice(2);", "y : int\ny : f32")]
    [InlineData("‸y := ", "a := twice(1);", "y : int")]
    [InlineData("‸+", "a := twice(1); b := twice(1.5);", "int | f32")]
    public void A_template_shows_each_instance_that_differs(string place, string uses, string detail) =>
        Assert.Equal(detail, new Editing("toc", Template.Replace(place[1..], place) + uses).Hover()?.Detail);

    [Fact]
    public void Hints_and_the_tree_show_each_instance_too()
    {
        var editing = new Editing("toc", Template + "a := twice(1); b := twice(1.5);");

        Assert.Equal(": int | f32", Assert.Single(editing.Hints(), hint => hint.Anchor.Text == "y").Label);
        Assert.Equal("int | f32", Assert.Single(editing.Ast(), node => node.Label == "+").Type);
    }

    [Theory]
    [InlineData(3, "= 1 | 4 | 9", "K :: int = 9")]
    [InlineData(4, "= 1 | 4 | 9 | 16", "K :: int = 16")]
    [InlineData(500, "= 1 | 4 | 9 | 16 | …", "…")]
    public void An_unrolled_loop_shows_its_first_few_rounds_and_says_if_there_are_more(int rounds, string hint, string lastLine)
    {
        var editing = new Editing("toc", $"main ::= fn() {{ for i ::= 1..{rounds} {{ ‸K ::= i * i; }} }}");

        Assert.Equal(hint, Assert.Single(editing.Hints(), hint => hint.Anchor.Text == "i * i").Label);
        Assert.StartsWith("K :: int = 1\nK :: int = 4\n", editing.Hover()!.Detail);
        Assert.EndsWith("\n" + lastLine, editing.Hover()!.Detail);
    }
}
