namespace Toc.Core.Tooling.Questions;

internal sealed record OfferedFile(string Name, string Text);

/// <param name="File">The source in which the path stands; null for an argument.</param>
internal sealed record Mention(string? File, string Path);

/// <param name="Mentions">What may be paths. Those that name no file are just words.</param>
/// <param name="Parts">The names of the offered files that belong to the program.</param>
internal sealed record Wants(IReadOnlyList<Mention> Mentions, IReadOnlyList<string> Parts);

/// <summary>
/// Which files a program on disk may need, since only the command line can reach the disk and only a worker reads source. A program
/// can open any file, so this errs on the side of wanting one: one that is not used does no harm.
/// </summary>
/// <param name="Offered">Files beside the program, in a language that has no imports.</param>
internal sealed record WantedFiles(IReadOnlyList<string> Arguments, IReadOnlyList<OfferedFile> Offered) : Question<Wants>
{
    private const int LongestPath = 255;

    public override Depth Depth => Depth.Source;

    public override Wants Ask(Compilation compilation)
    {
        var language = compilation.Language;
        List<SourceFile> sources = [.. compilation.Files.Where(file => language.IsSource(file.Name))];
        var mentions = Arguments.SelectMany(argument => MentionsIn(null, $"\"{argument}\""))
            .Concat(sources.SelectMany(source => MentionsIn(source.Name, source.Contents)));
        var parts = language.PartsAmong(sources, [.. Offered.Select(file => new SourceFile(file.Name, file.Text))]);
        return new([.. mentions], [.. parts.Select(part => part.Name)]);
    }

    private static IEnumerable<Mention> MentionsIn(string? file, string text)
    {
        var quoted = text.Split('"').Skip(1).SkipLast(1).Where(path => !path.Any(char.IsControl));
        return quoted.Concat(PlainWords.In(text, joinedBy: "./-").Select(PathAtStartOf))
            .Where(path => path.Length is > 0 and <= LongestPath).Distinct().Select(path => new Mention(file, path));
    }

    /// <summary>Outside quotes, a path starts with <c>./</c> or ends with an extension.</summary>
    private static string PathAtStartOf(string word)
    {
        if (word.StartsWith("./", StringComparison.Ordinal))
        {
            return word.TrimEnd('.', '/', '-');
        }

        for (int dot = word.LastIndexOf('.'); dot >= 0; dot = word.AsSpan(0, dot).LastIndexOf('.'))
        {
            int length = word.AsSpan(dot + 1).IndexOfAny('.', '/', '-') is >= 0 and var found ? found : word.Length - dot - 1;
            if (length > 0)
            {
                return word[..(dot + 1 + length)];
            }
        }

        return "";
    }
}
