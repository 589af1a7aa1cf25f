using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

[BuiltinsOf("Path")]
internal static class FileCopying
{
    [Builtin(
        "copy_to(path,dest:Path, overwrite=no -> Result)",
        "[2026] Copies a file, or a directory with all it holds, as `dest`; `overwrite` replaces files and merges directories.")]
    public static TomoResult CopyTo(TomoPath path, TomoPath destination, bool overwrite)
    {
        var cause = FileQueries.Find(path) is not { } source ? FileChanges.Cause(FileError.NotFound)
            : IsWithin(destination, source) ? "The destination lies within it"
            : !overwrite && FileQueries.Exists(destination) ? "The destination exists"
            : Contents(source, FileQueries.Location(destination)).Select(Copy).FirstOrDefault(failure => failure is not null);
        return FileChanges.Outcome("copy", path, cause);
    }

    private static bool IsWithin(TomoPath path, VirtualEntry entry)
    {
        var (files, names) = (RunContext.Current.Files, VirtualFileSystem.Split(FileQueries.Location(path)));
        return Enumerable.Range(0, names.Length + 1).Any(depth => files.Find("/" + string.Join('/', names[..depth])) == entry);
    }

    /// <summary>Listed in full before anything is copied, as merging into an ancestor can change the source.</summary>
    private static List<(VirtualEntry Entry, string Target)> Contents(VirtualEntry source, string target)
    {
        List<(VirtualEntry Entry, string Target)> all = [(source, target)];
        for (var i = 0; i < all.Count; i++)
        {
            foreach (var (name, child) in (all[i].Entry as VirtualDirectory)?.Children ?? [])
            {
                all.Add((child, $"{all[i].Target}/{name}"));
            }
        }

        return all;
    }

    /// <summary>Gives why it could not be copied, or null.</summary>
    private static string? Copy((VirtualEntry Entry, string Target) item)
    {
        var files = RunContext.Current.Files;
        return item.Entry switch
        {
            VirtualFile file when (file.Mode & FileQueries.OwnerReads) != 0 =>
                FileChanges.StoreAt(item.Target, file.Contents, file.Mode, append: false),
            not VirtualDirectory => FileChanges.Denied,
            _ when files.Find(item.Target) is not (null or VirtualDirectory) => FileChanges.Cause(FileError.NotADirectory),
            var directory => FileChanges.Cause(files.CreateDirectory(item.Target, directory.Mode, withParents: false)),
        };
    }
}
