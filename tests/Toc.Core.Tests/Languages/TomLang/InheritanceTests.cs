namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>What a class inherits is worked out from its direct superclasses alone, which must lose nothing that lies further up.</summary>
public class InheritanceTests
{
    [Fact]
    public void An_override_that_the_sender_cannot_see_hides_nothing() => Assert.Equal("2", TomProgram.Output(
        "[out print [[C new] v]];",
        """
        implementation instance A: State int v { = 1; } end;
        implementation instance B: A private int v { = 2; } end;
        implementation instance C: B end;
        """));

    [Fact]
    public void A_private_variable_hides_nothing_from_heirs() => Assert.Equal("7", TomProgram.Output(
        "[out print [[C new] v]];",
        """
        implementation instance A: State { int n; } id (self) init { n = 7; } end;
        implementation instance B: A { private int n; } end;
        implementation instance C: B int v { = n; } end;
        """));

    [Fact]
    public void A_deferred_method_may_be_implemented_on_another_branch() => Assert.Equal("3", TomProgram.Output(
        "[out print [[C new] v]];",
        """
        implementation instance A deferred int v; end;
        implementation instance B: State int v { = 3; } end;
        implementation instance C: A, B end;
        """));

    [Fact]
    public void A_long_chain_keeps_its_overloads_and_its_kinds()
    {
        var heirs = Enumerable.Range(1, 150).Select(i => $"implementation instance C{i}: C{i - 1} int v {{ = [super v] + 1; }} end;");

        Assert.Equal("150 5 TRUE FALSE", TomProgram.Output(
            "C150 c = [C150 new]; [out print ([c v], ' ', [c v 5], ' ', [c isKindOf C70], ' ', [[C69 new] isKindOf C70])];",
            "implementation instance C0: State int v { = 0; } int v int n { = n; } end;" + string.Concat(heirs)));
    }

    [Fact]
    public void An_Any_takes_the_defaults_of_the_first_of_many_like_declarations() => Assert.Equal("13", TomProgram.Output(
        "[out print [Any ([C3 new]) add 1 to 2]];",
        string.Concat(Enumerable.Range(1, 4).Select(i =>
            $"implementation instance C{i}: State int add int a by int k = {(i == 1 ? 10 : 20)} to int b {{ = a + k + b; }} end;"))));
}
