namespace Toc.Core.Tests.Tooling;

/// <summary>Each case is typed into the gap of a program, with nothing closed ahead of the caret unless it says so.</summary>
public class HelpWhileTypingTests
{
    private static readonly Dictionary<string, (string Language, string Text)> Programs = new()
    {
        ["toc"] = ("toc", Toc + "main ::= fn() {\n    ‸\n    puti(1);\n}\n"),
        ["template"] = ("toc", Toc + """
            draw ::= fn(t :: Type, p : &Point, use all : List(Point), row : []Point, any : Box(t), f : fn(int, int)) {
                copy := *p;
                near ::= fn(to : Point, within := 1) { }
                for each := row {
                    ‸
                }
            }
            """),
        ["tomo"] = ("tomo", """
            struct Spot(x,y:Int)
            func pad(text:Text, _secret=0, width=8, fill=" " -> Text)
                return text
            func main()
                ‸
                say("end")
            """),
        ["tom"] = ("tom", """
            implementation class Main: stdio
            void move int x to int y speed: int s = 1 turn: int t = 0 { }
            void move int x by int step { }
            int main Array argv
            {
                ‸
                [out nl];
            }
            end;
            """),
    };

    private const string Toc = """
        #include "std/io.toc";
        #include "std/mem.toc", mem;
        Point ::= struct { x, y : int; }
        List ::= struct(t :: Type) { items : []t; next : &List(t); }
        Box ::= struct(t :: Type) { held : t; }
        origin ::= fn() Point { p : Point; return p; }
        pad ::= fn(t ::=, value : t, width := 8, fill := ' ') { }
        log ::= fn(level : int, rest : ..) { }

        """;

    /// <param name="typed">A digit in braces is the parameter that is marked from there on; after a dash, any may be.</param>
    [Theory]
    [InlineData("toc", "pad({1}1 + 2 /* a, b */ ,{2} 3,{3}\n        'x'", ")")]
    [InlineData("toc", "pad({1}1,{2} // so, next\n        {-}fill = {3}'x',{2} ", ")")]
    [InlineData("toc", "log({0}1\n   ,{1} 2, 3, ", ")")]
    [InlineData("template", "pad({1}p.x,{2} {-}fill = {3}'x',{2} ", ")")]
    [InlineData("template", "near({0}copy,{1} 2", ")")]
    [InlineData("template", "f({0}1,{1} 2", ")")]
    [InlineData("template", "mem.news({0}t,{1} 2", ")")]
    [InlineData("tomo", "pad({0}'a',{2} 1 + 2 # so, next\n{3}        'x'", ")")]
    [InlineData("tomo", "pad({0}'a',{2}\n        {-}fill={3}'x',{2} ", ")")]
    [InlineData("tomo", "pad({-}width={2}1,{0} 'a',{3} ", ")")]
    [InlineData("tomo", "s := Spot({0}1 +\n        2,{1} ", ")")]
    [InlineData("tom", "[self move {0}1 {1}to 2 {2}t{3}urn: 4 ", "]")]
    [InlineData("tom", "[self move {0}(1 + 2)\n{1}        by /* so */ 2 ", "]")]
    public void The_marked_parameter_follows_the_keys(string program, string typed, string closers)
    {
        string text = "";
        int? expected = null;
        for (int at = 0; at < typed.Length; at++)
        {
            text += typed[at];
            if (typed.AsSpan(at + 1) is ['{', var mark, '}', ..])
            {
                (expected, at) = (mark == '-' ? null : mark - '0', at + 3);
            }

            foreach (string rest in expected is null || text.Count('(') > text.Count(')') + 1 || IsInBlockComment()
                ? []
                : new[] { "", closers })
            {
                // A closer after a comment's start would be a part of it.
                var help = Typing(program, text, text.Split('\n')[^1].AsSpan().ContainsAny('/', '#') && rest != ""
                    ? "\n" + rest
                    : rest).SignatureHelp();
                Assert.Equal((text, rest, expected), (text, rest, help?.ActiveParameter));
            }
        }

        bool IsInBlockComment() => text.Contains("/*") && !text.Contains("*/");
    }

    [Theory]
    [InlineData("[self move 1 b", "void move int x by int step")]
    [InlineData("[self move 1 to ", "void move int x to int y speed: int s = 1 turn: int t = 0")]
    public void The_method_that_has_the_parts_typed_comes_first(string typed, string label) =>
        Assert.Equal(label, Typing("tom", typed).SignatureHelp()?.Signatures[0].Label);

    [Theory]
    [InlineData("p.", "x y")]
    [InlineData("n := 1 + copy.", "x y")]
    [InlineData("each.", "x y")]
    [InlineData("row.", "len data")]
    [InlineData("puti(row[0].", "x y")]
    [InlineData("all.", "items next")]
    [InlineData("all.next.items[1].", "x y")]
    [InlineData("any.he", "held")]
    [InlineData("origin().", "x y")]
    [InlineData("mem.new(Point).", "x y")]
    [InlineData("any.held.", "")]
    [InlineData("a := a.b; a.", "")]
    public void A_template_that_nothing_calls_knows_the_fields_of_written_types(string typed, string members) =>
        Assert.Equal(members, string.Join(' ', Typing("template", typed).Complete()));

    [Fact]
    public void Such_a_field_leads_to_its_declaration_and_is_visible_through_use()
    {
        Assert.Equal(4, Typing("template", "all.it", "ems;").Definition()?.Line);
        Assert.Contains("items", Typing("template", "it").Complete());
    }

    [Theory]
    [InlineData("toc", "pad(", "t = |value = |width = |fill = ")]
    [InlineData("toc", "pad(1, fill = 'x', wi", "t = |width = ")]
    [InlineData("toc", "pad(1 + ", "")]
    [InlineData("template", "near(copy, ", "within = ")]
    [InlineData("tomo", "pad('a', ", "_secret=|width=|fill=")]
    [InlineData("tomo", "pad('a'\n        wi", "_secret=|width=|fill=")]
    [InlineData("tomo", "say('a', new", "newline=")]
    [InlineData("tomo", "s := Spot(y=1, ", "x=")]
    [InlineData("tomo", "pad(fill=", "")]
    [InlineData("tomo", "pad([1, ", "")]
    public void The_names_of_parameters_that_are_still_free_complete_where_an_argument_starts(string program, string typed, string names) =>
        Assert.Equal(names, string.Join('|', Typing(program, typed).Complete().Where(name => name.Contains('='))));

    [Theory]
    [InlineData("#")]
    [InlineData("#i")]
    [InlineData("n := #size")]
    [InlineData("#if")]
    public void After_a_hash_come_the_directives_and_nowhere_else(string typed)
    {
        Assert.Contains("#include", Typing("toc", typed).Complete());
        Assert.All(Typing("toc", typed).Complete(), name => Assert.StartsWith("#", name));
        Assert.DoesNotContain("#include", Typing("toc", typed.Replace("#", "")).Complete());
    }

    [Theory]
    [InlineData("toc", "#include \"l‸ib.toc\";", "lib.toc")]
    [InlineData("toc", "#include ‸\"./lib.toc\", lib;", "lib.toc")]
    [InlineData("tomo", "use ./li‸b.tm", "lib.tm")]
    [InlineData("tomo", "lib := use ./lib.tm‸", "lib.tm")]
    public void A_path_leads_to_its_file(string language, string source, string file)
    {
        var editing = new Editing(language, source, new Text.SourceFile(file, ""));

        Assert.Equal($"{file}:1:1", editing.Definition().ToString());
        Assert.NotNull(editing.Rename("other").Reason);
    }

    private static Editing Typing(string program, string typed, string rest = "") =>
        new(Programs[program].Language, Programs[program].Text.Replace("‸", $"{typed}‸{rest}"));
}
