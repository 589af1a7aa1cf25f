using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomoLang;
using Toc.Core.Languages.TomoLang.Binding;

namespace Toc.Core.Tests.Languages.TomoLang;

/// <summary>Programs of an extreme shape get a result or a diagnostic.</summary>
public class LimitTests
{
    [Theory]
    [InlineData("x := ", "(", "1", ")")]
    [InlineData("x := ", "[", "1", "]")]
    [InlineData("x := ", "not ", "yes", "")]
    [InlineData("x := ", "@", "1", "")]
    [InlineData("x := ", "'$(", "1", ")'")]
    [InlineData("x := ", "func() ", "1", "")]
    [InlineData("x : ", "[", "Int", "]")]
    [InlineData("", "if yes then ", "pass", "")]
    [InlineData("", ">> ", "1", "")]
    public void Nesting_is_limited(string start, string opening, string middle, string closing)
    {
        string Nested(int depth) => start + Repeat(opening, depth) + middle + Repeat(closing, depth);

        var fits = new MarkedSource(Nested(490));
        Assert.Empty(fits.Analysis.Diagnostics);
        Assert.Equal("nested-too-deeply", Assert.Single(Outcome.Of("tomo", Nested(20_000)).Errors).Code);
    }

    [Theory]
    [InlineData("n := 0", " + 1", "\nsay('$n')", "1000\n")]
    [InlineData("n := 0\nif n == 1 then pass", "\nelse if n == 2 then pass", "\nelse say('last')", "last\n")]
    [InlineData("say('a'", ".upper()", ")", "A\n")]
    public void A_long_chain_is_not_nesting(string start, string link, string end, string output)
    {
        Assert.Equal(output, Outcome.Of("tomo", start + Repeat(link, 1000) + end, Outcome.Unoptimized).Stdout);
        var longer = new MarkedSource(start + Repeat(link, 10_000) + end);
        Assert.All(longer.Analysis.Diagnostics, diagnostic => Assert.Contains(diagnostic.Code, (string[])["too-complex", "time-limit"]));
    }

    [Theory]
    [InlineData("t0 := 1\n", "t# := {t<: t<}\n", 8, 60)]
    [InlineData("struct S0(n:Int)\n", "struct S#(a,b:S<)\n", 11, 12)]
    [InlineData("struct S0(n:Int)\n", "struct S#(a:S<)\n", TypeLimits.MaxInlineDepth - 1, TypeLimits.MaxInlineDepth)]
    public void Types_that_grow_with_every_line_are_limited(string first, string line, int fitting, int excessive)
    {
        string Lines(int count) =>
            first + string.Concat(Enumerable.Range(1, count).Select(i => line.Replace("#", $"{i}").Replace("<", $"{i - 1}")));

        Assert.Equal(Status.Ok, Outcome.Of("tomo", Lines(fitting)).Status);
        Assert.Equal("type-too-large", Assert.Single(Outcome.Of("tomo", Lines(excessive)).Errors).Code);
    }

    [Fact]
    public void The_warm_up_program_runs() =>
        Assert.StartsWith("ADA has 26\n", Outcome.Of("tomo", new TomoLanguage().WarmUpProgram).Stdout);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
