using Toc.Core.Tests.Corpus;
using Toc.Core.Text;
using Toc.Core.Tooling.Questions;

namespace Toc.Core.Tests.Tooling;

public class RenameTests
{
    private const string Main = "implementation class Main int main Array argv { = 0; } end;\n";

    private const string Shapes = """
        implementation class Shape: State end;
        implementation instance Shape int grow int a §by int b { = a; } end;
        implementation class Disc: Shape end;
        implementation instance Disc int grow int a §by int by { = [super grow a ‸§by by]; } end;
        implementation class Plant: State end;
        """;

    /// <summary>Each name that is to change has <c>§</c> before it.</summary>
    [Theory]
    [InlineData("toc", "‸§x := 1; f ::= fn(x : int) int { return x; } y := f(x = §x); // x")]
    [InlineData("toc", "x := 1; f ::= fn(§x : int) int { return §x; } y := f(§x‸ = x);")]
    [InlineData("toc", "P ::= struct { ‸§x : int; } p : P; p.§x = p[\"§x\"]; f ::= fn(use q : P) int { return §x; }")]
    [InlineData(
        "toc",
        "A ::= struct { ‸§n : int; } B ::= struct { §n : int; } f ::= fn(t ::=, v : t) { v.§n = 1; } a : A; b : B; f(a); f(b);")]
    [InlineData("toc", "f ::= fn() int { ‸§i := 1; return §i; } unused ::= fn(t :: Type) { i := 2; }")]
    [InlineData("tomo", "func f(‸§size|s:Int -> Int) return §size\nsay('$(f(§size=1)) $(f(s=2))')")]
    [InlineData("tomo", "func f(size|§s:Int -> Int) return size\nsay('$(f(size=1)) $(f(‸§s=2))')")]
    [InlineData("tomo", "struct P(‸§x:Int)\r\np := P(§x=1)\r\nx := p.§x\r\nsay('$x')")]
    [InlineData("tomo", "enum E(‸§A(n:Int), B)\ne := E.§A(1)\nwhen e is §A(n) say('$n')\nelse pass")]
    [InlineData("tomo", "‸§n : Int? = 1\nif §n\n    say('$§n')")]
    [InlineData("tom", Main + Shapes + "implementation instance Plant int grow int a by int b { = b; } end;")]
    [InlineData("tom", Main + Shapes + "implementation instance Plant int grow int a §by int b { Any p = self; = [p grow 1 §by 2]; } end;")]
    [InlineData("tom", Main + Shapes + "implementation instance Plant int grow int a §by int b { selector (int grow int §by int); } end;")]
    [InlineData("tom", Main + "implementation class ‸§C: State §C make { = [§C new]; } end; implementation instance §C end;")]
    [InlineData(
        "tom",
        Main + "implementation class C end; implementation instance C { public mutable int §n; }"
        + " void f { [self ‸set_§n [self §n]]; } end;")]
    public void Every_name_of_the_symbol_changes_and_no_namesake(string language, string marked)
    {
        var editing = new Editing(language, marked.Replace("§", ""));

        var (edits, reason) = editing.Rename("Other");

        Assert.Null(reason);
        Assert.Equal(marked.Replace("‸", ""), editing.Compilation.Files[0].Edited(edits, old => "§" + old).Contents);
        Assert.Equal(edits.Select(edit => (edit.Start, edit.End)), editing.References()!.Select(name => (name.Start, name.End)));
    }

    [Theory]
    [InlineData("toc", "#include \"b.toc\"; y := ‸f();", "b.toc", "f ::= fn() int { return 1; }")]
    [InlineData("tomo", "use ./b.tm\n‸f()", "b.tm", "func f()\n    pass")]
    [InlineData("tom", "[B ‸f];", "b.t", "implementation class B void f { } end;")]
    public void It_reaches_other_files(string language, string main, string name, string other)
    {
        var editing = new Editing(language, main, new SourceFile(name, other));

        Assert.Equal([editing.Compilation.Files[0].Name, name], editing.Rename("g").Edits.Select(edit => edit.File));
        Assert.Equal([false, true], editing.References()!.Select(reference => reference.IsDeclaration));
    }

    [Fact]
    public void It_reaches_a_file_that_the_program_does_not_include_yet()
    {
        var editing = new Editing(
            "toc", "#include \"b.toc\"; y := ‸N;", new("b.toc", "N ::= 1;"), new("c.toc", "#include \"b.toc\"; z := N;"));

        Assert.Equal(["main.toc", "b.toc", "c.toc"], editing.Rename("M").Edits.Select(edit => edit.File));
    }

    [Theory]
    [InlineData("toc", "‸x := 1;", "2x", "is not a name")]
    [InlineData("toc", "‸x := 1;", "", "is not a name")]
    [InlineData("toc", "‸x := 1;", "y // z", "is not a name")]
    [InlineData("tomo", "‸x := 1", "a-b", "is not a name")]
    [InlineData("toc", "‸x := 1;", "while", "is a keyword")]
    [InlineData("tomo", "‸x := 1", "func", "is a keyword")]
    [InlineData("tom", "int ‸x;", "self", "is a keyword")]
    [InlineData("toc", "x := ‸1;", "y", "no name here")]
    [InlineData("tomo", "‸say('a')", "tell", "built in")]
    [InlineData("tomo", "func ‸f()\n    pass", "say", "name of a built-in")]
    [InlineData("toc", "‸main ::= fn() {}", "start", "looks for it by that name")]
    [InlineData("tomo", "func ‸f()\n    pass", "main", "a meaning of its own")]
    [InlineData("tomo", "struct V(x:Int)\n    func ‸plus(a,b:V -> V) return a\nv := V(1) + V(2)", "add", "looks for it by that name")]
    [InlineData(
        "tom",
        Main + "implementation class C: State end; implementation instance C id ‸init { = self; } end;", "start", "built in")]
    [InlineData("tom", Main + "implementation class C: State end; implementation instance C id ‸go { = self; } end;", "init", "of its own")]
    [InlineData("tom", Main + "implementation class A void f { } end; implementation class B: A void ‸g { } end;", "f", "override")]
    [InlineData("toc", "‸x := 1; y := 2;", "y", "an error on line 1 of main.toc")]
    [InlineData("toc", "y := 1;\nf ::= fn() int { ‸x := 2;\nreturn x + y; }", "y", "The 'y' on line 3 of main.toc would then mean")]
    [InlineData("tom", "int y = 1; { int ‸x = 2; x += y; }", "y", "would then mean something else")]
    [InlineData("tomo", "func f(‸a=0, b=0)\n    pass\nf(1)", "_a", "another parameter")]
    [InlineData("toc", "‸N ::= 1; #if false { x := N; }", "M", "The 'N' at main.toc:1:27 is in code")]
    [InlineData("toc", "‸N ::= 1; #if false { M ::= 2; }", "M", "The 'M' at")]
    [InlineData("toc", "‸N ::= 1; f ::= fn(t :: Type) int { return N; }", "M", "never checks")]
    [InlineData("toc", "P ::= struct { ‸x : int; } f ::= fn(t ::=, p : t) int { return p.x; }", "y", "never checks")]
    [InlineData("toc", "f ::= fn(‸x : int) {} #if false { f(x = 1); }", "y", "never checks")]
    public void It_refuses_with_the_reason(string language, string marked, string name, string reason)
    {
        var renaming = new Editing(language, marked).Rename(name);

        Assert.Contains(reason, renaming.Reason);
        Assert.Empty(renaming.Edits);
    }

    [Theory]
    [InlineData("toc", "N ::= 1; P ::= struct { x, y : int; } f ::= fn(a : int) { b := a; g ::= fn() {} } #if false { v := 1; }",
        "Constant N, Type P, Field P.x, Field P.y, Function f, Function f.g, Variable v")]
    [InlineData("tomo", "n := 1\nenum E(A(x:Int), B)\n    func f(e:E)\n        y := 1\nfunc g(\n",
        "Variable n, Type E, EnumMember E.A, Field A.x, EnumMember E.B, Method E.f, Function g")]
    [InlineData("tom", "implementation instance C { int n; const K = 1; } void put int a at int b { int c; } end;",
        "Type instance C, Field instance C.n, Constant instance C.K, Method instance C.put at")]
    public void An_outline_has_declarations_and_their_members_but_no_locals(string language, string source, string expected)
    {
        var compilation = new Editing(language, source).Compilation;

        var items = new Outline(compilation.Files[0].Name).Ask(compilation);

        Assert.Equal(
            expected,
            string.Join(", ", items.Select(item => $"{item.Kind} {(item.Parent is { } at ? items[at].Name + "." : "")}{item.Name}")));
        Assert.All(items, item => Assert.True(item.Range.Start <= item.NameRange.Start && item.NameRange.End <= item.Range.End));
    }
}
