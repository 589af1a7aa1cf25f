using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

/// <summary>Paths as values. Nothing here looks at a file.</summary>
[BuiltinsOf("Path")]
internal static class PathFunctions
{
    [Builtin("Path(text:Text -> Path)", "The path that the text spells, as `Path.from_text`.")]
    [Builtin("from_text(text:Text -> Path)", "The path that the text spells, with `.` and `..` worked out; fails if it holds `;`.")]
    public static TomoPath FromText(TomoText text) =>
        text.Bytes.Contains((byte)';')
            ? throw Failures.BadArgument($"A path cannot hold ';': {Quoting.Display(text)}.")
            : TomoPath.Parse(text.ToString());

    [Builtin("from_components(components:[Text] -> Path)", "The path that the components spell when joined with `/`.")]
    public static TomoPath FromComponents(TomoList components) =>
        components.Count == 0 ? TomoPath.Parse(".") : FromText(TextBuilding.Join(TomoText.Of("/"), components));

    [Builtin("current_dir(-> Path)", "The working directory, as an absolute path.")]
    public static TomoPath CurrentDirectory() => TomoPath.Parse(VirtualFileSystem.WorkingDirectory);

    [Builtin("components(path:Path -> [Text])", "The names after the leading `/`, `~` or `.`.")]
    public static TomoList Components(TomoPath path) => path.Components;

    [Builtin("concatenated_with(a,b:Path -> Path)", "`b` followed from `a`, as `a ++ b`; fails unless `b` is relative.")]
    public static TomoPath Concat(TomoPath a, TomoPath b) =>
        b.Tag == PathKind.Relative
            ? a.Append(b.Names)
            : throw Failures.BadArgument($"Only a relative path can be appended, and {b} is not one.");

    [Builtin("child(path:Path, child:Text -> Path)", "The path with one more name; fails if that holds `/` or `;`.")]
    public static TomoPath Child(TomoPath path, TomoText child) => child.Bytes.ContainsAny((byte)'/', (byte)';')
        ? throw Failures.BadArgument($"A name in a path cannot hold '/' or ';': {Quoting.Display(child)}.")
        : path.Append(child.ToString());

    [Builtin("parent(path:Path -> Path?)", "The directory that holds it, or `none` for the root.")]
    public static Optional<TomoPath> Parent(TomoPath path) => path.Names switch
    {
        [] when path.Tag == PathKind.Absolute => default,
        [.. var rest, not ".."] => Optionals.Some(new TomoPath(path.Tag, rest)),
        var names => Optionals.Some(new TomoPath(path.Tag, [.. names, ".."])),
    };

    [Builtin("sibling(path:Path, name:Text -> Path)", "Another name in the same directory; fails for the root.")]
    public static TomoPath Sibling(TomoPath path, TomoText name) =>
        Parent(path) is { HasValue: true } parent
            ? Child(parent.Value, name)
            : throw Failures.BadArgument("The root directory has no siblings.");

    [Builtin("base_name(path:Path -> Text)", "The last name in the path.")]
    public static TomoText BaseName(TomoPath path) =>
        path.Components.Count > 0 ? path.Components.Span<TomoText>()[^1] : TomoText.Of(path.ToString().TrimStart('/'));

    [Builtin(
        "extension(path:Path, full=yes -> Text)",
        "What follows the first dot of the base name, or the last dot if not `full`; a leading dot does not count.")]
    public static TomoText Extension(TomoPath path, bool full)
    {
        var name = TextParts.From(BaseName(path), 2).Bytes;
        var dot = full ? name.IndexOf((byte)'.') : name.LastIndexOf((byte)'.');
        return dot < 0 ? TomoText.Empty : TomoText.OfUtf8(name[(dot + 1)..]);
    }

    [Builtin(
        "has_extension(path:Path, extension:Text -> Bool)",
        "Whether the base name ends in a dot and this extension; for an empty one, whether it has none.")]
    public static bool HasExtension(TomoPath path, TomoText extension)
    {
        var name = TextParts.From(BaseName(path), 2).Bytes;
        return extension.Bytes switch
        {
            [] => !name.Contains((byte)'.') || BaseName(path).Bytes.SequenceEqual(".."u8),
            [(byte)'.', ..] => name.EndsWith(extension.Bytes),
            _ => name.EndsWith([(byte)'.', .. extension.Bytes]),
        };
    }

    [Builtin("expand_home(path:Path -> Path)", "The path with a leading `~` replaced by the home directory.")]
    public static TomoPath ExpandHome(TomoPath path)
    {
        if (path.Tag != PathKind.Home)
        {
            return path;
        }

        var home = Globals.GetEnv(TomoText.Of("HOME"));
        return TomoPath.Parse($"/{(home.HasValue ? home.Value : VirtualFileSystem.Home)}").Append(path.Names);
    }

    [Builtin(
        "resolved(path:Path, relative_to=(./) -> Path)",
        "The path followed from `relative_to`, by default the working directory, if it is relative; a `~` is expanded.")]
    public static TomoPath Resolved(TomoPath path, TomoPath start) => path.Tag != PathKind.Relative
        ? ExpandHome(path)
        : Concat(start is { Tag: PathKind.Relative, Components.Count: 0 } ? CurrentDirectory() : start, path);

    [Builtin("relative_to(path:Path, relative_to=(./) -> Path)", "The relative path that leads here from `relative_to`.")]
    public static TomoPath RelativeTo(TomoPath path, TomoPath start)
    {
        if (path.Tag != start.Tag)
        {
            (path, start) = (Resolved(path, CurrentDirectory()), Resolved(start, CurrentDirectory()));
        }

        var common = path.Names.AsSpan().CommonPrefixLength(start.Names);
        return new(PathKind.Relative, [.. Enumerable.Repeat("..", start.Components.Count - common), .. path.Names[common..]]);
    }
}
