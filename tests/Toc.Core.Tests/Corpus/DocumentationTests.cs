using System.Text.RegularExpressions;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;

namespace Toc.Core.Tests.Corpus;

/// <summary>What we show to users works: the examples, and the code in the language references.</summary>
public partial class DocumentationTests
{
    public static TheoryData<string> Languages => [.. LanguageRegistry.All.Select(language => language.Name)];

    public static TheoryData<string> Examples => [.. ConformanceCase.Names("examples")];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_has_a_title_and_runs_without_a_warning(string name)
    {
        var example = ConformanceCase.Load(name, "examples");
        var outcome = example.Run(Outcome.Optimized);

        Assert.Matches(@"^(//|#) \w", example.Files[0].Text);
        Assert.Null(example.Mismatch(outcome.ToCaseResult()));
        Assert.Empty(outcome.Diagnostics.Select(found => found.Message));
    }

    /// <summary>A block fenced with the language's name is a program. It prints the <c>output</c> block after it, or nothing.</summary>
    [Theory]
    [MemberData(nameof(Languages))]
    public void The_samples_of_a_reference_run_and_print_what_it_says(string language)
    {
        var samples = Sample().Matches(Reference(language)).Where(sample => sample.Groups["language"].Value == language).ToList();

        Assert.NotEmpty(samples);
        Assert.All(samples, sample =>
        {
            var outcome = Outcome.Of(language, sample.Groups["source"].Value);
            Assert.Empty(outcome.Diagnostics.Where(found => found.Severity != Severity.Info).Select(found => found.Message));
            Assert.Equal(Status.Ok, outcome.Status);
            Assert.Equal(sample.Groups["output"].Value, outcome.Stdout);
        });
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Links_within_a_reference_lead_to_headings(string language)
    {
        string text = Reference(language);
        var anchors = Heading().Matches(text).Select(heading => Punctuation().Replace(heading.Value, "").Replace(' ', '-')).ToList();

        Assert.All(LocalLink().Matches(text), link => Assert.Contains(link.Value, anchors, StringComparer.OrdinalIgnoreCase));
    }

    private static string Reference(string language) => File.ReadAllText(Repository.PathOf("docs/languages", language + ".md"));

    [GeneratedRegex(@"(?ms)^```(?<language>\w+)\n(?<source>.*?)^```\n(\n```output\n(?<output>.*?)^```)?")]
    private static partial Regex Sample();

    [GeneratedRegex("(?<=^#+ ).+", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"(?<=\]\(#)[^)]+")]
    private static partial Regex LocalLink();
}
