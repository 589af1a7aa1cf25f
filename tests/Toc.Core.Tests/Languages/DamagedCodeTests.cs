using Toc.Core.Diagnostics;
using Toc.Core.Tests.Tooling;

namespace Toc.Core.Tests.Languages;

/// <summary>A syntax error is reported alone, and nothing that it may have spoilt is run.</summary>
public class DamagedCodeTests
{
    private const string Prelude = """
        #include "std/io.toc";
        loud ::= fn() int { puts("ran"); return 1; }

        """;

    [Theory]
    [InlineData("main ::= fn() { if true { } } while loud() == 0 { } }")]
    [InlineData("main ::= fn() { if true { } } x := loud(); }")]
    [InlineData("main ::= fn() { if true { } } K ::= loud(); }")]
    [InlineData("main ::= fn() { if true { } } #if loud() == 1 { } }")]
    [InlineData("f ::= fn() n := 0 { while n < loud() { n = 1; } } n += 1; } K ::= f();")]
    [InlineData("main ::= fn() loud(); }")]
    [InlineData("n := 0; n = 5 5; if n != 5 { loud(); }")]
    [InlineData("n := 0; n = 5 5; f ::= fn() int { return n + loud(); } K ::= f();")]
    [InlineData("f ::= fn() int { loud(); x := ; return 1; } K ::= f();")]
    [InlineData("K ::= loud() + ;")]
    public void Toc_runs_nothing_that_is_damaged(string source)
    {
        var outcome = Outcome.Of("toc", Prelude + source);

        Assert.Equal((Status.CompileError, ""), (outcome.Status, outcome.Stdout));
    }

    [Theory]
    [InlineData("x := ;\n", "")]
    [InlineData("", "main ::= fn() { x := ; }")]
    [InlineData("", "main ::= fn() { if true {")]
    [InlineData("f ::= fn() { } }\n", "")]
    public void An_intact_constant_is_still_computed_for_the_editor(string before, string after)
    {
        var editing = new Editing("toc", $"{before}fact ::= fn(n : int) r := 1 {{ for i := 2..n {{ r *= i; }} }} ‸K ::= fact(5);\n{after}");

        Assert.Equal("K :: int = 120", editing.Hover()?.Detail);
    }

    [Theory]
    [InlineData("toc", "main ::= fn() {\nx := gone + ;\nlost();\n}")]
    [InlineData("tomo", "func main()\n    x := gone +* 1\n    lost()\n")]
    [InlineData("tom", "int x = 1;\nx = gone + ;\nlost;\n")]
    public void Only_what_is_outside_the_damage_is_reported(string language, string source)
    {
        var undeclared = Outcome.Of(language, source).Errors.Where(error => error.Code == "undeclared-name");

        Assert.Equal(["lost"], undeclared.Select(error => error.Span.Text));
    }

    [Theory]
    [InlineData("toc", "value := 0;", "a§ := valeu;")]
    [InlineData("tomo", "value := 0", "a§ := valeu")]
    [InlineData("tom", "int value;", "int a§ = valeu;")]
    public void Only_the_first_hundred_errors_get_a_spelling(string language, string declaration, string line)
    {
        var lines = Enumerable.Range(0, 120).Select(i => line.Replace("§", $"{i}", StringComparison.Ordinal));

        var errors = Outcome.Of(language, string.Join('\n', lines.Prepend(declaration))).Errors.ToList();

        Assert.Equal((120, 100), (errors.Count, errors.Count(error => error.Message.EndsWith("'value'?", StringComparison.Ordinal))));
    }
}
