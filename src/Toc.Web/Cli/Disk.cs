using System.Text;
using Toc.Core.Languages;

namespace Toc.Web.Cli;

/// <summary>Where a program's files come from. All paths are full ones.</summary>
internal class Disk
{
    public static bool IsBelow(string directory, string path) =>
        Path.GetRelativePath(directory, path) is var name && name.Split(Path.DirectorySeparatorChar)[0] != ".." && !Path.IsPathRooted(name);

    public virtual bool Has(string path) => File.Exists(path);

    public virtual Stream Open(string path) => File.OpenRead(path);

    public virtual IEnumerable<string> SourcesIn(string directory, ILanguage language) =>
        (Directory.Exists(directory) ? Directory.GetFiles(directory, "*", new EnumerationOptions { AttributesToSkip = 0 }) : [])
        .Where(language.IsSource).Order(StringComparer.Ordinal);

    /// <summary>For a look at a file that may be of no concern: null if it is too large or cannot be read.</summary>
    public string? TextOf(string path, int mostBytes)
    {
        try
        {
            using var reader = new StreamReader(Open(path));
            return reader.BaseStream is { CanSeek: true } file && file.Length <= mostBytes ? reader.ReadToEnd() : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}

/// <summary>The disk as it would be if some texts were saved.</summary>
internal sealed class OverlaidDisk(IReadOnlyDictionary<string, string> texts) : Disk
{
    public override bool Has(string path) => texts.ContainsKey(path) || base.Has(path);

    public override Stream Open(string path) =>
        texts.TryGetValue(path, out string? text) ? new MemoryStream(Encoding.UTF8.GetBytes(text)) : base.Open(path);

    public override IEnumerable<string> SourcesIn(string directory, ILanguage language) => base.SourcesIn(directory, language)
        .Union(texts.Keys.Where(path => Path.GetDirectoryName(path) == directory && language.IsSource(path))).Order(StringComparer.Ordinal);
}
