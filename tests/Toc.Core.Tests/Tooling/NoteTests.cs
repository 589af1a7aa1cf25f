using System.Text.Json;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tests.Corpus;
using Toc.Core.Text;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Tooling;

/// <summary>The notes, against what the original compilers were seen to do.</summary>
public class NoteTests
{
    private const string Io = "#include \"std/io.toc\";\n";

    public static TheoryData<string> Languages => ["toc", "tomo"];

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_program_gets_the_note_for_what_the_original_did_with_it(string language) => Assert.All(
        File.ReadLines(Repository.PathOf("tests", "original", language + ".jsonl")),
        row =>
        {
            var seen = JsonSerializer.Deserialize<Observation>(row, JsonSerializerOptions.Web)!;
            var notes = NotesOn(language, seen.Text);

            Assert.Equal(seen.Original == "same" ? [] : [$"original-{seen.Original}"], notes.Select(note => note.Code).Distinct());
            Assert.True(seen.Line is null || notes.Any(note => note.Line == seen.Line), $"Noted: {string.Join(", ", notes)}");
        });

    /// <summary>toc's cases also print with functions from an earlier generation of its library.</summary>
    [Fact]
    public void No_case_that_an_original_ran_is_said_to_be_rejected() => Assert.Empty(
        from name in ConformanceCase.Names()
        let test = ConformanceCase.Load(name)
        where test.Files[0].Text.Contains("oracle: reference", StringComparison.Ordinal)
        from note in NotesOn(test.FrontEnd(), test.Sources())
        where note.Code == "original-rejects" && !note.Message.Contains("not in its library", StringComparison.Ordinal)
        select $"{name}:{note.Line}");

    [Theory]
    [MemberData(nameof(Languages))]
    public void No_example_gets_a_note(string language) => Assert.All(
        Directory.GetFiles(Repository.PathOf("examples", language), "*" + LanguageRegistry.Find(language)!.Extension),
        path => Assert.Empty(NotesOn(language, File.ReadAllText(path)).Select(note => $"{note.Line}: {note.Message}")));

    /// <summary>The differences that the references list and the observations do not cover.</summary>
    [Theory]
    [InlineData("toc", "x := 1;", "rejects", "without 'main'")]
    [InlineData("toc", "F :: int; main ::= fn() {}", "rejects", "without a value")]
    [InlineData("toc", "main ::= fn() { for i := 0.. { break; } }", "rejects", "without an end")]
    [InlineData("toc", "main ::= fn() { s : []int; while s { } }", "rejects", "a slice after")]
    [InlineData("toc", "main ::= fn() { for i ::= 3, -1..1 { } }", "rejects", "counts down")]
    [InlineData("toc", "main ::= fn() { a : [2][2]int; b := a; }", "rejects", "array of arrays")]
    [InlineData("toc", "main ::= fn() { p : &void; n := 1; p = p + n; }", "rejects", "'&void'")]
    [InlineData("toc", "main ::= fn() { n := sizeof int * 2; }", "rejects", "'sizeof'")]
    [InlineData("toc", "main ::= fn() { N ::= 2; f ::= fn() int { return N; } }", "rejects", "local constant")]
    [InlineData("toc", "main ::= fn() { double := 2; }", "rejects", "C reserves")]
    [InlineData("toc", "f ::= #foreign(\"sqrtf\") fn(#C float) f32; main ::= fn() {}", "rejects", "C type")]
    [InlineData("toc", "f ::= fn(g :: fn()) { g(); } main ::= fn() {}", "rejects", "among a template's")]
    [InlineData("toc", "main ::= fn() { n := 100000 * 100000; }", "differs", "32 bits")]
    [InlineData("toc", Io + "main ::= fn() { puts(\"é\"); }", "differs", "beyond ASCII")]
    [InlineData("toc", "main ::= fn() { for i := 1..2 { if i == 1 { continue; } defer i += 0; } }", "differs", "'continue'")]
    [InlineData("toc", "f ::= fn() a, b : int { if a == 0 { return; } b = 1; } main ::= fn() {}", "differs", "bare 'return'")]
    [InlineData("tomo", "say('a')", "rejects", "outside a function")]
    [InlineData("tomo", "func f(n=1 + 2) pass", "rejects", "several terms")]
    [InlineData("tomo", "X := 1 _min_ 2 == 1", "rejects", "an operator after")]
    [InlineData("tomo", "X := 'a'\n    .upper()", "rejects", "starts a line")]
    [InlineData("tomo", "X := '\n    a\n      \n    b\n'", "rejects", "only spaces")]
    [InlineData("tomo", "X := 0o17", "rejects", "octal")]
    [InlineData("tomo", "X := 8 >>> 1", "rejects", "on an Int")]
    [InlineData("tomo", "X : Num? = 1", "rejects", "Num(1)")]
    [InlineData("tomo", "X := if yes then 1", "rejects", "without 'else'")]
    [InlineData("tomo", "func f(p:&Int) say('$p')\nfunc main() f(@5)", "rejects", "a new '@'")]
    [InlineData("tomo", "enum E(A)\nfunc f(e:E) say('$e')\nfunc g(p:@E) f(p)", "rejects", "pointer to an enum")]
    [InlineData("tomo", "func f(n:Int?)\n    while n\n        n = none", "rejects", "an optional after")]
    [InlineData("tomo", "func f(b:Bool)\n    defer say('a')\n    return if b", "rejects", "after a 'defer'")]
    [InlineData("tomo", "struct V(x:Int)\n    func power(v:V, n:Int -> V) return v\nX := V(1) ^ 2", "rejects", "of your own")]
    [InlineData("tomo", "X := 010", "differs", "octal")]
    [InlineData("tomo", "X := 1e+3", "differs", "exponent")]
    [InlineData("tomo", "X := -0.0", "differs", "its sign")]
    [InlineData("tomo", "X := 'ab'[-1]!", "differs", "negative position")]
    [InlineData("tomo", "X := [1].counts()", "differs", "wrong result")]
    [InlineData("tomo", "func f(n:Int32)\n    n /= Int32(2)\n    say('$n')", "differs", "toward zero")]
    public void A_listed_difference_is_noted(string language, string source, string kind, string words)
    {
        var note = Assert.Single(NotesOn(language, source));

        Assert.Equal((Severity.Info, $"original-{kind}"), (note.Severity, note.Code));
        Assert.Contains(words, note.Message);
    }

    [Fact]
    public void A_program_with_errors_gets_none() => Assert.Empty(NotesOn("tomo", "say(missing)"));

    private static IReadOnlyList<DiagnosticView> NotesOn(string language, string source) =>
        NotesOn(LanguageRegistry.Find(language)!, [new("main" + LanguageRegistry.Find(language)!.Extension, source)]);

    private static IReadOnlyList<DiagnosticView> NotesOn(ILanguage language, IReadOnlyList<SourceFile> files) =>
        new NoteListing().Ask(new(language, files, new MemoryConsole(), Outcome.Optimized));

    private sealed record Observation(string Text, string Original, int? Line);
}
