using System.Diagnostics;
using Toc.Web.Snippets.Storage;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

/// <summary>A command whose output can no longer be written.</summary>
public sealed class ClosedOutputTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    [Theory]
    [InlineData("run yes.tm | head -1", 141, "y\n", "")]
    [InlineData("run yes.tm > /dev/full", 2, "", "tocplay: No space left on device\n")]
    public async Task A_program_is_stopped_there(string line, int exitCode, string stdout, string stderr)
    {
        _directory.Write("yes.tm", "repeat\n    say(\"y\")\n");

        Assert.Equal(new(exitCode, stdout, stderr), await TocplayAsync(line));
    }

    [Fact]
    public async Task An_export_that_nobody_read_to_the_end_is_no_success()
    {
        using (var store = new SqlSnippetStore(new SqliteDatabase(_directory.Root), long.MaxValue))
        {
            await store.AddAsync(new("id", 1, $"\"{new string('x', 1 << 20)}\""), TestContext.Current.CancellationToken);
        }

        Assert.Equal(new(141, "{", ""), await TocplayAsync("snippets export | head -c 1"));
    }

    public void Dispose() => _directory.Dispose();

    private Task<CommandResult> TocplayAsync(string line) => Tocplay
        .Isolated(new ProcessStartInfo("bash", ["-o", "pipefail", "-c", $"dotnet \"$0\" {line}", Tocplay.Assembly]))
        .With(("DataDirectory", _directory.Root))
        .In(_directory.Root)
        .RunAsync();
}
