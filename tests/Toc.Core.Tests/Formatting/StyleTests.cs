namespace Toc.Core.Tests.Formatting;

public class StyleTests
{
    [Theory]
    [InlineData("x : : =1+2*-y ;", "x ::= 1 + 2 * -y;")]
    [InlineData("f::=fn( t::=,a,b:[ ]t,r:.. )&t{return &a [ 1 : ] [0];}", "f ::= fn(t ::=, a, b : []t, r : ..) &t { return &a[1:][0]; }")]
    [InlineData("x:=(c as#C int)-(p as& &u8 as int)- -1;y:=- -x;", "x := (c as #C int) - (p as & &u8 as int) - -1;\ny := - -x;")]
    [InlineData("for i:=9,-3 ,, 0{f(a=0x1F);}for j:=1 ..{}", "for i := 9, -3,,0 { f(a = 0x1F); }\nfor j := 1.. {}")]
    [InlineData("if a{b;}\nelse{c;d;}", "if a {\n    b;\n} else {\n    c;\n    d;\n}")]
    [InlineData("f(§§,§§,-§);", "f(\n    §§,\n    §§,\n    -§\n);")]
    [InlineData("§(§§,§§);", "§(\n    §§, §§\n);")]
    [InlineData("x:=§§&&§§&&§==1;", "x := §§ && §§ &&\n    § == 1;")]
    [InlineData("if §§§||§§§{a;}else{/* b */}", "if §§§ ||\n        §§§ {\n    a;\n} else {\n    /* b */\n}")]
    [InlineData("f(1,fn(){a;b;});", "f(1, fn() {\n    a;\n    b;\n});")]
    [InlineData("#export\nx::=\"a\n  b\";", "#export x ::= \"a\n  b\";")]
    [InlineData("{\n  a:=1;b:=2; #no_warn\n}", "{\n    a := 1; b := 2; #no_warn\n}")]
    [InlineData(
        "\n\n// a\n\n\n\nx:=1;// b\nlong:=2;   // c\n{\ny;\n// d\n}\n\n",
        "// a\n\nx := 1;    // b\nlong := 2; // c\n{\n    y;\n    // d\n}")]
    [InlineData("f( /* a */ 1/* b */,2+ // c\n3);", "f(/* a */ 1 /* b */, 2 + // c\n    3);")]
    public void Toc(string source, string expected) => Formats.AssertGives("toc", source, expected);

    [Theory]
    [InlineData(
        "func f (a , b : Int = 0->[ Int ] ; cached)\n\treturn [ a*b,2 ^ a ]",
        "func f(a,b:Int=0 -> [Int]; cached)\n    return [a * b, 2^a]")]
    [InlineData("x:{ Text : Int = 0 }={ \"a\" : 1 ; default = 0 }", "x : {Text:Int=0} = {\"a\": 1; default=0}")]
    [InlineData("if ok  (1)\nif ok  [1]\nx:=a-1 - - 2", "if ok (1)\nif ok [1]\nx := a - 1 - - 2")]
    [InlineData("x:=[ ./a , ( ./b ) , ./c .d() , 5 .e , ( .5 ) ]", "x := [./a, ( ./b), ./c .d(), 5 .e, ( .5)]")]
    [InlineData("x:=( _max_.a:xs )\n>>\"$( a+b )\"~colorized", "x := (_max_.a: xs)\n>> \"$( a+b )\"~colorized")]
    [InlineData("x := [1\n  2, 3]", "x := [\n    1\n    2, 3\n]")]
    [InlineData("x := f(\n\"\n    a\n      b\n\n\")", "x := f(\n    \"\n        a\n          b\n\n    \"\n)")]
    [InlineData("do\n\tx := \"\n\t\ta\n\t\t\tb\n\t\"", "do\n    x := \"\n        a\n        \tb\n    \"")]
    [InlineData("x := if §§ then §§ else §", "x := if §§ then\n    §§\nelse\n    §")]
    [InlineData("if §§§ and §§§\n    a\nelse b", "if §§§ and\n    §§§\n        a\nelse b")]
    [InlineData("x := a.b(§§).c(§§).d(§)", "x := a.b(§§)\n    .c(§§)\n    .d(§)")]
    [InlineData("x := [§§ for y in §§ if §]", "x := [\n    §§\n    for y in §§\n    if §\n]")]
    [InlineData("assert §§§, §§§\na,b,c=1,\n 2,\n  3", "assert §§§,\n    §§§\na, b, c = 1,\n    2,\n        3")]
    [InlineData("f(1, func()\n    a)", "f(1, func()\n    a\n)")]
    [InlineData("do\n\tif a\n\t\tb\n\t\t# c\n\t# d\n# e\nf", "do\n    if a\n        b\n        # c\n    # d\n# e\nf")]
    public void Tomo(string source, string expected) => Formats.AssertGives("tomo", source, expected);

    [Theory]
    [InlineData("int a-b=a -b,c=- -a-b- 1;a ++;", "int a-b = a - b, c = - -a-b - 1;\na++;")]
    [InlineData("[ [ out print(a [1],int(b)) ] x : 1 : 2 ];", "[[out print (a[1], int (b))] x: 1 : 2];")]
    [InlineData("if(a){b;c}else if(d)e;else{}", "if (a)\n{\n    b;\n    c\n}\nelse if (d)\n    e;\nelse\n{\n}")]
    [InlineData("for(;;)if(a)break;\nx=catch(t){a;b};", "for (;;) if (a) break;\nx = catch (t) { a; b };")]
    [InlineData("[§ a §§ b §§ c §];", "[§ a §§\n    b §§ c §];")]
    [InlineData("x=§§?§§:§;", "x = §§\n    ? §§\n    : §;")]
    [InlineData(
        "implementation class A:B,C{int x;}<doc> d </doc>int f int n pre n>0{=n;}void g{}end;",
        "implementation class A: B, C\n{\n    int x;\n}\n<doc> d </doc> int f int n\n    pre n > 0\n{\n    = n;\n}\nvoid g {}\nend;")]
    public void Tom(string source, string expected) => Formats.AssertGives("tom", source, expected);

    [Theory]
    [InlineData(100, 1)]
    [InlineData(101, 4)]
    public void A_line_may_have_100_columns(int columns, int lines) =>
        Assert.Equal(lines, Formats.Of("toc", $"f(a, {new string('b', columns - 7)});").Text.Count(character => character == '\n'));

    [Fact]
    public void Rows_of_a_table_stay_until_one_overflows() => Formats.AssertGives(
        "tomo", "x := [\n1, 2,\n§§, §§, §,\n3, 4,\n5]", "x := [\n    1, 2,\n    §§, §§,\n    §, 3, 4, 5\n]");
}
