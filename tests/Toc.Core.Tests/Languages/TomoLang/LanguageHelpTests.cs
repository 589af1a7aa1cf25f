using Toc.Core.Tests.Tooling;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TomoLang;

public class LanguageHelpTests
{
    // Every test runs below a syntax error, since that is how a program looks while someone types.
    private const string Prelude = """
        func broken(
        # A place on a map.
        struct Spot(x,y:Int, label="")
            ORIGIN := Spot(0, 0)
            _secret := 1
            # How far from the origin.
            func reach(s:Spot, scale=1 -> Int) return s.x * scale
            func parse(text:Text -> Spot) return Spot(1, 1)
        enum Side(Left, Right(by:Int))

        """;

    [Theory]
    [InlineData("tot‸al := [1.5]", "total : [Num]", null)]
    [InlineData("s : Sp‸ot", "struct Spot(x:Int, y:Int, label:Text=\"\")", "A place on a map.")]
    [InlineData("n := Spot(1, 2).rea‸ch()", "func Spot.reach(s:Spot, scale:Int=1 -> Int)", "How far from the origin.")]
    [InlineData("n := Spot(1, 2).lab‸el", "label:Text=\"\"", null)]
    [InlineData("s : Side = Ri‸ght(1)", "Side.Right(by:Int)", null)]
    [InlineData("x := [1][1]\nif x then say('$(‸x)')", "x : Int", null)]
    [InlineData("for k, ‸v in {1: 'a'} do pass", "v : Text", null)]
    [InlineData("b : Byte = ‸7", "Byte", null)]
    [InlineData("n := 1 ‸+ 2.5", "Num", null)]
    public void Hover_shows_the_declaration(string marked, string detail, string? documentation)
    {
        var source = new Editing("tomo", Prelude + marked);
        var hover = source.Hover();
        Assert.Equal((detail, documentation), (hover?.Detail, hover?.Documentation));
    }

    [Fact]
    public void Hover_on_a_built_in_has_the_receivers_types_and_the_librarys_words()
    {
        var source = new Editing("tomo", "found := ['a'].fi‸nd('a')");
        var hover = source.Hover()!;
        Assert.Equal("func find(list:[Text], item:Text -> Int?)", hover.Detail);
        Assert.Contains("position", hover.Documentation);
    }

    [Theory]
    [InlineData("p := @Spot(1, 2)\np.‸\nsay('a')", "x label reach", "ORIGIN parse say")]
    [InlineData("Spot.‸", "ORIGIN reach parse", "x _secret")]
    [InlineData("Side.R‸", "Left Right", "say")]
    [InlineData("say('a'.‸)", "upper length split", "from_utf8 insert")]
    [InlineData("say('$([1].‸)')", "insert length sorted", "upper")]
    [InlineData("Num.‸", "PI sqrt parse", "length")]
    [InlineData("func f(n:Int)\n    early := 1\n    ‸\n    late := 2\nlast := 3", "n early last Spot say while", "late")]
    [InlineData("func f(n:Int)\n    inner := 1\n    ‸", "n inner", "reach")]
    [InlineData("func f(n:Int)\n    inner := 1\n‸\nlast := 3", "f Spot", "n inner last")]
    [InlineData("xs := [it‸ for item in 3]", "item", "xs")]
    [InlineData("s : Side = L‸", "Left Right Spot", "x")]
    [InlineData("when Side.Left is ‸", "Left Right", "Spot")]
    [InlineData("when Side.Left is Right(amount)\n    say(‸)", "amount", "by")]
    public void Completion_knows_scope_and_members(string marked, string offered, string withheld)
    {
        var source = new Editing("tomo", Prelude + marked);
        var names = source.Complete().ToHashSet();
        Assert.Empty(offered.Split(' ').Except(names));
        Assert.Empty(withheld.Split(' ').Intersect(names));
    }

    [Theory]
    [InlineData("s := Spot(1, ‸", "Spot(x:Int, y:Int, label:Text=\"\" -> Spot)", 1)]
    [InlineData("s := Spot(label='a‸', 1, 2)", "Spot(x:Int, y:Int, label:Text=\"\" -> Spot)", 2)]
    [InlineData("n := Spot.ORIGIN.reach(‸)", "reach(scale:Int=1 -> Int)", 0)]
    [InlineData("say('a'.repeat(‸\nsay('b')", "repeat(count:Int -> Text)", 0)]
    [InlineData("f := func(a,b:Num) a\nx := f(1, 2‸)", "f(a:Num, b:Num -> Num)", 1)]
    public void Signature_help_follows_the_caret(string marked, string label, int parameter)
    {
        var source = new Editing("tomo", Prelude + marked);
        var help = source.SignatureHelp()!;
        Assert.Equal((label, parameter), (help.Signatures[0].Label, help.ActiveParameter));
    }

    [Theory]
    [InlineData("use ./box.tm\nn := ar‸ea(1)", "func «area»(side:Int -> Int) return side")]
    [InlineData("box := use ./box.tm\nn := box.area(si‸de=1)", "func area(«side»:Int -> Int) return side")]
    [InlineData("use ./bo‸x.tm", "«»func area(side:Int -> Int) return side")]
    [InlineData("n := 1\nf := func() ‸n", "«n» := 1\nf := func() n")]
    public void Definitions_are_found_across_files(string marked, string expected)
    {
        var source = new Editing("tomo", marked, new SourceFile("box.tm", "func area(side:Int -> Int) return side"));
        Assert.Equal(expected, MarkedSource.Mark(source.Definition()!.Value));
    }

    [Fact]
    public void Hints_show_only_the_types_that_were_inferred()
    {
        var source = new Editing("tomo", "a := [1]\nb : Int = 2\n_ := 3\nc := oops\nfor i, x in ['t'] do pass");
        Assert.Equal(["a: [Int]", "i: Int", "x: Text"], source.Hints().Select(hint => hint.Anchor.Text + hint.Label));
    }

    [Fact]
    public void The_tree_has_kinds_labels_and_types()
    {
        var source = new Editing("tomo", "n := 1 + 'ab'.length");
        Assert.Equal(
            ["File main.tm ", "Declaration n Int", "Binary + Int", "Integer 1 Int", "Member length Int", "Text  Text", "TextPiece ab "],
            source.Ast().Select(node => $"{node.Kind} {node.Label} {node.Type}"));
    }
}
