using System.Text;
using System.Text.RegularExpressions;

namespace Toc.Testing;

public sealed record CaseFile(string Name, string Text);

/// <summary>What a run gave, in the API's terms, however it was run.</summary>
public sealed record CaseResult(string Status, int? ExitCode, string Stdout, string Stderr, IReadOnlyList<CaseError> Errors);

public sealed record CaseError(string? File, int Line, string Message);

/// <summary>A program with its expected behaviour, in the format of <c>tests/conformance/README.md</c>.</summary>
public sealed partial class ConformanceCase
{
    private const int DirectiveLines = 15;

    private static readonly Dictionary<string, string> Extensions = new() { ["toc"] = ".toc", ["tomo"] = ".tm", ["tom"] = ".t" };

    private readonly ILookup<string, string> _directives;

    private ConformanceCase(string language, string stem)
    {
        Language = language;
        Files = ReadFiles(stem, Extensions[language]);
        Stdin = ReadOrEmpty(stem + ".in");
        Stdout = ReadOrEmpty(stem + ".out");
        _directives = Files[0].Text.Split('\n').Take(DirectiveLines).Select(line => Directive().Match(line))
            .Where(match => match.Success).ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);
    }

    public string Language { get; }

    public IReadOnlyList<CaseFile> Files { get; }

    public string Stdin { get; }

    public string Stdout { get; }

    public string Expect => _directives["expect"].LastOrDefault() ?? "ok";

    public IReadOnlyList<string> Args => [.. ShellWord().Matches(_directives["args"].LastOrDefault() ?? "").Select(Unquote)];

    /// <summary>The cases below a folder of the checkout, as <c>LANGUAGE/CASE</c>.</summary>
    public static IEnumerable<string> Names(string folder = "tests/conformance") =>
        from language in Extensions
        let directory = Repository.PathOf(folder, language.Key)
        where Directory.Exists(directory)
        from path in Directory.EnumerateFileSystemEntries(directory).Order(StringComparer.Ordinal)
        where Path.GetExtension(path) == language.Value || File.Exists(Path.Combine(path, "main" + language.Value))
        select $"{language.Key}/{Path.GetFileNameWithoutExtension(path)}";

    public static ConformanceCase Load(string name, string folder = "tests/conformance") =>
        new(name.Split('/')[0], Repository.PathOf(folder, name));

    /// <summary>Says how a result differs from what the case expects, or gives null.</summary>
    public string? Mismatch(CaseResult result)
    {
        bool fails = Expect.EndsWith("-error", StringComparison.Ordinal);
        string errors = string.Join("; ", result.Errors.Select(error => $"{error.File}:{error.Line}: {error.Message}"));
        if (result.Status != (fails ? Expect : "ok"))
        {
            return $"status {result.Status}, expected {Expect}. {errors}";
        }

        if (fails && !MatchMarks(result.Errors))
        {
            return $"expected one error on each marked line, and no other. {errors}";
        }

        if (!fails && Expect != (result.ExitCode == 0 && Expect == "ok" ? "ok" : $"exit {result.ExitCode}"))
        {
            return $"exit code {result.ExitCode}, expected {Expect}";
        }

        if (Expect != "compile-error" && result.Stdout != Stdout)
        {
            string[] actual = [.. result.Stdout.Split('\n'), "<end>"], expected = [.. Stdout.Split('\n'), "<end>"];
            int line = actual.AsSpan().CommonPrefixLength(expected);
            return $"output line {line + 1} is '{actual.ElementAtOrDefault(line)}', expected '{expected.ElementAtOrDefault(line)}'";
        }

        return _directives["stderr"].Where(text => !result.Stderr.Contains(text, StringComparison.Ordinal))
            .Select(text => $"standard error lacks '{text}'").FirstOrDefault();
    }

    private bool MatchMarks(IReadOnlyList<CaseError> errors)
    {
        var marks = Files.SelectMany(file => file.Text.Split('\n').Index()
            .Where(line => line.Item.Contains("<- error", StringComparison.Ordinal)).Select(line => (file.Name, line.Index + 1))).ToList();
        return marks.Count == 0 ? errors.Count == 1 : errors.Select(error => (error.File ?? "", error.Line)).Order().SequenceEqual(marks.Order());
    }

    private static List<CaseFile> ReadFiles(string stem, string extension)
    {
        if (!Directory.Exists(stem))
        {
            return [new(Path.GetFileName(stem) + extension, ReadOrEmpty(stem + extension))];
        }

        return [.. Directory.EnumerateFiles(stem, "*", SearchOption.AllDirectories)
            .Select(path => new CaseFile(Path.GetRelativePath(stem, path).Replace('\\', '/'), ReadOrEmpty(path)))
            .OrderBy(file => file.Name != "main" + extension).ThenBy(file => file.Name, StringComparer.Ordinal)];
    }

    // Not File.ReadAllText, which would drop a byte-order mark that a case may be about.
    private static string ReadOrEmpty(string path) => File.Exists(path) ? Encoding.UTF8.GetString(File.ReadAllBytes(path)) : "";

    private static string Unquote(Match word) => string.Concat(word.Groups["part"].Captures.Select(part => part.Value));

    [GeneratedRegex(@"^\s*(?://|#)\s*(oracle|expect|args|stderr):\s*(.*?)\s*$")]
    private static partial Regex Directive();

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|\\(?<part>.)|(?<part>[^\s"'\\]+))+""")]
    private static partial Regex ShellWord();
}
