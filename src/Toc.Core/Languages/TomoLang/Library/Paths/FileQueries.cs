using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

/// <summary>Asking about the run's virtual files. There are no links, so <c>follow_symlinks</c> changes nothing.</summary>
[BuiltinsOf("Path")]
internal static class FileQueries
{
    public const int OwnerReads = 0b100_000_000;
    public const int OwnerWrites = 0b010_000_000;

    private const int OwnerExecutes = 0b001_000_000;

    [Builtin("exists(path:Path -> Bool)", "Whether there is a file or directory here.")]
    public static bool Exists(TomoPath path) => Find(path) is not null;

    [Builtin("is_file(path:Path, follow_symlinks=yes -> Bool)", "Whether there is a file here.")]
    public static bool IsFile(TomoPath path, bool followLinks) => Find(path) is VirtualFile;

    [Builtin("is_directory(path:Path, follow_symlinks=yes -> Bool)", "Whether there is a directory here.")]
    public static bool IsDirectory(TomoPath path, bool followLinks) => Find(path) is VirtualDirectory;

    [Builtin("is_pipe(path:Path, follow_symlinks=yes -> Bool)", "Always `no`, as the playground has no pipes.")]
    [Builtin("is_socket(path:Path, follow_symlinks=yes -> Bool)", "Always `no`, as the playground has no sockets.")]
    public static bool IsSpecial(TomoPath path, bool followLinks) => false;

    [Builtin("is_symlink(path:Path -> Bool)", "Always `no`, as the playground has no links.")]
    public static bool IsLink(TomoPath path) => false;

    [Builtin("can_read(path:Path -> Bool)", "Whether it exists and its owner may read it.")]
    public static bool CanRead(TomoPath path) => Allows(path, OwnerReads);

    [Builtin("can_write(path:Path -> Bool)", "Whether it exists and its owner may write it.")]
    public static bool CanWrite(TomoPath path) => Allows(path, OwnerWrites);

    [Builtin("can_execute(path:Path -> Bool)", "Whether it exists and its owner may execute it.")]
    public static bool CanExecute(TomoPath path) => Allows(path, OwnerExecutes);

    [Builtin(
        "modified(path:Path, follow_symlinks=yes -> Int64?)",
        "When it was last written, in seconds since 1970, or `none` if it is missing.")]
    [Builtin("accessed(path:Path, follow_symlinks=yes -> Int64?)", "The same as `modified`.")]
    [Builtin("changed(path:Path, follow_symlinks=yes -> Int64?)", "The same as `modified`.")]
    public static Optional<long> Modified(TomoPath path, bool followLinks) =>
        Find(path) is { } entry ? Optionals.Some(entry.Modified) : default;

    [Builtin("owner(path:Path, follow_symlinks=yes -> Text?)", "The one user's name, `user`, or `none` if it is missing.")]
    [Builtin("group(path:Path, follow_symlinks=yes -> Text?)", "The one group's name, `user`, or `none` if it is missing.")]
    public static Optional<TomoText> Owner(TomoPath path, bool followLinks) =>
        Exists(path) ? Optionals.Some(TomoText.Of(ProgramEnvironment.User)) : default;

    [Builtin(
        "children(path:Path, include_hidden=no -> [Path])",
        "What a directory holds, sorted by name; a name with a leading dot is hidden.")]
    public static TomoList Children(TomoPath path, bool includeHidden) => Lists.From(Entries<VirtualEntry>(path, includeHidden));

    [Builtin("files(path:Path, include_hidden=no -> [Path])", "The children that are files.")]
    public static TomoList Files(TomoPath path, bool includeHidden) => Lists.From(Entries<VirtualFile>(path, includeHidden));

    [Builtin("subdirectories(path:Path, include_hidden=no -> [Path])", "The children that are directories.")]
    public static TomoList Subdirectories(TomoPath path, bool includeHidden) => Lists.From(Entries<VirtualDirectory>(path, includeHidden));

    [Builtin(
        "each_child(path:Path, include_hidden=no -> func(->Path?)?)",
        "[2026] The children one at a time, or `none` for anything but a directory.")]
    public static Optional<Closure> EachChild(TomoPath path, bool includeHidden) => Find(path) is VirtualDirectory
        ? Optionals.Some(Iterators.Over(Entries<VirtualEntry>(path, includeHidden).ToList()))
        : default;

    [Builtin(
        "walk(path:Path, include_hidden=no, follow_symlinks=no -> func(->Path?))",
        "[2026] The path itself, and then the children of each directory met, breadth first.")]
    public static Closure Walk(TomoPath path, bool includeHidden, bool followLinks) => Iterators.Over(BreadthFirst(path, includeHidden));

    [Builtin("glob(path:Path -> [Path])", "The existing paths that match a pattern with `*`, `?`, `[a-z]`, `[!a]` or `{x,y}`.")]
    public static TomoList Matching(TomoPath pattern) => Lists.From(Glob.Matches(PathFunctions.ExpandHome(pattern)));

    [Builtin("matches_glob(path:Path, glob:Text -> Bool)", "[2026] As for a text, on the path as it prints.")]
    public static bool MatchesGlob(TomoPath path, TomoText glob) => TextLikeness.MatchesGlob(TomoText.Of(path.ToString()), glob);

    /// <summary>The path as the file system and its error messages spell it.</summary>
    public static string Location(TomoPath path) => PathFunctions.ExpandHome(path).ToString();

    public static IEnumerable<string> InTextOrder(IEnumerable<string> names) =>
        names.OrderBy(TomoText.Of, Comparer<TomoText>.Create(TextOperations.Compare));

    public static VirtualEntry? Find(TomoPath path) => RunContext.Current.Files.Find(Location(path));

    private static bool Allows(TomoPath path, int permission) => Find(path) is { } entry && (entry.Mode & permission) != 0;

    private static IEnumerable<TomoPath> Entries<TEntry>(TomoPath path, bool includeHidden)
    {
        var children = (Find(path) as VirtualDirectory)?.Children ?? [];
        var names = children.Where(child => child.Value is TEntry && (includeHidden || child.Key[0] != '.')).Select(child => child.Key);
        var directory = PathFunctions.ExpandHome(path);
        return InTextOrder(names).Select(name => directory.Append(name));
    }

    private static IEnumerable<TomoPath> BreadthFirst(TomoPath start, bool includeHidden)
    {
        var pending = new Queue<TomoPath>([start]);
        while (pending.TryDequeue(out var path))
        {
            yield return path;
            foreach (var child in Entries<VirtualEntry>(path, includeHidden))
            {
                pending.Enqueue(child);
            }
        }
    }
}
