using System.Text.RegularExpressions;

namespace Toc.Testing;

/// <summary>A folder of <c>lessons/</c>, whose format CONTRIBUTING.md describes.</summary>
/// <param name="Id">COURSE/NN-NAME</param>
public sealed partial record Lesson(string Id)
{
    public static IEnumerable<Lesson> All =>
        from course in Directory.GetDirectories(Repository.PathOf("lessons")).Order()
        from folder in Directory.GetDirectories(course).Order()
        select new Lesson($"{Path.GetFileName(course)}/{Path.GetFileName(folder)}");

    public string FileName => "main" + Extension;

    public string Language => Extension switch { ".tm" => "tomo", ".t" => "tom", _ => "toc" };

    public string Text => Read("lesson.md");

    public string Start => Read("start" + Extension);

    public string Solution => Read("solution" + Extension);

    public string Expected => Read("expected.out");

    public string Input => File.Exists(Path.Combine(Folder, "input.in")) ? Read("input.in") : "";

    private string Folder => Repository.PathOf("lessons", Id);

    private string Extension => Path.GetExtension(Directory.GetFiles(Folder, "start.*").Single());

    /// <summary>A line of the front matter.</summary>
    public string? Setting(string name) =>
        SettingLine().Matches(Text).FirstOrDefault(line => line.Groups["name"].Value == name)?.Groups["value"].Value;

    /// <summary>The fenced blocks of a kind, each with what follows the kind on its first line.</summary>
    public IEnumerable<(string Heading, string Body)> Blocks(string kind) =>
        from block in Block().Matches(Text)
        where block.Groups["kind"].Value == kind
        select (block.Groups["heading"].Value, block.Groups["body"].Value);

    private string Read(string name) => File.ReadAllText(Path.Combine(Folder, name)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"(?<=\A---\n(\w+: .*\n)*)(?<name>\w+): (?<value>.*)")]
    private static partial Regex SettingLine();

    [GeneratedRegex(@"(?ms)^```(?<kind>\w+) ?(?<heading>[^\n]*)\n(?<body>.*?)^```$")]
    private static partial Regex Block();
}
