using System.Text.RegularExpressions;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tests.Corpus;
using Toc.Core.Text;
using Toc.Testing;

namespace Toc.Core.Tests.Fixes;

public partial class FixTests
{
    private static readonly Func<string, string>[] WaysToSave =
        [text => text, text => "\uFEFF" + text.Replace("\n", "\r\n"), text => text.Replace('\n', '\r')];

    // Damage can make compile-time code loop.
    private static readonly CompileOptions Options = Outcome.Optimized with
    {
        Limits = Outcome.Optimized.Limits with { SharedEvaluation = new(TimeSpan.FromMilliseconds(100), 16 << 20) },
    };

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("TOC_DAMAGE_ROUNDS"), out int asked) ? asked : 1;

    public static TheoryData<string> Languages => ["toc", "tomo", "tom"];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Each_case_is_mended_exactly_with_any_line_ends(string name)
    {
        var language = LanguageRegistry.Find(name)!;
        List<string> failures = [];
        foreach (var (test, save) in FixCase.Of(name).SelectMany(_ => WaysToSave, (test, save) => (test, save)))
        {
            SourceFile[] files = [new("main" + language.Extension, save(test.Before)), .. test.Others];
            var problems = Problems(language, files, Outcome.Optimized);
            var fix = problems.FirstOrDefault()?.Fixes.ElementAtOrDefault(test.Rank);
            var mended = fix is null ? files : Apply(fix, files);
            var left = Problems(language, mended, Outcome.Optimized).FindAll(one => one.Severity <= problems.FirstOrDefault()?.Severity);
            if (fix is null || mended[0].Contents != save(test.After) || left.Count > 0)
            {
                failures.Add($"{test.Marked}gave\n{mended[0].Text}with: {string.Join(' ', left.Select(problem => problem.Message))}");
            }
        }

        Assert.True(failures is [], string.Join("\n\n", failures.DistinctBy(failure => failure.Split("gave")[0])));
    }

    /// <summary>A method has at least as many cases as it has places that make a fix.</summary>
    [Fact]
    public void No_fix_is_without_a_case()
    {
        var wanted =
            from path in Directory.EnumerateFiles(Repository.PathOf("src", "Toc.Core"), "*.cs", SearchOption.AllDirectories)
            let source = File.ReadAllText(path)
            from site in MakesFix().Matches(source)
            group site by (Language: Folder().Match(path).Groups[1].Value.ToLowerInvariant(), Method: MethodAt(source, site.Index));
        var cases =
            LanguageRegistry.All.SelectMany(language => FixCase.Of(language.Name), (language, test) => (language.Name, test)).ToList();

        Assert.InRange(wanted.Count(), 100, int.MaxValue);
        string untested = string.Join('\n',
            from sites in wanted
            let own = cases.Where(one => sites.Key.Language is "" || sites.Key.Language == one.Name)
            let tested = own.Count(one => one.test.Makers.Contains(sites.Key.Method))
            where tested < sites.Count()
            select $"{sites.Key} has {tested} cases for {sites.Count()} fixes.");
        Assert.True(untested == "", untested);

        static string MethodAt(string source, int offset) => Method().Matches(source[..offset])[^1].Groups[1].Value;
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Every_fix_in_the_corpus_and_in_damaged_copies_removes_its_diagnostic(string name)
    {
        List<string> failures = [];
        int applied = 0;
        foreach (var (index, test) in ConformanceCase.Names().Where(one => one.StartsWith(name + "/", StringComparison.Ordinal))
            .Select(one => ConformanceCase.Load(one)).Index())
        {
            var files = test.Sources();
            if (Check(files, most: int.MaxValue))
            {
                Check(test.Sources(WaysToSave[1]), most: int.MaxValue);
            }

            for (int round = index; round < index + Rounds; round++)
            {
                string damaged = Scrambler.Damage(files[0].Text, round, new(index * 10_000 + round));
                Check([new(files[0].Name, WaysToSave[index / 4 % 2](damaged)), .. files.Skip(1)], most: 2);
            }

            bool Check(List<SourceFile> program, int most)
            {
                var problems = Problems(test.FrontEnd(), program, Options);
                foreach (var (problem, fix) in problems.SelectMany(problem => problem.Fixes, (problem, fix) => (problem, fix)).Take(most))
                {
                    applied++;
                    var mended = Apply(fix, program);
                    if (Problems(test.FrontEnd(), mended, Options).Exists(left => IsSame(problem, fix, left)))
                    {
                        string line = problem.Span.File!.LineText(problem.Span.Line);
                        failures.Add($"{problem.Span}: {fix.Title} leaves {problem.Message}\n{line}");
                    }
                }

                return problems.Exists(problem => problem.Fixes.Count > 0);
            }
        }

        Assert.True(failures is [], string.Join("\n\n", failures));
        Assert.InRange(applied, 20, int.MaxValue);
    }

    [Theory]
    [InlineData("tomo", "if yes\n  pass\n")]
    [InlineData("toc", "x := \u201Ca\u201D;")]
    [InlineData("tom", "\u00A0")]
    public void A_fix_for_the_whole_file_is_not_repeated_under_thousands_of_errors(string name, string piece)
    {
        const int Count = 5000;
        var language = LanguageRegistry.Find(name)!;
        SourceFile[] files = [new("main" + language.Extension, string.Concat(Enumerable.Repeat(piece, Count)))];
        var problems = Problems(language, files, Outcome.Optimized);

        Assert.InRange(problems.SelectMany(problem => problem.Fixes).SelectMany(fix => fix.Edits).Sum(edit => edit.Text.Length), Count,
            5 * Count);
        Assert.DoesNotContain(Problems(language, Apply(problems[0].Fixes[0], files), Outcome.Optimized), left =>
            left.Code == problems[0].Code);
    }

    private static List<Diagnostic> Problems(ILanguage language, IReadOnlyList<SourceFile> files, CompileOptions options)
    {
        var analysis = new Compilation(language, files, new MemoryConsole(), options).Analysis;
        Assert.Null(analysis.InternalError);
        var notes = analysis.Status == Status.Ok ? language.NotesOnOriginal(analysis.Model.Of(analysis.Trees[0]), isEntry: true) : [];
        return [.. analysis.Diagnostics.Concat(notes).Where(found => found.Severity != Severity.Info || found.Fixes.Count > 0)];
    }

    private static SourceFile[] Apply(Fix fix, IEnumerable<SourceFile> files)
    {
        Assert.All(fix.Edits.Zip(fix.Edits.Skip(1)), pair => Assert.True(pair.First.End < pair.Second.Start));
        return
        [
            .. files.Select(file => new SourceFile(file.Name, fix.Edits.Where(edit => edit.File == file.Name).Reverse()
                .Aggregate(file.Contents, (text, edit) => text[..edit.Start] + edit.Text + text[edit.End..]))),
        ];
    }

    /// <summary>Whether a diagnostic of the mended program has the same words, about what has become of the same place.</summary>
    private static bool IsSame(Diagnostic before, Fix fix, Diagnostic after)
    {
        return after.Message == before.Message && after.Span.File?.Name == before.Span.File!.Name
            && Moved(edit => edit.End < before.Span.Start) <= after.Span.Start
            && after.Span.Start <= Moved(edit => edit.End <= before.Span.Start);

        int Moved(Func<TextEdit, bool> isBefore) => before.Span.Start + fix.Edits.Where(edit => edit.File == before.Span.File.Name)
            .Where(isBefore).Sum(edit => edit.Text.Length - (edit.End - edit.Start));
    }

    [GeneratedRegex(@"\bFix\.\w+\(|\bCommonFixes\.\w+\(|\.DidYouMean\(")]
    private static partial Regex MakesFix();

    [GeneratedRegex(@"^    (?:public|private|protected) [^=\n]*?\b([A-Z]\w+)\(", RegexOptions.Multiline)]
    private static partial Regex Method();

    [GeneratedRegex(@"Languages[/\\](\w+)Lang")]
    private static partial Regex Folder();
}
