using System.Text.Json;
using System.Text.RegularExpressions;
using Toc.Core.Languages;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;
using Toc.Web.Hosting;
using Toc.Web.Settings;

namespace Toc.Web.Cli.Links;

/// <summary>The addresses that name a program, as the page writes and reads them.</summary>
internal static partial class Link
{
    private const string Code = "#code=", Example = "#example=", Lesson = "#lesson=";

    [GeneratedRegex("^(?<page>.*/)(?:s|embed)/(?<id>[A-Za-z0-9]+)/?$")]
    private static partial Regex Stored { get; }

    public static bool Is(string text) =>
        text.StartsWith("http://", StringComparison.OrdinalIgnoreCase) || text.StartsWith("https://", StringComparison.OrdinalIgnoreCase);

    public static Uri PageAt(string address) =>
        Is(address) && Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out var page) && page is { Query: "", Fragment: "" }
            ? page
            : throw new UsageException($"'{address}' is not an address such as {ListenAddresses.Default}.");

    public static string Short(Uri page, string id) => $"{page.AbsoluteUri}s/{Uri.EscapeDataString(id)}";

    public static string SelfContained(Uri page, SourceProgram program) => page.AbsoluteUri + Code + PackedProgram.Pack(program);

    /// <param name="arguments">If there are any, they replace the link's.</param>
    public static async Task<LoadedProgram> OpenAsync(string link, IReadOnlyList<string> arguments, RequestLimits limits)
    {
        // The fragment can be far longer than a Uri, and mail programs escape its punctuation.
        string address = link.Split('#')[0], fragment = Uri.UnescapeDataString(link[address.Length..]);
        if (!Uri.TryCreate(address, UriKind.Absolute, out var url))
        {
            throw new UsageException($"'{address}' is not a valid address.");
        }

        try
        {
            var sent = await ProgramAtAsync(url, fragment);
            var program = new ProgramValidator(limits).Validate(arguments is [] || sent is null ? sent : sent with { Args = arguments });

            // As on the page, prepared input is all there is, unless the link asks for more.
            bool readsTerminal = program.Stdin == "" || url.Query.TrimStart('?').Split('&').Contains("ask=1");
            string lineEnd = readsTerminal && program.Stdin is [.., not '\n'] ? "\n" : "";
            return new(program with { Stdin = program.Stdin + lineEnd }, Root: "") { ReadsTerminal = readsTerminal, IsForeign = true };
        }
        catch (RefusedException refusal)
        {
            throw new UsageException($"The link's program cannot be used: {refusal.Message}", refusal);
        }
    }

    private static async Task<ProgramRequest?> ProgramAtAsync(Uri url, string fragment) => fragment switch
    {
        _ when fragment.StartsWith(Code, StringComparison.Ordinal) => PackedProgram.Unpack(fragment[Code.Length..]),
        _ when fragment.StartsWith(Example, StringComparison.Ordinal) =>
            FindExample(fragment[Example.Length..]) ?? throw new UsageException("There is no such example in this version of tocplay."),
        _ when fragment.StartsWith(Lesson, StringComparison.Ordinal) =>
            throw new UsageException("A lesson's text is kept in the browser. Press Share there for a link to its program."),
        _ when Stored.Match(url.GetLeftPart(UriPartial.Path)) is { Success: true, Groups: var parts } =>
            await SnippetClient.FetchAsync(new(parts["page"].Value), parts["id"].Value),
        _ => throw new UsageException("The link names no program; perhaps it was cut short when it was copied."),
    };

    /// <summary>From the page that came with the tool, which has a file of examples for each language.</summary>
    private static ProgramRequest? FindExample(string path)
    {
        var assets = new DirectoryInfo(Path.Combine(AppContext.BaseDirectory, "wwwroot", "assets"));
        if (path.Split('/') is not [var languageName, var name] || LanguageRegistry.Find(languageName) is not { } language || !assets.Exists
            || assets.GetFiles($"{language.Name}-*.json").MaxBy(file => file.LastWriteTimeUtc) is not { } asset)
        {
            return null;
        }

        using var json = asset.OpenRead();
        var examples = JsonSerializer.Deserialize<Dictionary<string, ExampleText>>(json, JsonSerializerOptions.Web);
        return examples?.GetValueOrDefault(name) is var (text, stdin)
            ? new() { Language = language.Name, Files = [new("main" + language.Extension, text)], Stdin = stdin }
            : null;
    }

    private sealed record ExampleText(string Text, string Stdin);
}
