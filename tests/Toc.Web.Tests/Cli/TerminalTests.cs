using System.Diagnostics;
using System.Text;
using Toc.Web.Cli;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

/// <summary>Programs on standard input, several at once, and under watch.</summary>
public sealed class TerminalTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    [Fact]
    public async Task A_program_on_standard_input_runs_with_the_files_of_the_current_directory()
    {
        _directory.Write("lib.tm", "answer := 42\n");

        var result = await Command("run", "-", "--language", "tomo").RunAsync("use ./lib.tm\nsay(\"é $answer\")\n");

        Assert.Equal("é 42\n", result.Succeeded());
    }

    [Theory]
    [InlineData("run -", "needs --language")]
    [InlineData("run - --language cobol", "toc, tomo, tom")]
    [InlineData("run a.toc --language tom", "standard input")]
    [InlineData("run - --language toc --watch", "in a file")]
    [InlineData("run missing.toc --watch", "does not exist")]
    [InlineData("check a.toc --jsno", "'--jsno'")]
    [InlineData("share a.toc --server nowhere", "'nowhere'")]
    public async Task A_wrong_command_line_is_refused_with_the_reason(string line, string reason)
    {
        var result = await Command(line.Split(' ')).RunAsync();

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(reason, result.Stderr, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("bad.toc good.tm bad.tm", 1, @"(?s)^bad\.toc:1:7: error.*\nbad\.tm:1:5: error")]
    [InlineData("missing.t bad.toc", 2, @"^tocplay: 'missing\.t' does not exist\.\nbad\.toc:1:7: error")]
    public async Task Check_takes_every_file_and_ends_with_the_worst_news(string files, int exitCode, string report)
    {
        _directory.Write("bad.toc", "y ::= oops;\n");
        _directory.Write("good.tm", "say(\"a\")\n");
        _directory.Write("bad.tm", "say(oops)\n");

        var result = await Command(["check", .. files.Split(' ')]).RunAsync();

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Matches(report, result.Stderr);
    }

    [Fact]
    public async Task Watch_starts_again_when_a_missing_part_comes_and_stops_a_run_that_is_outdated()
    {
        _directory.Write("main.tm", "use ./lib.tm\ngo()\n");
        await using var watch = new BackgroundProcess(Command("run", "--watch", "main.tm"));
        await watch.WaitForLogAsync("Ended with 1.");

        _directory.Write("lib.tm", "func go()\n    say(\"waiting\")\n    _ := ask(\"\")\n");
        await watch.WaitForLogAsync("waiting");

        _directory.Write("lib.tm", "func go()\n    say(\"changed at last\")\n");
        await watch.WaitForLogAsync("changed at last");
        await watch.WaitForLogAsync("Ended with 0.");
    }

    [Theory]
    [InlineData(true, "input")]
    [InlineData(false, "")]
    public async Task A_file_is_read_again_by_each_run_and_typing_is_not(bool replays, string second)
    {
        var input = new TerminalInput(new MemoryStream("input"u8.ToArray())) { Replays = replays };
        await input.ReadAsync(CancellationToken.None);

        input.Rewind();

        Assert.Equal(second, Encoding.UTF8.GetString((await input.ReadAsync(CancellationToken.None)).Span));
    }

    public void Dispose() => _directory.Dispose();

    private ProcessStartInfo Command(params string[] arguments) =>
        Tocplay.Command(arguments).With(SharedServer.Patient).In(_directory.Root);
}
