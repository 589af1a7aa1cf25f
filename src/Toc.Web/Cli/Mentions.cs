using System.Text.RegularExpressions;

namespace Toc.Web.Cli;

/// <summary>
/// Finds the files on disk that a source file may need. Only workers parse source, and they cannot reach the disk, so this goes by
/// the text alone and errs on the side of offering a file: one that the program does not use does no harm.
/// </summary>
internal static partial class Mentions
{
    /// <summary>The existing files whose paths stand in the text, taken from each of some directories.</summary>
    public static IEnumerable<string> Paths(string text, params string[] directories) =>
        from name in QuotedPath().Matches(text).Concat(BarePath().Matches(text)).Select(match => match.Value).Distinct()
        from directory in directories
        let path = Path.GetFullPath(name, directory)
        where File.Exists(path)
        select path;

    /// <summary>
    /// Whether a TOM file belongs to a program. TOM has no imports, and the file next door may well be another program or a
    /// script; a part has no <c>main</c>, and implements or extends a class that the program names.
    /// </summary>
    public static bool IsTomPart(string candidate, string program) =>
        TomMain().IsMatch(program) && !TomMain().IsMatch(candidate)
        && TomClass().Matches(candidate).Select(match => match.Groups[1].Value).Intersect(Words(program)).Any();

    private static IEnumerable<string> Words(string text) => Word().Matches(text).Select(match => match.Value);

    [GeneratedRegex("""(?<=")[^"\p{Cc}]{1,255}(?=")""")]
    private static partial Regex QuotedPath();

    // With an extension, or starting with ./ as Tomo's do: any other word that happens to name a file is just a word.
    [GeneratedRegex(@"(?<![\w./-])(?:\./[\w./-]{0,255}\w|[\w./-]{0,255}\.\w+)")]
    private static partial Regex BarePath();

    [GeneratedRegex(@"\bint\s+main\s+Array\b")]
    private static partial Regex TomMain();

    [GeneratedRegex(@"\bimplementation\s+(?:class|instance)\s+(\w+)")]
    private static partial Regex TomClass();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
