using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

public sealed class OriginalNoteTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    [Fact]
    public async Task Check_prints_notes_only_when_asked_and_still_succeeds()
    {
        _directory.Write("unused.tm", "func main()\n    x := 1\n");

        var plain = await Tocplay.Command("check", "unused.tm").In(_directory.Root).RunAsync();
        var noted = await Tocplay.Command("check", "unused.tm", "--original").In(_directory.Root).RunAsync();

        Assert.Equal((0, "", 0), (plain.ExitCode, plain.Stderr, noted.ExitCode));
        Assert.Matches(@"^unused\.tm:2:5: info: .*never read.*\[original-rejects\]\n", noted.Stderr);
    }

    public void Dispose() => _directory.Dispose();
}
