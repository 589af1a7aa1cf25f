using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Tests.Tooling;

/// <summary>Source files that nothing includes yet.</summary>
public class LooseFileTests
{
    [Theory]
    [InlineData("toc", "x ::= 1; main ::= fn() { }", "lib.toc", "y := missing;", "undeclared-name")]
    [InlineData("toc", "main ::= fn() { }", "lib.toc", "y := (1;", "expected-token")]
    [InlineData("tomo", "say('a')", "lib.tm", "y := missing", "undeclared-name")]
    public void An_error_in_one_is_a_warning_and_the_program_still_runs(string language, string main, string name, string text, string code)
    {
        var result = new Editing(language, main, new SourceFile(name, text)).Compilation.Run([]);

        Assert.Equal((Status.Ok, 0), (result.Status, result.ExitCode));
        var found = Assert.Single(result.Diagnostics);
        Assert.Equal((Severity.Warning, code, name), (found.Severity, found.Code, found.Span.File!.Name));
    }

    [Theory]
    [InlineData("toc", "lib.toc", "total := 1 + 2; f ::= fn() { tot‸al += 1; }", "total : int")]
    [InlineData("tomo", "lib.tm", "total := 1 + 2\nsay('$(tot‸al)')", "total : Int")]
    public void One_gets_help(string language, string name, string marked, string detail)
    {
        var editing = new Editing(language, "", new SourceFile(name, marked));

        Assert.StartsWith(detail, editing.Hover()?.Detail);
        Assert.Contains("total", editing.Complete());
        Assert.Equal($"{name}:1:1", editing.Definition().ToString());
        Assert.Contains(editing.Hints(), hint => hint.Anchor.ToString() == $"{name}:1:1");
    }

    [Fact]
    public void One_that_another_includes_is_checked_as_its_part_and_once()
    {
        SourceFile part = new("part.toc", "a := outer; b := missing;"), whole = new("whole.toc", "outer ::= 1; #include \"part.toc\";");

        Assert.All([new Editing("toc", "", part, whole), new Editing("toc", "", whole, part)], editing =>
        {
            Assert.Equal("missing", Assert.Single(editing.Analysis.Diagnostics).Span.Text);
            Assert.Single(editing.Hints(), hint => hint.Anchor.Text == "a");
        });
    }

    [Fact]
    public void What_the_program_includes_is_not_reported_again_and_data_is_not_read_as_source()
    {
        const string Include = "#include \"lib.toc\";";
        var editing = new Editing("toc", Include, new("lib.toc", "y := missing;"), new("new.toc", Include), new("notes.txt", "no ‸source"));

        Assert.Equal(Severity.Error, Assert.Single(editing.Analysis.Diagnostics).Severity);
        Assert.Empty(editing.Complete());
    }

    [Fact]
    public void One_that_never_finishes_compiling_costs_the_program_nothing()
    {
        SourceFile[] files = [new("main.toc", ""), new("lib.toc", "f ::= fn() int { while true { } return 0; } N ::= f();")];
        var options = new CompileOptions { ChecksLooseFiles = true, Limits = new() { CompileTime = TimeSpan.FromSeconds(4) } };

        var result = new Compilation(LanguageRegistry.Find("toc")!, files, new MemoryConsole(), options).Build();

        Assert.Equal((Status.Ok, 0), (result.Status, result.Diagnostics.Count));
    }
}
