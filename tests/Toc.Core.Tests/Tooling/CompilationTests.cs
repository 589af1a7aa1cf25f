using System.Text.Json;
using Toc.Core.Diagnostics;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Semantics;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Tooling;

public class CompilationTests
{
    public static TheoryData<string> Languages => [.. LanguageRegistry.All.Select(language => language.Name)];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Steps_and_questions_give_the_same_in_any_order(string name)
    {
        var language = LanguageRegistry.Find(name)!;
        Func<Compilation, object?>[] steps =
        [
            compilation => (compilation.Analysis.Status, compilation.Analysis.Diagnostics.Count).ToString(),
            compilation => new AstListing().Ask(compilation),
            compilation => new HintListing().Ask(compilation),
            compilation => new IrListing().Ask(compilation),
            compilation => compilation.Build().Status,
            compilation => compilation.Run([]).ExitCode,
        ];
        List<string> Take(IEnumerable<Func<Compilation, object?>> order)
        {
            var compilation = new Editing(name, language.WarmUpProgram).Compilation;
            return [.. order.Select(step => JsonSerializer.Serialize(step(compilation)))];
        }

        Assert.Equal(Take(steps), Take(Enumerable.Reverse(steps)).AsEnumerable().Reverse());
    }

    [Fact]
    public void A_failed_run_changes_no_earlier_result()
    {
        var compilation = new Editing("tomo", "fail('no')").Compilation;
        var (analysis, build) = (compilation.Analysis, compilation.Build());

        Assert.Equal(Status.RuntimeError, compilation.Run([]).Status);
        Assert.All([analysis, build, compilation.Analysis, compilation.Build()], step => Assert.Empty(step.Diagnostics));
    }

    [Fact]
    public void A_listing_optimises_only_what_it_shows_and_a_run_nothing_that_was_built()
    {
        int passes = 0;
        var counting = Outcome.Optimized with { Passes = [Pass.All[0] with { Run = (_, _) => ++passes < 0 }, .. Pass.All] };
        var compilation = new Compilation(LanguageRegistry.Find("tomo")!, [new("main.tm", "say('a')")], new MemoryConsole(), counting);
        Inquiry.Into(compilation, [new IrListing()], Depth.Source);
        int forListing = passes;
        Assert.Same(compilation.Build(), compilation.Build());
        int forBuild = passes - forListing;

        Assert.InRange(forListing, 1, forBuild - 1);
        Assert.Equal((0, forListing + forBuild), (compilation.Run([]).ExitCode, passes));
    }

    [Theory]
    [InlineData("toc", "f ::= fn(t ::=, ‸x : t) t { return x + x; } a := f(1); b := f(1.5); x := 1;", 3)]
    [InlineData("tomo", "‸x := 1\nf := func() x + 1\nfunc g(x:Int -> Int) return x\nsay('$x')", 3)]
    [InlineData("tom", "int ‸x = 1; { int x; x = 2; } x += 1;", 2)]
    public void A_symbol_is_one_across_instances_and_closures_and_apart_from_its_namesakes(string language, string marked, int names)
    {
        var editing = new Editing(language, marked);

        var family = NameFamily.At(editing.Analysis, editing.Analysis.Files[0], editing.Offset)!;

        Assert.Single(family.Declarations);
        Assert.Equal(Enumerable.Repeat("x", names), family.Names.Select(name => name.Text));
    }

    [Fact]
    public void A_listing_is_given_up_while_it_is_made_and_the_rest_is_still_answered()
    {
        // Every line of the IR names its file, so a long name takes the place of many lines.
        string source = "f ::= fn(n :: int) int { return n; } main ::= fn() { s := 0; for i ::= 1..20 { s += f(i); } }";
        var compilation = new Compilation(
            LanguageRegistry.Find("toc")!, [new(new('m', 1 << 20), source)], new MemoryConsole(), Outcome.Optimized);

        var (result, answered, tooLarge) = Inquiry.Into(compilation, [new IrListing(), new HintListing()], Depth.Analysis);

        Assert.Equal(Status.Ok, result.Status);
        Assert.IsType<HintListing>(Assert.Single(answered));
        Assert.IsType<IrListing>(Assert.Single(tooLarge));
    }
}
