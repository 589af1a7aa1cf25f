using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Corpus;

/// <summary>The lessons' programs. What they say of the panes is tested through the API, in <c>LessonViewTests</c>.</summary>
public class LessonTests
{
    private const string TomMain = "implementation class Sample: stdio int main Array arguments {} ";

    /// <summary>What may stand round a sample to make a program of it.</summary>
    private static readonly Dictionary<string, (string Before, string After)[]> Frames = new()
    {
        ["toc"] = [("""#include "std/io.toc"; #include "std/mem.toc"; main ::= fn() {""" + "\n", "}")],
        ["tomo"] = [("", "")],
        ["tom"] = [("", ""), (TomMain, "end;"), (TomMain + "end; ", "")],
    };

    public static TheoryData<string> Lessons => [.. Lesson.All.Select(lesson => lesson.Id)];

    [Theory]
    [MemberData(nameof(Lessons))]
    public void The_solution_prints_what_is_expected_and_the_start_runs_but_does_not_pass(string id)
    {
        var lesson = new Lesson(id);
        var (start, solution) = (Run(lesson, lesson.Start), Run(lesson, lesson.Solution));

        Assert.Equal((Status.Ok, 0, lesson.Expected), (solution.Status, solution.ExitCode, solution.Stdout));
        Assert.Empty(solution.Diagnostics.Select(found => found.Message));
        Assert.Equal((Status.Ok, 0), (start.Status, start.ExitCode));
        Assert.Equal(lesson.Setting("warns") ?? "", string.Join(' ', start.Diagnostics.Select(found => found.Code).Distinct()));
        Assert.True(lesson.Setting("goal") is not null || !Visible(start.Stdout).SequenceEqual(Visible(lesson.Expected)));
    }

    [Theory]
    [MemberData(nameof(Lessons))]
    public void Both_programs_are_formatted_and_get_no_note(string id)
    {
        var lesson = new Lesson(id);
        var language = LanguageRegistry.Find(lesson.Language)!;

        Assert.All([lesson.Start, lesson.Solution], text =>
        {
            var notes = new NoteListing().Ask(new(language, [new(lesson.FileName, text)], new MemoryConsole(), Outcome.Optimized));
            Assert.Equal(text, language.Formatter.Format(new(lesson.FileName, text)).Text);
            Assert.Empty(notes.Select(note => note.Message));
        });
    }

    [Theory]
    [MemberData(nameof(Lessons))]
    public void The_samples_run_and_the_answer_cannot_be_copied_from_the_text(string id)
    {
        var lesson = new Lesson(id);
        string[] parts = lesson.Text.Split("\n## Hints\n");
        var answer = Visible(lesson.Solution).Select(line => line.Trim()).Except(Visible(lesson.Start).Select(line => line.Trim()));

        // An answer may only move lines.
        Assert.False(answer.Any() && answer.All(line => parts[0].Contains(line, StringComparison.Ordinal)));
        Assert.Contains("\n2. ", parts[1], StringComparison.Ordinal);
        Assert.All(lesson.Blocks(lesson.Language), sample => Assert.Contains(
            Frames[lesson.Language].Select(frame => Run(lesson, frame.Before + sample.Body + frame.After)),
            outcome => outcome.Status == Status.Ok && outcome.Diagnostics.All(found => found.Severity == Severity.Info)));
    }

    private static Outcome Run(Lesson lesson, string source) => Outcome.Of(lesson.Language, source, stdin: lesson.Input);

    /// <summary>Check forgives white space at the end of a line, and of the output.</summary>
    private static IEnumerable<string> Visible(string text) => text.TrimEnd().Split('\n').Select(line => line.TrimEnd());
}
