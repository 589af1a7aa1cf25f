using System.Text.Json;
using System.Text.RegularExpressions;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Corpus;

public partial class PrecedentTests
{
    private const string Chain = """
        leaf ::= fn(n : int) int { return n + 1; }
        middle ::= fn(n : int) int { return leaf(n) * 2; }
        apart ::= fn(n : int) int { x := n; return x - 3; }
        main ::= fn() { middle(1); }
        """;

    // An edit can make compile-time code loop.
    private static readonly CompileOptions Options =
        new() { Limits = Outcome.Optimized.Limits with { SharedEvaluation = new(TimeSpan.FromMilliseconds(300), 16 << 20) } };

    private static readonly int Stride =
        int.TryParse(Environment.GetEnvironmentVariable("TOC_PRECEDENT_STRIDE"), out int asked) ? asked : 6;

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void A_listing_is_the_same_whatever_was_listed_before(string language)
    {
        int compared = 0;
        foreach (var (index, name) in ConformanceCase.Names().Where(name => name.StartsWith(language + "/", StringComparison.Ordinal))
            .Index().Where(one => one.Index % Stride == 0))
        {
            var (test, random) = (ConformanceCase.Load(name), new Random(index));
            var files = test.Sources();
            IReadOnlyList<Precedent> precedents = [];
            for (int edit = 0; edit < 4; edit++)
            {
                var question = new IrListing { Stages = ["lowered", IrListing.StageNames[random.Next(IrListing.StageNames.Count)]] };
                var options = Options with { Skip = edit == 3 ? [Pass.All[random.Next(Pass.All.Count)].Name] : [] };
                var listed = List(test.FrontEnd(), files, question with { Precedents = precedents }, options);
                if (listed.Answer is not null && List(test.FrontEnd(), files, question, options).Answer is { } fresh)
                {
                    Assert.True(JsonSerializer.Serialize(fresh) == JsonSerializer.Serialize(listed.Answer), $"{name}:\n{files[0].Text}");
                    compared++;
                }

                precedents = listed.Precedents!;
                files[0] = new(files[0].Name, Edited(files[0].Text, random));
            }
        }

        Assert.True(compared > 30, $"Only {compared} listings were compared.");
    }

    [Theory]
    [InlineData("n + 1", "n + 2", "leaf main middle")]
    [InlineData("* 2", "* 3", "main middle")]
    [InlineData("x - 3", "x - 4", "apart")]
    [InlineData("leaf ::=", "// A comment moves all that follows.\n\nleaf ::=", "")]
    public void Only_what_reaches_an_edit_is_optimised_again(string before, string after, string expected)
    {
        var (toc, question) = (LanguageRegistry.Find("toc")!, new IrListing { Stages = ["lowered"], Precedents = [] });
        var precedents = List(toc, [new("main.toc", Chain)], question, Options).Precedents!;

        // What is taken from these shows as changed by no pass.
        Precedent[] marked =
            [.. precedents.Select(one => one with { Summary = one.Summary is { } known ? known with { ChangedBy = 0 } : null })];
        SourceFile edited = new("main.toc", Chain.Replace(before, after, StringComparison.Ordinal));
        var stages = List(toc, [edited], question with { Precedents = marked }, Options).Answer!;

        Assert.Equal(expected, string.Join(' ', stages.SkipLast(1).SelectMany(stage => stage.Changed).Distinct().Order()));
    }

    private static IrListing List(ILanguage language, IReadOnlyList<SourceFile> files, IrListing question, CompileOptions options) =>
        question.AnsweredFor(new(language, [.. files], new MemoryConsole(), options), []);

    /// <summary>Changes one number or operator, which mostly leaves a program that compiles.</summary>
    private static string Edited(string text, Random random)
    {
        if (Changeable().Matches(text) is not { Count: > 0 } places)
        {
            return text;
        }

        var place = places[random.Next(places.Count)];
        string[] choices = char.IsDigit(place.Value[0]) ? ["0", "1", "2", "7", "100"] : [" + ", " - ", " * "];
        return text[..place.Index] + choices[random.Next(choices.Length)] + text[(place.Index + place.Length)..];
    }

    [GeneratedRegex(@"\b\d+\b| [-+*] ")]
    private static partial Regex Changeable();
}
