using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

public sealed class FormatCommandTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    public void Dispose() => _directory.Dispose();

    [Fact]
    public async Task Check_lists_what_would_change_and_without_it_the_files_are_rewritten()
    {
        _directory.Write("a.toc", "x   ::=     1;");
        _directory.Write("b.tm", "say(\"fine\")\n");
        _directory.Write("c.t", "int x=1;");

        Assert.Equal(new(1, "a.toc\nc.t\n", ""), await FmtAsync("--check", "a.toc", "b.tm", "c.t"));
        Assert.Equal("int x=1;", Read("c.t"));

        Assert.Equal(new(0, "", ""), await FmtAsync("a.toc", "b.tm", "c.t"));
        Assert.Equal(("x ::= 1;\n", "int x = 1;\n"), (Read("a.toc"), Read("c.t")));
    }

    [Fact]
    public async Task A_syntax_error_is_reported_and_does_not_hold_up_other_files()
    {
        _directory.Write("bad.toc", "x::=;");
        _directory.Write("good.toc", "x::=1;");

        var result = await FmtAsync("bad.toc", "good.toc");

        Assert.Equal((1, "x::=;", "x ::= 1;\n"), (result.ExitCode, Read("bad.toc"), Read("good.toc")));
        Assert.StartsWith("bad.toc:1:5: error:", result.Stderr);
    }

    [Fact]
    public async Task A_missing_file_changes_nothing()
    {
        _directory.Write("good.toc", "x::=1;");

        Assert.Equal(new(2, "", "tocplay: 'absent.toc' does not exist.\n"), await FmtAsync("good.toc", "absent.toc"));
        Assert.Equal("x::=1;", Read("good.toc"));
    }

    private string Read(string name) => File.ReadAllText(Path.Combine(_directory.Root, name));

    private Task<CommandResult> FmtAsync(params string[] arguments) =>
        Tocplay.Command(["fmt", .. arguments]).In(_directory.Root).RunAsync();
}
