namespace Toc.Core.Languages.TocLang.Library;

/// <summary>The built-in <c>std/</c> files, which are written in toc.</summary>
internal static class StandardLibrary
{
    private const string Folder = "std/";

    private static readonly Dictionary<string, SourceFile> Files =
        new[] { "arr.toc", "base.toc", "io.toc", "mem.toc", "types.toc" }
            .Select(name => new SourceFile(Folder + name, EmbeddedFiles.ReadText(name), isBuiltIn: true))
            .ToDictionary(file => file.Name);

    public static IEnumerable<string> Paths => Files.Keys;

    /// <summary>The built-in file at a path such as <c>std/io.toc</c>, always the same object, or null.</summary>
    public static SourceFile? Find(string path) => Files.GetValueOrDefault(path);
}
