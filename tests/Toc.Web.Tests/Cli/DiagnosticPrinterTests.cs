using Toc.Core.Diagnostics;
using Toc.Sandbox.Protocol;
using Toc.Web.Cli;

namespace Toc.Web.Tests.Cli;

public sealed class DiagnosticPrinterTests
{
    [Theory]
    [InlineData("x := oops;", 6, 10, "x := oops;", "     ^~~~")]
    [InlineData("\uFEFF\tx := oops;\r\n", 7, 11, "\tx := oops;", "\t     ^~~~")]
    [InlineData("\"e\u0301\U0001D465\" oops", 8, 12, "\"e\u0301\U0001D465\" oops", "     ^~~~")]
    [InlineData("x :=", 5, 5, "x :=", "    ^")]
    [InlineData("\e[2J", 1, 2, "\uFFFD[2J", "^")]
    public void The_line_is_quoted_with_a_mark_under_the_place(string source, int column, int endColumn, string quote, string mark) =>
        Assert.Equal(
            [$"src/a.toc:1:{column}: error: Bad. [bad]", $"    1 | {quote}", $"      | {mark}"],
            Print(source, new(Severity.Error, "bad", "Bad.", "a.toc", 1, column, 1, endColumn, [])));

    [Fact]
    public void Of_a_huge_line_only_the_part_around_the_place_is_quoted()
    {
        string padding = new('x', 10_000);

        string[] lines = Print($"{padding}!{padding}", new(Severity.Error, "bad", "Bad.", "a.toc", 1, 10_001, 1, 20_000, []));

        Assert.All(lines, line => Assert.InRange(line.Length, 1, 200));
        Assert.Equal(lines[1].IndexOf('!', StringComparison.Ordinal), lines[2].IndexOf('^', StringComparison.Ordinal));
    }

    [Fact]
    public void Related_places_follow_as_notes_and_a_built_in_file_is_only_named() => Assert.Equal(
        ["src/a.toc:2:1: warning: Odd. [odd]", "    2 | two", "      | ^~~", "std/io.toc:9:1: note: From here."],
        Print("one\ntwo\nthree", new(Severity.Warning, "odd", "Odd.", "a.toc", 2, 1, 3, 2, [new("From here.", "std/io.toc", 9, 1, 9, 2)])));

    private static string[] Print(string source, DiagnosticView diagnostic)
    {
        using var output = new StringWriter();
        new DiagnosticPrinter(output, new("toc", [new("a.toc", source)], "", []), "src").Print(diagnostic);
        return output.ToString().Split('\n')[..^1];
    }
}
