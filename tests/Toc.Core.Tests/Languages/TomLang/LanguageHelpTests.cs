using Toc.Core.Tests.Tooling;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>The caret is at the ‸ of a script, beside a file of classes that has a syntax error of its own.</summary>
public class LanguageHelpTests
{
    private const string Classes = """
        <doc> Adds
              things up. </doc>
        implementation class Tally: State { const STEP = 2 * 4; }
        void broken { [self ; }
        end;
        implementation instance Tally { public int total; private int secret; }
        <doc> Adds an amount. </doc>
        void add int amount times: int n = 1 into All log { total += amount * n * STEP; }
        private void hidden {}
        end;
        """;

    [Theory]
    [InlineData("long co‸unt;", "long count", null)]
    [InlineData("Ta‸lly t;", "class Tally: State", "Adds things up.")]
    [InlineData("INT_M‸AX", "const INT_MAX = 2147483647 : int", "The greatest int.")]
    [InlineData(
        "[[Tally new] add 1 in‸to nil]",
        "void add int amount times: int n = 1 into All log  // instance method of Tally",
        "Adds an amount.")]
    [InlineData("byte b = [in re‸ad];", "byte read  // instance method of InputStream", "The next byte. Raises stream-eos at the end.")]
    [InlineData("1 ‸* 2.5", "float", null)]
    [InlineData("bind ((error, cond‸ition)) {}", "Condition condition", null)]
    [InlineData("int n; [out print (n‸, ];", "int n", null)]
    public void Hover_shows(string script, string detail, string? documentation)
    {
        var hover = Ask(script).Hover();
        Assert.Equal((detail, documentation), (hover?.Detail, hover?.Documentation));
    }

    [Theory]
    [InlineData("[[Tally new] ‸]", "add total copy equal", "hidden secret new while")]
    [InlineData("[Tally n‸", "new alloc", "add")]
    [InlineData("[\"text\" ‸\nint next = 1;", "substring length at", "add next")]
    [InlineData("[[Tally new] add 1 ‸]", "times: into", "add total")]
    [InlineData("[[Tally new] add 1 times: 2 ‸]", "into", "times:")]
    [InlineData(
        "int before; { int inside; } [out print ‸]; int after;",
        "before out argv TRUE Tally String while",
        "inside after print StandardOutput")]
    [InlineData("int n; if (n > 0) { String s; ‸", "n s", "total")]
    public void Completion_offers(string script, string offered, string withheld)
    {
        var names = Ask(script).Complete().ToHashSet();
        Assert.Empty(offered.Split(' ').Except(names));
        Assert.Empty(withheld.Split(' ').Intersect(names));
    }

    [Theory]
    [InlineData("[[Tally new] add ‸", "add int amount")]
    [InlineData("[[Tally new] add 1 into n‸il]", "into All log")]
    [InlineData("[out print 255 base: ‸16]", "base: int b")]
    [InlineData("isKindOf (‸", "isKindOf All aClass")]
    public void Signature_help_marks_the_part_at_the_caret(string script, string part)
    {
        var help = Ask(script).SignatureHelp();
        Assert.Equal(part, help!.Signatures[0].Parameters[help.ActiveParameter]);
    }

    [Theory]
    [InlineData("[[Tally new] to‸tal]", "other.t:6:44")]
    [InlineData("Tal‸ly t;", "other.t:3:22")]
    [InlineData("int x; { int x; x‸ }", "main.t:1:14")]
    [InlineData("[out n‸l]", null)]
    public void Definition_leads_to(string script, string? place) =>
        Assert.Equal(place, Ask(script).Definition()?.ToString());

    [Fact]
    public void A_constant_has_hints_for_its_type_and_value() =>
        Assert.Equal(["STEP: int", "2 * 4= 8"], Ask("‸").Hints().Select(hint => hint.Anchor.Text + hint.Label));

    private static Editing Ask(string script) => new("tom", script, new SourceFile("other.t", Classes));
}
