namespace Toc.Core.Tests.Tooling;

/// <summary>Each text ends at the caret. It is tried like that, and with the rest of a program on the lines below.</summary>
public class CompleteTests
{
    private static readonly Dictionary<string, string> Below = new()
    {
        ["toc"] = "\nlater ::= fn() { }\n",
        ["tomo"] = "\nfunc later()\n    pass\n",
        ["tom"] = "\nimplementation class Later end;\n",
    };

    [Theory]
    [InlineData("toc", "// A point on the plane.")]
    [InlineData("toc", "x := 1; /* A point")]
    [InlineData("toc", "x := \"A point.")]
    [InlineData("toc", "x := 'a")]
    [InlineData("toc", "#include \"lib.")]
    [InlineData("toc", "x := 1.")]
    [InlineData("tomo", "# A point on the plane.")]
    [InlineData("tomo", "say(\"A point.")]
    [InlineData("tomo", "n := 1\nsay(\"$(n) poi")]
    [InlineData("tomo", "use ./lib.")]
    [InlineData("tomo", "use ./lib.tm")]
    [InlineData("tomo", "p := (./data.")]
    [InlineData("tom", "// A point on the plane.")]
    [InlineData("tom", "/* A point")]
    [InlineData("tom", "<doc> A point")]
    [InlineData("tom", "[out print \"A point.")]
    public void Nothing_is_offered_in_a_comment_a_text_or_a_path(string language, string typed) =>
        Assert.All(Endings(language), rest => Assert.Empty(new Editing(language, typed + "‸" + rest).Complete()));

    /// <summary>The name starts after the bar, and each length of it is tried, so some are keywords on the way.</summary>
    [Theory]
    [InlineData("toc", "f ::= fn(|interval")]
    [InlineData("toc", "f ::= fn(a, |format")]
    [InlineData("toc", "f ::= fn(a : int, |iffy")]
    [InlineData("toc", "f ::= fn(|user")]
    [InlineData("toc", "f ::= fn(use |node")]
    [InlineData("toc", "f ::= fn() use |next")]
    [InlineData("toc", "S ::= struct(|t")]
    [InlineData("toc", "S ::= struct { |interval")]
    [InlineData("toc", "S ::= struct { a : int; b, |format")]
    [InlineData("toc", "f ::= fn() { for |integer")]
    [InlineData("toc", "#include \"std/io.toc\", |io")]
    [InlineData("tomo", "func |format")]
    [InlineData("tomo", "func f(|index")]
    [InlineData("tomo", "func f(a:Int, |notes")]
    [InlineData("tomo", "func f(a, |notes")]
    [InlineData("tomo", "convert(|text")]
    [InlineData("tomo", "f := func(|index")]
    [InlineData("tomo", "struct |Point")]
    [InlineData("tomo", "struct Point(|x")]
    [InlineData("tomo", "enum Side(|Left")]
    [InlineData("tomo", "enum Side(Left, |Right")]
    [InlineData("tomo", "lang |Html")]
    [InlineData("tomo", "for |index")]
    [InlineData("tomo", "for i, |order")]
    [InlineData("tomo", "xs := [n for |name")]
    [InlineData("tom", "implementation class |Main")]
    [InlineData("tom", "implementation instance String extension |Mine")]
    [InlineData("tom", "implementation class Main { const |LIMIT")]
    [InlineData("tom", "implementation instance Main { int |interval")]
    [InlineData("tom", "implementation class Main\nvoid |run")]
    [InlineData("tom", "implementation class Main\nvoid run int |done")]
    [InlineData("tom", "implementation class Main\nint (|sum")]
    [InlineData("tom", "int |interval")]
    [InlineData("tom", "String |format")]
    [InlineData("tom", "int a, |format")]
    public void Nothing_is_offered_for_a_name_that_is_being_declared(string language, string marked)
    {
        string typed = marked.Replace("|", "");
        for (int end = marked.IndexOf('|') + 1; end <= typed.Length; end++)
        {
            Assert.All(Endings(language), rest => Assert.Empty(new Editing(language, typed[..end] + "‸" + rest).Complete()));
        }
    }

    [Theory]
    [InlineData("toc", "tot‸al := 1;")]
    [InlineData("toc", "f ::= fn() res‸ult : int { }")]
    [InlineData("tomo", "tot‸al := 1")]
    [InlineData("tomo", "enum E(A(n:Int))\nwhen E.A(1) is A(am‸ount) then pass")]
    [InlineData("tom", "String na‸me;")]
    public void Nor_when_its_declaration_is_edited(string language, string marked) =>
        Assert.Empty(new Editing(language, marked).Complete());

    [Theory]
    [InlineData("toc", "total := 1; x := /* note */ to", "total")]
    [InlineData("toc", "Point ::= struct { } f ::= fn(p : Po", "Point")]
    [InlineData("toc", "Point ::= struct { } S ::= struct { p : Po", "Point")]
    [InlineData("toc", "total := 1; S ::= struct { f ::= fn() { to", "total")]
    [InlineData("tomo", "total := 1\nsay(\"$(to", "total")]
    [InlineData("tomo", "total := 1\nsay(\"$to", "total")]
    [InlineData("tomo", "total := [1]\nfor x in to", "total")]
    [InlineData("tomo", "func f(a:Te", "Text")]
    [InlineData("tom", "implementation class Main: Sta", "State")]
    [InlineData("tom", "implementation class Main\nvoid greet ", "String")]
    [InlineData("tom", "implementation class Main\nvoid greet Str", "String")]
    [InlineData("tom", "int total; int n = to", "total")]
    public void Right_beside_those_places_names_are_offered(string language, string typed, string name) =>
        Assert.Contains(name, new Editing(language, typed + "‸").Complete());

    private static string[] Endings(string language) => ["", Below[language], ")" + Below[language]];
}
