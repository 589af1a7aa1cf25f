using System.Net.Http.Json;
using System.Text;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Cli;
using Toc.Web.Cli.Links;
using Toc.Web.Settings;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

[Collection(SharedServer.Name)]
public sealed class LinkTests(SharedServer shared) : IDisposable
{
    // A self-contained link is never fetched, so nothing need listen here.
    private const string Page = "http://127.0.0.1:5080/";

    private readonly TemporaryDirectory _directory = new();

    private string Server => shared.Server.Address.AbsoluteUri;

    [Fact]
    public async Task A_program_that_is_shared_on_a_server_runs_from_its_link()
    {
        _directory.Write("main.tm", "use ./lib.tm\nsay(greeting())\n");
        _directory.Write("lib.tm", "func greeting(-> Text)\n    return \"héllo\"\n");

        var sharing = await TocplayAsync("share", "main.tm", "--server", Server);
        string link = sharing.Succeeded().TrimEnd();

        Assert.Matches($"^{Server}s/[A-Za-z0-9]+$", link);
        Assert.Equal("tocplay: Sharing main.tm, lib.tm.\n", sharing.Stderr);
        var stored = await shared.Server.Client.GetFromJsonAsync<SourceProgram>(
            link.Replace("/s/", "/api/snippets/"), TestContext.Current.CancellationToken);
        Assert.Equal(["main.tm", "lib.tm"], stored!.Files.Select(file => file.Name));
        Assert.Equal("héllo\n", (await TocplayAsync("run", link)).Succeeded());
    }

    [Fact]
    public async Task A_self_contained_link_carries_the_program_and_its_arguments()
    {
        _directory.Write("echo.t", Samples.TomEcho);

        string link = (await TocplayAsync("share", "echo.t", "--", "two words")).Succeeded().TrimEnd();

        Assert.Matches($@"^{Page}#code=1\.[\w-]+$", link);
        Assert.Equal(new(7, "two words\ntyped\n", "done\n"), await Tocplay.Command("run", link).RunAsync("typed\n"));
    }

    [Fact]
    public async Task A_link_that_the_page_made_opens_whole()
    {
        string fragment = File.ReadAllText(Repository.PathOf("tests/Toc.Browser.Tests/Fixtures/link-format-1.txt")).Trim();

        var program = (await OpenAsync(Page + fragment.Replace("=", "%3D"))).Source;

        Assert.Equal(("tomo", 2), (program.Language, program.Files.Count));
        Assert.NotEmpty(program.Stdin);
        Assert.NotEmpty(program.Args);
    }

    [Fact]
    public async Task An_example_opens_from_the_tools_own_page()
    {
        string path = Directory.GetFiles(Repository.PathOf("examples/tom"), "*.t").Order().First();

        var program = (await OpenAsync($"{Page}#example=tom/{Path.GetFileNameWithoutExtension(path)}")).Source;

        Assert.Equal(File.ReadAllText(path), program.Files.Single().Text);
    }

    [Theory]
    [InlineData("", "", "", true)]
    [InlineData("", "5", "5", false)]
    [InlineData("?run=1&ask=1", "5", "5\n", true)]
    [InlineData("?ask=1&pane=ir&skip=inline,cse&file=lib/a+b.toc&lines=4-9&break=a.toc:1", "5", "5\n", true)]
    public async Task Prepared_input_is_all_there_is_unless_the_link_asks_for_more(string query, string prepared, string stdin, bool goesOn)
    {
        var program = await OpenAsync($"{Page}{query}#code={PackedProgram.Pack(new("toc", [new("a.toc", "")], prepared, []))}");

        Assert.Equal((stdin, goesOn), (program.Source.Stdin, program.ReadsTerminal));
    }

    [Theory]
    [InlineData("#code=1.VdDPSgMxEAbw", "damaged")]
    [InlineData("#code=1.!", "damaged")]
    [InlineData("#code=", "damaged")]
    [InlineData("#code=2.abc", "format 2")]
    [InlineData("#example=toc/nothing", "no such example")]
    [InlineData("#lesson=toc/01-hello", "kept in the browser")]
    [InlineData("", "names no program")]
    [InlineData("s/abcdefghijk", "404")]
    public async Task A_bad_link_is_refused_with_the_reason(string rest, string reason) =>
        Assert.Contains(reason, await RefusalAsync(Server + rest), StringComparison.Ordinal);

    [Fact]
    public async Task A_link_is_held_to_the_limits_and_the_rules_for_names()
    {
        string Of(string name, int size) => Link.SelfContained(new(Page), new("toc", [new(name, new(' ', size))], "", []));

        Assert.Contains("'..'", await RefusalAsync(Of("../a.toc", 0)), StringComparison.Ordinal);
        Assert.Contains("too large", await RefusalAsync(Of("a.toc", 1 << 20)), StringComparison.Ordinal);
        Assert.Contains("damaged", await RefusalAsync(Of("a.toc", PackedProgram.MostJsonBytes)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Sharing_with_what_is_no_playground_prints_no_link()
    {
        _directory.Write("main.toc", "");

        var result = await TocplayAsync("share", "main.toc", "--server", Server + "elsewhere");

        Assert.Equal((2, ""), (result.ExitCode, result.Stdout));
        Assert.Contains("answered 404", result.Stderr, StringComparison.Ordinal);
    }

    [Fact]
    public void A_strangers_program_may_colour_the_terminal_and_no_more()
    {
        var guard = new TerminalGuard();
        byte[] output = Encoding.UTF8.GetBytes("\e[1;31mred\e[0m\t\e]0;title\a\e[2J\u009b\né");

        byte[] passed = [.. guard.Pass(output.AsSpan(..^1)), .. guard.Pass(output.AsSpan(^1..))];

        Assert.Equal("\e[1;31mred\e[0m\t\uFFFD]0;title\uFFFD\uFFFD[2J\uFFFD\né", Encoding.UTF8.GetString(passed));
    }

    public void Dispose() => _directory.Dispose();

    private static Task<LoadedProgram> OpenAsync(string link) => Link.OpenAsync(link, [], new RequestLimits());

    private static async Task<string> RefusalAsync(string link) =>
        (await Assert.ThrowsAsync<UsageException>(() => OpenAsync(link))).Message;

    private Task<CommandResult> TocplayAsync(params string[] arguments) =>
        Tocplay.Command(arguments).With(SharedServer.Patient).In(_directory.Root).RunAsync();
}
