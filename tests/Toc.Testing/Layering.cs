using System.Text.RegularExpressions;

namespace Toc.Testing;

/// <summary>A file in one folder of a project that names the namespace of another. Folders are written as <c>Ir/Passes</c>.</summary>
public sealed record Import(string File, string From, string To)
{
    public override string ToString() => $"{File} imports {To}";
}

/// <summary>The arrows between a project's folders, read from its sources. It takes a namespace to be its folder.</summary>
public static class Layering
{
    /// <param name="project">A directory of <c>src</c>, which is also its root namespace.</param>
    public static IEnumerable<Import> ImportsOf(string project)
    {
        string root = Repository.PathOf("src", project);
        var name = new Regex($@"\b{Regex.Escape(project)}((?:\.\w+)+)");
        return (
            from path in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let file = Path.GetRelativePath(root, path).Replace('\\', '/')
            where file.Split('/')[0] is not ("bin" or "obj")
            let folder = string.Join('/', file.Split('/')[..^1])
            from match in name.Matches(File.ReadAllText(path))
            let target = LongestFolder(root, match.Groups[1].Value[1..].Split('.'))
            where target != folder
            select new Import(file, folder, target)).Distinct();
    }

    /// <summary>Those that do not run down the layers, and those from or to a folder that is in none of them.</summary>
    /// <param name="layers">
    /// The lowest first. Each is folders separated by spaces, which may not import each other. A folder stands for those below it
    /// too, unless they are listed themselves; the empty string is the project's root alone.
    /// </param>
    public static IEnumerable<Import> Against(this IEnumerable<Import> imports, params string[] layers)
    {
        var heights = layers.Index().SelectMany(layer => layer.Item.Split(' '), (layer, folder) => (folder, layer.Index)).ToDictionary();
        return imports.Where(import =>
            (Listed(import.From), Listed(import.To)) is not ({ } from, { } to) || (from != to && heights[from] <= heights[to]));

        string? Listed(string folder) =>
            heights.Keys.Where(listed => $"{folder}/".StartsWith($"{listed}/", StringComparison.Ordinal)).MaxBy(listed => listed.Length);
    }

    private static string LongestFolder(string root, string[] names) =>
        string.Join('/', names.TakeWhile((_, index) => Directory.Exists(Path.Combine([root, .. names[..(index + 1)]]))));
}
