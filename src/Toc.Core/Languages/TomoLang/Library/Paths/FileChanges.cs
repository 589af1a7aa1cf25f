using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

/// <summary>Changing the run's virtual files. A refusal is a <c>Failure</c> for the program to handle.</summary>
[BuiltinsOf("Path")]
internal static unsafe class FileChanges
{
    public const string Denied = "Permission denied";

    private const string Permissions = "permissions=Int32(0o644)";
    private const string Placeholder = "XXXXXX";
    private const string UniqueCharacters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private const int PrivateFileMode = 0b110_000_000;
    private const int PrivateDirectoryMode = 0b111_000_000;

    private static VirtualFileSystem Files => RunContext.Current.Files;

    [Builtin($"write(path:Path, text:Text, {Permissions} -> Result)", "Creates or replaces a file, in a directory that exists.")]
    public static TomoResult Write(TomoPath path, TomoText text, int mode) => Store(path, text.Bytes, mode, append: false);

    [Builtin($"write_bytes(path:Path, bytes:[Byte], {Permissions} -> Result)", "As `write`, for bytes.")]
    public static TomoResult WriteBytes(TomoPath path, TomoList bytes, int mode) => Store(path, bytes.Span<byte>(), mode, append: false);

    [Builtin($"append(path:Path, text:Text, {Permissions} -> Result)", "Adds to the end of a file, creating it if need be.")]
    public static TomoResult Append(TomoPath path, TomoText text, int mode) => Store(path, text.Bytes, mode, append: true);

    [Builtin($"append_bytes(path:Path, bytes:[Byte], {Permissions} -> Result)", "As `append`, for bytes.")]
    public static TomoResult AppendBytes(TomoPath path, TomoList bytes, int mode) => Store(path, bytes.Span<byte>(), mode, append: true);

    [Builtin(
        $"writer(path:Path, append=no, {Permissions} -> func(text:Text, close=no -> Result))",
        "A function that adds to the file; its first call replaces the file, unless `append`.")]
    public static Closure TextWriter(TomoPath path, bool append, int mode) =>
        new(new Writer(path, append, mode), (nint)(delegate*<Writer, TomoText, bool, TomoResult>)&Writer.WriteText);

    [Builtin($"byte_writer(path:Path, append=no, {Permissions} -> func(bytes:[Byte], close=no -> Result))", "As `writer`, for bytes.")]
    public static Closure ByteWriter(TomoPath path, bool append, int mode) =>
        new(new Writer(path, append, mode), (nint)(delegate*<Writer, TomoList, bool, TomoResult>)&Writer.WriteBytes);

    [Builtin(
        "create_directory(path:Path, permissions=Int32(0o755), recursive=yes -> Result)",
        "Makes a directory unless something is there already, and if `recursive` its missing parents.")]
    public static TomoResult CreateDirectory(TomoPath path, int mode, bool recursive) =>
        Outcome("create directory", path, Cause(Files.CreateDirectory(FileQueries.Location(path), mode, recursive)));

    [Builtin("remove(path:Path, ignore_missing=no -> Result)", "Removes a file, or a directory with everything in it.")]
    public static TomoResult Remove(TomoPath path, bool ignoreMissing) =>
        Outcome("remove file", path, Files.Remove(FileQueries.Location(path)) is var error && ignoreMissing ? null : Cause(error));

    [Builtin(
        "unique_directory(path:Path -> Path)",
        "Makes a new directory, with random characters for the `XXXXXX` that must end the name; fails if it cannot.")]
    public static TomoPath UniqueDirectory(TomoPath path)
    {
        if (path.Names is not [.., var name] || !name.EndsWith(Placeholder, StringComparison.Ordinal))
        {
            throw Failures.BadArgument($"The name of a unique directory must end in {Placeholder}, and that of {path} does not.");
        }

        var unique = Unused(path, name.Length - Placeholder.Length);
        return CreateDirectory(unique, PrivateDirectoryMode, recursive: false).Reason is { } reason
            ? throw Failures.Explicit(reason)
            : unique;
    }

    [Builtin(
        "write_unique(path:Path, text:Text -> Path?)",
        "Writes a new file, with random characters for the last `XXXXXX` in the name, and gives its path, or `none` if it cannot.")]
    public static Optional<TomoPath> WriteUnique(TomoPath path, TomoText text) => StoreUnique(path, text.Bytes);

    [Builtin("write_unique_bytes(path:Path, bytes:[Byte] -> Path?)", "As `write_unique`, for bytes.")]
    public static Optional<TomoPath> WriteUniqueBytes(TomoPath path, TomoList bytes) => StoreUnique(path, bytes.Span<byte>());

    [Builtin(
        "set_owner(path:Path, owner:Text?=none, group:Text?=none, follow_symlinks=yes -> Result)",
        "Succeeds if the path exists and the names are `user`, the only one there is.")]
    public static TomoResult SetOwner(TomoPath path, Optional<TomoText> owner, Optional<TomoText> group, bool followLinks) =>
        owner.HasValue && owner.Value.ToString() != ProgramEnvironment.User ? TomoResult.Failure($"Not a valid user: {owner.Value}")
        : group.HasValue && group.Value.ToString() != ProgramEnvironment.User ? TomoResult.Failure($"Not a valid group: {group.Value}")
        : FileQueries.Exists(path) ? TomoResult.Success
        : TomoResult.Failure("Could not set owner!");

    private static TomoResult Store(TomoPath path, ReadOnlySpan<byte> bytes, int mode, bool append) =>
        Outcome("write to file", path, StoreAt(FileQueries.Location(path), bytes, mode, append));

    /// <summary>Returns why the file could not be written, or null.</summary>
    public static string? StoreAt(string location, ReadOnlySpan<byte> bytes, int mode, bool append)
    {
        switch (Files.Find(location))
        {
            case not VirtualDirectory and { } existing when (existing.Mode & FileQueries.OwnerWrites) == 0:
                return Denied;
            case VirtualStream { Output: { } channel }:
                RunContext.Current.Output.Write(channel, bytes);
                return null;
        }

        var error = Files.OpenOrCreate(location, mode, out var file);
        if (file is null)
        {
            return Cause(error);
        }

        if (!append)
        {
            Files.Truncate(file);
        }

        return Cause(Files.Write(file, file.Length, bytes));
    }

    private static Optional<TomoPath> StoreUnique(TomoPath path, ReadOnlySpan<byte> bytes)
    {
        var name = path.Names is [.., var last] ? last.AsSpan(0, last.LastIndexOf('X') + 1) : [];
        if (!name.EndsWith(Placeholder, StringComparison.Ordinal))
        {
            return default;
        }

        var unique = Unused(path, name.Length - Placeholder.Length);
        return Store(unique, bytes, PrivateFileMode, append: false).Reason is null ? Optionals.Some(unique) : default;
    }

    /// <param name="start">Where the placeholder is in the last name.</param>
    private static TomoPath Unused(TomoPath template, int start)
    {
        template = PathFunctions.ExpandHome(template);
        var names = template.Names;
        do
        {
            var characters = string.Concat(Placeholder.Select(_ => UniqueCharacters[Chance.Current.NextBelow(UniqueCharacters.Length)]));
            names[^1] = names[^1].Remove(start, characters.Length).Insert(start, characters);
        }
        while (FileQueries.Exists(new(template.Tag, names)));

        return new(template.Tag, names);
    }

    public static TomoResult Outcome(string action, TomoPath path, string? cause) =>
        cause is null ? TomoResult.Success : TomoResult.Failure($"Could not {action}: {FileQueries.Location(path)} ({cause})");

    public static string? Cause(FileError error) => error switch
    {
        FileError.NotFound => "No such file or directory",
        FileError.NotADirectory => "Not a directory",
        FileError.IsADirectory => "Is a directory",
        FileError.NoSpace => "No space left on device",
        _ => null,
    };

    /// <summary>Nothing is held open, so closing means nothing.</summary>
    private sealed class Writer(TomoPath path, bool append, int mode)
    {
        public static TomoResult WriteText(Writer writer, TomoText text, bool close) => writer.Add(text.Bytes);

        public static TomoResult WriteBytes(Writer writer, TomoList bytes, bool close) => writer.Add(bytes.Span<byte>());

        private TomoResult Add(ReadOnlySpan<byte> bytes)
        {
            var result = Store(path, bytes, mode, append);
            append = true;
            return result;
        }
    }
}
