using System.Text.Json;
using Toc.Web.Tests.Snippets;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

public sealed class SnippetsCommandTests : IDisposable
{
    private static readonly string[] Lines = File.ReadAllLines(FormatOneTests.Export);

    private readonly TemporaryDirectory _directory = new();

    [Fact]
    public async Task An_import_can_be_repeated_and_an_export_gives_it_back()
    {
        Assert.Contains("Imported 3", (await SnippetsAsync("import", FormatOneTests.Export)).Stderr, StringComparison.Ordinal);
        var again = await SnippetsAsync("import", FormatOneTests.Export);
        (await SnippetsAsync("export", "backup.jsonl")).Succeeded();

        Assert.Equal(0, again.ExitCode);
        Assert.Contains("3 already there, 0 refused", again.Stderr, StringComparison.Ordinal);
        Assert.Equal(Lines, File.ReadAllLines(_directory.PathOf("backup.jsonl")));
    }

    [Fact]
    public async Task Damaged_lines_are_named_and_the_rest_is_imported()
    {
        string[] damaged =
        [
            Lines[0][..40],
            Lines[0].Replace("main", "mane", StringComparison.Ordinal),
            Lines[0].Replace("\"format\":1", "\"format\":2", StringComparison.Ordinal),
            """{"id":"x","format":1,"program":{"language":"toc","files":[null],"stdin":"","args":[]}}""",
            """{"id":"x","format":1,"program":null}""",
            "{}",
        ];
        _directory.Write("damaged.jsonl", string.Join("\r\n", [.. damaged, "", Lines[1]]));

        var result = await SnippetsAsync("import", "damaged.jsonl");

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            ["line 1", "line 2", "line 3", "line 4", "line 5", "line 6"],
            result.Stderr.Split('\n')[..^2].Select(line => line.Split(':')[0]));
        Assert.Equal(Lines[1] + "\n", (await SnippetsAsync("export")).Succeeded());
    }

    [Fact]
    public async Task A_takedown_takes_ids_and_links_and_says_which_it_did_not_find()
    {
        string[] ids = [.. Lines.Select(line => JsonElement.Parse(line).GetProperty("id").GetString()!)];
        await SnippetsAsync("import", FormatOneTests.Export);

        var result = await SnippetsAsync("delete", ids[0], "missing", $"https://play.example/s/{ids[1]}#top");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("There is no snippet missing", result.Stderr, StringComparison.Ordinal);
        Assert.Equal(Lines[2] + "\n", (await SnippetsAsync("export")).Succeeded());
    }

    [Theory]
    [InlineData(false, "There is no store in")]
    [InlineData(true, "The snippet store cannot be used")]
    public async Task An_export_that_fails_leaves_the_last_backup_alone(bool isDamaged, string message)
    {
        string backup = _directory.Write("backup.jsonl", "last night's");
        _directory.Write(isDamaged ? "data/snippets.db" : "elsewhere", new string('x', 5000));

        var result = await SnippetsAsync("export", backup);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(message, result.Stderr, StringComparison.Ordinal);
        Assert.Equal("last night's", File.ReadAllText(backup));
    }

    public void Dispose() => _directory.Dispose();

    private Task<CommandResult> SnippetsAsync(params string[] arguments) =>
        Tocplay.Command(["snippets", .. arguments]).With(("DataDirectory", "data")).In(_directory.Root).RunAsync();
}
