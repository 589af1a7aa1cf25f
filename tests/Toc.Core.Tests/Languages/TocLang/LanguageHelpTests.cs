using Toc.Core.Tests.Tooling;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TocLang;

/// <summary>The caret is at <c>‸</c>. Every program also has a syntax error somewhere else.</summary>
public class LanguageHelpTests
{
    private const string Surroundings = """
        #include "std/io.toc", io;
        #include "shapes.toc";
        broken ::= fn() { oops := (1 + ; }
        // Multiplies,
        // and does no more.
        scaled ::= fn(x : int, by := 2) int { return x * by; }
        Ring ::= struct(t :: Type, n ::= 4) { items : [n]t; }

        """;

    private static readonly SourceFile Shapes =
        new("shapes.toc", "Vec ::= struct { x, y : f64; DIM ::= 2; }\nBody ::= struct { use pos : Vec; }");

    [Theory]
    [InlineData("count := 1.5; co‸unt += 1;", "count : f32")]
    [InlineData("BIG ::= scaled(21); x := B‸IG;", "BIG :: int = 42")]
    [InlineData("sca‸led(1);", "scaled ::= fn(x : int, by := 2) int")]
    [InlineData("v : V‸ec;", "Vec ::= struct { x, y : f64; }")]
    [InlineData("use b : Body; ‸y = 1;", "y : f64")]
    [InlineData("r : Ring(u8); r.it‸ems;", "items : [4]u8")]
    [InlineData("a : [3]int; a.l‸en;", "len :: int = 3")]
    [InlineData("x := Vec._ki‸nd;", "_kind :: int = 8")]
    [InlineData("x := scaled(1) <‸ 2;", "bool")]
    [InlineData("x := scaled(nope); ‸x;", "x : int")]
    [InlineData("io.pu‸ti(1);", "puti ::= fn(x : int)")]
    [InlineData("unused ::= fn(t :: Type, item : t) { it‸em; }", "item : t")]
    public void Hover_shows_the_type_and_value(string body, string detail) =>
        Assert.Equal(detail, Ask(body).Hover()?.Detail);

    [Fact]
    public void Hover_shows_the_comment_above_a_declaration()
    {
        Assert.Equal("Multiplies, and does no more.", Ask("sca‸led(1);").Hover()?.Documentation);
        Assert.NotEmpty(Ask("io.pu‸ts(\"\");").Hover()?.Documentation ?? "");
    }

    [Theory]
    [InlineData("b : Body; b.‸", "pos x y DIM")]
    [InlineData("b : &Vec; b.‸\nnext := 1;", "x y DIM")]
    [InlineData("b : Vec; b.‸\nscaled(1);", "x y DIM")]
    [InlineData("b : Vec; if b.‸ { }", "x y DIM")]
    [InlineData("r : Ring(Vec); scaled(r.items[0].D‸);", "x y DIM")]
    [InlineData("s := \"\"; s.‸", "len data")]
    [InlineData("n ::= nms { a := 1; f ::= fn() { } } n.‸", "a f")]
    [InlineData("x := Vec.‸;", "DIM _kind _is_template _name _member_names _member_types")]
    public void Completion_after_a_dot_lists_members(string body, string names) =>
        Assert.Equal(names, string.Join(' ', Ask(body).Complete()));

    [Theory]
    [InlineData("early := 1; { inner := 2; } ‸ late := 3; LATER ::= fn() { }", "early LATER scaled Vec io while", "inner late oops puts")]
    [InlineData("for item, i := \"ab\" { use io; use v : Vec; pu‸ }", "item i puts x DIM", "by")]
    [InlineData("unused ::= fn(t :: Type, item : t) { copy := item; ‸ }", "t item copy scaled", "by")]
    [InlineData("if true { mine := 1;\n‸", "mine", "by")]
    public void Completion_knows_the_scope(string body, string present, string absent)
    {
        var names = Ask(body).Complete().ToHashSet();

        Assert.Superset(present.Split(' ').ToHashSet(), names);
        Assert.DoesNotContain(absent.Split(' '), names.Contains);
    }

    [Theory]
    [InlineData("scaled(‸", "scaled(x : int, by := 2) int", 0)]
    [InlineData("scaled(1, ‸);", "scaled(x : int, by := 2) int", 1)]
    [InlineData("scaled(scaled(1), ‸\nnext := 1;", "scaled(x : int, by := 2) int", 1)]
    [InlineData("scaled(by = ‸3, 1);", "scaled(x : int, by := 2) int", 1)]
    [InlineData("r : Ring(int, ‸);", "Ring(t :: Type, n ::= 4)", 1)]
    [InlineData("io.mem.del(‸);", "del(t ::=, x : &t)", 1)]
    [InlineData("io.printf(null, 1, ‸2);", "printf(&void, #C ..) i32", 1)]
    [InlineData("f := scaled; f(‸);", "f(int, int) int", 0)]
    public void Signature_help_follows_the_arguments(string body, string label, int active)
    {
        var help = Ask(body).SignatureHelp();

        Assert.Equal((label, active), (help?.Signatures[0].Label, help?.ActiveParameter));
    }

    [Theory]
    [InlineData("b : Body; b.‸y = 1;", "shapes.toc:1:21")]
    [InlineData("sca‸led(1);", "main.toc:6:1")]
    [InlineData("scaled(1, b‸y = 1);", "main.toc:6:24")]
    [InlineData("io.pu‸ti(1);", null)]
    public void Definitions_are_found_across_files(string body, string? place) =>
        Assert.Equal(place, Ask(body).Definition()?.ToString());

    [Fact]
    public void Hints_show_inferred_types_and_computed_values()
    {
        const string Body = "‸a, b := 1, \"s\"; c : int = 1; K ::= scaled(4); L ::= 5; T ::= typeof b; for e := b { }";
        var editing = Ask(Body);
        var hints = editing.Hints().Where(hint => hint.Anchor.Start >= editing.Offset).Select(hint => $"{hint.Anchor.Text} {hint.Label}");

        Assert.Equal(["a : int", "b : []char", "K : int", "scaled(4) = 8", "L : int", "typeof b = []char", "e : char"], hints);
    }

    [Fact]
    public void The_tree_shows_how_operators_group_and_their_types()
    {
        var editing = new Editing("toc", "a : u8; x := a * a / 2;");

        Assert.Equal(
            ["Declaration x := u8", "Binary * u8", "Name a u8", "Binary / u8", "Name a u8", "Literal 2 int"],
            editing.Ast().Skip(3).Select(node => $"{node.Kind} {node.Label} {node.Type}"));
    }

    private static Editing Ask(string body) => new("toc", $"{Surroundings}main ::= fn() {{\n{body}\n}}\n", Shapes);
}
