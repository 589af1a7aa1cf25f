using System.Text.RegularExpressions;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>Each source marks with « and » exactly what must be reported, so any follow-on error fails the test.</summary>
public partial class DiagnosticTests
{
    private const string Main = "\nimplementation class Main int main Array argv {} end;";

    [Theory]
    [InlineData("«1.5f» + 1", "malformed-number")]
    [InlineData("«0x»", "malformed-number")]
    [InlineData("«0xffffffffffffffff»", "constant-too-large")]
    [InlineData("byte b = '«\\400»';", "bad-escape")]
    [InlineData("«'é'»", "not-one-byte", "hold 2")]
    [InlineData("String s = «\"open;»\n[s length]", "unclosed")]
    [InlineData("1; «/*» open", "unclosed")]
    [InlineData("«<doc>» open", "unclosed")]
    [InlineData("int x =«\u00a0»1; x", "unexpected-character", "no-break space")]
    [InlineData("int x = 1«»\n[out print x];", "expected-token", "';'")]
    [InlineData("[out print (1, 2«]»; [out nl];", "expected-token", "')'")]
    [InlineData("int «end» = 1;", "expected-token", "reserved")]
    [InlineData("for («int i = 0»; i < 3; i++) [out print i];", "declaration-in-for", "declare 'i' first")]
    [InlineData("int i, j; for (; i < 3; i++«,» j++) {}", "no-such-construct", "comma")]
    [InlineData("int x = «(int)» 2.5; x", "no-such-construct", "int (x)")]
    [InlineData("«argv.length»", "no-such-construct", "[object member]")]
    [InlineData("«switch» (1) { case 1: 2; }", "no-such-construct")]
    [InlineData("while (FALSE)«;»", "empty-body")]
    [InlineData("do 1 while (FALSE) «+» 2", "operator-after-closer")]
    [InlineData("«<c> puts(); </c>» 1", "not-available", "Inline C")]
    [InlineData("selector («\"length\"»)", "not-available")]
    [InlineData("1;\n«int» twice int n { = 2 * n; }", "definition-in-script")]
    [InlineData("int total; «totl» + 1", "undeclared-name", "'total'")]
    [InlineData("int a, b; «a-b»", "undeclared-name", "'a - b'")]
    [InlineData("«true»", "undeclared-name", "'TRUE'")]
    [InlineData("«Strng» s = \"a\"; [s length] + 1", "unknown-class", "'String'")]
    [InlineData("«File» f;", "unknown-class")]
    [InlineData("«StandardOutput»", "undeclared-name")]
    [InlineData("[[out «prnt» 1] nl]", "unknown-method", "'print'")]
    [InlineData("[MutableSet «add» \"x\"]", "unknown-method", "instance method")]
    [InlineData("[Top (out) «hash»]", "unknown-method")]
    [InlineData("[«1» hash]", "not-an-object")]
    [InlineData("[out «print 1 radix:» 2]", "parts-do-not-fit", "base: int b")]
    [InlineData("[[MutableIntArray new] «add» 2.5]", "no-overload-fits", "'void add int x'")]
    [InlineData("[\"a\" substring «1»]", "type-mismatch", "(int, int)")]
    [InlineData("byte b = «65»;", "type-mismatch", "byte (...)")]
    [InlineData("int i; while (TRUE) { if (i > 0) break «1L»; i }", "type-mismatch")]
    [InlineData("\"a\" «+» \"b\"", "bad-operand", "MutableByteString")]
    [InlineData("(1, 2) «==» (1, 2, 3)", "bad-operand")]
    [InlineData("«!»(1, 2)", "bad-operand")]
    [InlineData("«(int, int) ((1, 2))»", "bad-cast")]
    [InlineData("(1, «void»)", "bad-tuple-element")]
    [InlineData("«self» = nil;", "not-assignable")]
    [InlineData("«TRUE» = FALSE;", "not-assignable")]
    [InlineData("int a, b; «(a, b)» += (1, 2);", "not-assignable")]
    [InlineData("int a; (a, «argv[0]») = (1, nil);", "not-assignable")]
    [InlineData("«class (class (State))» k;", "no-such-side", "meta")]
    [InlineData("for (;;) unwind («break») 1;", "jump-outside-loop", "cleanup")]
    [InlineData("while ({ «continue»; TRUE }) {}", "jump-outside-loop")]
    [InlineData("unwind («return») 1;", "misplaced-return")]
    [InlineData("implementation class «Idle» end;", "no-main")]
    [InlineData("implementation instance Idle int «main» Array argv {} end;", "no-main")]
    [InlineData("implementation class A int main Array argv {} end; implementation class B int «main» Array argv {} end;", "second-main")]
    public void Code_is_rejected(string source, string code, string mention = "") => Check(source, code, mention);

    [Theory]
    [InlineData("«interface» class A end;", "not-available")]
    [InlineData("implementation class A «extern» int f; end;", "not-available")]
    [InlineData("implementation class A «static» int f {} end;", "misplaced-qualifier")]
    [InlineData("implementation class A { int x = «1»; } end;", "variable-initialiser")]
    [InlineData("implementation class A int f «(»int a, int b) { = a + b; } int g { = f (1, 2); } end;", "no-such-construct")]
    [InlineData("implementation class A\nvoid f\n{\n  if (TRUE) «{»\nvoid g { [self f]; }\nend;", "unclosed")]
    [InlineData("implementation class A end; implementation class «A» end;", "side-defined-twice")]
    [InlineData("implementation class A: «Stat» void f { [self new]; missing; } end;", "unknown-class", "'State'")]
    [InlineData("implementation class A: «String» end;", "sealed-library-class")]
    [InlineData("implementation class Comparable extension X: «Condition» end;", "sealed-library-class")]
    [InlineData("implementation class A: «instance (State)» end;", "behaviour-has-variables")]
    [InlineData("implementation instance All extension X { int «n»; } end;", "behaviour-has-variables")]
    [InlineData("implementation class A: «A» end;", "circular-inheritance")]
    [InlineData("implementation class A: «posing State» end;", "bad-posing")]
    [InlineData("implementation class A end; implementation class P: posing A end; implementation class Q: «posing A» end;", "bad-posing")]
    [InlineData("implementation class A { int x; const «x» = 1; } end;", "redeclared-name")]
    [InlineData("implementation class A { redeclare String «x»; } end;", "nothing-to-redeclare")]
    [InlineData("implementation class A { const «X» = Y; const Y = X; } end;", "circular-constant")]
    [InlineData("implementation class A { int v; const X = 1 + «v»; } end;", "not-constant")]
    [InlineData("implementation class A { const X = «1 / 0»; } int f { = X; } end;", "division-by-zero")]
    [InlineData("implementation class A void f int a b: All o = «[State new]» {} end;", "not-constant")]
    [InlineData("implementation class A void f int a = «1» {} end;", "optional-first-part")]
    [InlineData("implementation class A void «f»; end;", "missing-body")]
    [InlineData("implementation class A deferred void «f» {} end;", "unwanted-body")]
    [InlineData("implementation class A «dynamic» f {} end;", "dynamic-result")]
    [InlineData("implementation class A void f dynamic d { [[stdio out] print («d», 1)]; } end;", "dynamic-misused")]
    [InlineData("implementation class A void f «void» v {} end;", "bad-variable-type")]
    [InlineData("implementation class A void f (int, int) «pair» {} end;", "names-do-not-fit")]
    [InlineData("implementation class A id (self) f { «= nil»; } end;", "result-is-self")]
    [InlineData("implementation class A void f { = «1»; } end;", "type-mismatch")]
    [InlineData("implementation class A void f pre «1» {} end;", "type-mismatch")]
    [InlineData("implementation class A int f { «1 + 2» } end;", "value-is-not-result")]
    [InlineData("implementation class A void f { [«out» nl]; } end;", "undeclared-name", "[stdio out]")]
    [InlineData("implementation class A int f { = «n»; } end; implementation instance A { int n; } end;", "inaccessible-variable")]
    [InlineData("implementation instance A: State void f { «isa» = nil; } end;", "not-assignable")]
    [InlineData("implementation class A protected void f {} end; implementation class B void g { [A «f»]; } end;", "inaccessible-method")]
    [InlineData("implementation instance A: Comparable int compare id o { = [super «compare» o]; } end;", "no-super-method")]
    [InlineData("implementation instance A: Condition void f { [super («State») init]; } end;", "not-a-superclass")]
    public void Declarations_are_rejected(string source, string code, string mention = "") => Check(source + Main, code, mention);

    [Fact]
    public void Independent_errors_are_all_reported() =>
        Check(
            "int a = «TRUE»;\n[out print «;»\nString s = «1»;\n[s «size»] + «b»;",
            "type-mismatch expected-token type-mismatch unknown-method undeclared-name",
            "");

    [Fact]
    public void A_clash_points_at_the_earlier_declaration()
    {
        var error = Assert.Single(TomProgram.Run("int n;\nint n;").Errors);
        Assert.Equal((2, 1), (error.Span.Line, Assert.Single(error.Related).Span.Line));
    }

    private static void Check(string marked, string codes, string mention)
    {
        var expected = Mark().Matches(marked).Select((mark, i) => (Start: mark.Index - (2 * i), Text: mark.Groups[1].Value));
        var diagnostics = Outcome.Of("tom", Mark().Replace(marked, "$1")).Diagnostics;
        Assert.Equal(codes, string.Join(' ', diagnostics.Select(diagnostic => diagnostic.Code)));
        Assert.Equal(expected, diagnostics.Select(diagnostic => (diagnostic.Span.Start, diagnostic.Span.Text)));
        Assert.Contains(mention, diagnostics[0].Message);
    }

    [GeneratedRegex("«(.*?)»")]
    private static partial Regex Mark();
}
