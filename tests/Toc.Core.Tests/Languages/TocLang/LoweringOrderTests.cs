using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang;
using Toc.Core.Runtime;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Languages.TocLang;

/// <summary>toc lowers functions while it is still binding others. What they do must not depend on when that happens.</summary>
public class LoweringOrderTests
{
    private const string UsedWhileCompiling = """
        at ::= fn(xs : []int, i : int) int { return xs[i]; }
        tail ::= fn(xs : []int, i : int) int { return xs[i:].len; }
        probe ::= fn() int { a : [3]int; a[1] = 7; return at(a[:], 1) + tail(a[:], 3); }

        """;

    [Theory]
    [InlineData("s.len = -1; at(s, 5);")]
    [InlineData("s.len -= 4; tail(s, 5);")]
    [InlineData("n := &s.len; *n = -1; at(s, 5);")]
    [InlineData("s.len, a[0] = -1, 0; at(s, 5);")]
    public void A_negative_length_is_caught_in_a_function_that_has_already_run(string misuse)
    {
        string program = UsedWhileCompiling + $"K ::= probe(); main ::= fn() {{ a : [3]int; s := a[:]; {misuse} }}";

        var atRunTime = TocCheck.Run(program);
        var whileCompiling = TocCheck.Run(program + " main();");

        Assert.Equal((Status.RuntimeError, Status.CompileError), (atRunTime.Status, whileCompiling.Status));
        Assert.All([atRunTime, whileCompiling], outcome => Assert.StartsWith("xs[i", Assert.Single(outcome.Errors).Span.Text));
    }

    [Fact]
    public void A_function_that_has_run_while_compiling_keeps_the_plain_bounds_check()
    {
        string[] lowered = LoweredAt("K ::= probe();");

        Assert.Equal(LoweredAt("K ::= 7;"), lowered);
        Assert.DoesNotContain(lowered, line => line.StartsWith("branch", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("p = p + 1;")]
    [InlineData("p += 1;")]
    public void A_pointer_cannot_step_over_a_struct_whose_size_is_being_computed(string step)
    {
        var outcome = TocCheck.Run($$"""
            stride ::= fn() int { p : &S; {{step}} return 8; }
            K ::= stride();
            S ::= struct { a : [stride()]int; }
            main ::= fn() { s : S; }
            """);

        Assert.Equal(Status.CompileError, outcome.Status);
        Assert.Contains("itself", Assert.Single(outcome.Errors).Message, StringComparison.Ordinal);
    }

    private static string[] LoweredAt(string constant)
    {
        string source = UsedWhileCompiling + constant + " main ::= fn() { probe(); }";
        var compilation = new Compilation(new TocLanguage(), [new("main.toc", source)], new MemoryConsole(), TocCheck.Optimized);
        var at = new IrListing().Ask(compilation)![0].Functions!.Single(function => function.Name == "at");
        return [.. at.Blocks.SelectMany(block => block.Lines).Select(line => line.Text)];
    }
}
