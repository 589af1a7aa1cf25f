using System.Collections.Immutable;
using Toc.Core.Languages;

namespace Toc.Web.Cli.Lsp;

/// <param name="Path">Where it is or would be saved. Its extension is that of its language.</param>
internal sealed record Document(string Uri, string Path, int? Version, string Text);

/// <summary>What the editor has open at one moment. A request keeps the moment at which it came, whatever is typed meanwhile.</summary>
/// <param name="Folders">Those that the editor calls its workspace.</param>
internal sealed record Buffers(ImmutableDictionary<string, Document> ByUri, IReadOnlyList<string> Folders)
{
    public static Buffers None { get; } = new(ImmutableDictionary<string, Document>.Empty, []);

    public IEnumerable<Document> All => ByUri.Values.OrderBy(document => document.Path, StringComparer.Ordinal);

    /// <summary>Null for what is not a file on this machine.</summary>
    public static string? PathOf(string? uri)
    {
        if (!Uri.TryCreate(uri, UriKind.Absolute, out var parsed) || !parsed.IsFile || parsed.IsUnc || parsed.LocalPath.Contains('\0'))
        {
            return null;
        }

        // An escaped colon, as in file:///c%3A/x, hides the drive from Uri.
        return Path.GetFullPath(OperatingSystem.IsWindows() ? parsed.LocalPath.TrimStart('/', '\\') : parsed.LocalPath);
    }

    public Buffers Open(DocumentItem item)
    {
        string? path = PathOf(item.Uri);
        if (path is null || ProgramLoader.LanguageOf(path) is null)
        {
            // A text without a telling name is a program by itself, in a directory that does not exist.
            path = LanguageRegistry.Find(item.LanguageId) is { } language
                ? Path.Combine(AppContext.BaseDirectory, Guid.NewGuid().ToString(), "main" + language.Extension)
                : null;
        }

        return path is null ? this : this with { ByUri = ByUri.SetItem(item.Uri, new(item.Uri, path, item.Version, item.Text)) };
    }

    public Buffers Change(DocumentId id, string text) => ByUri.TryGetValue(id.Uri, out var document)
        ? this with { ByUri = ByUri.SetItem(id.Uri, document with { Version = id.Version, Text = text }) }
        : this;

    public Buffers Close(DocumentId id) => this with { ByUri = ByUri.Remove(id.Uri) };

    public Document? At(string path) => ByUri.Values.FirstOrDefault(document => document.Path == path);

    /// <summary>In the editor's own spelling, if it has the file open.</summary>
    public string UriOf(string path) => At(path)?.Uri
        ?? "file:///" + string.Join('/', path.TrimStart('/').Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    public Disk OverDisk() =>
        new OverlaidDisk(ByUri.Values.DistinctBy(open => open.Path).ToDictionary(open => open.Path, open => open.Text));
}
