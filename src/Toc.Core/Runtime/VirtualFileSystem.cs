using System.Text;

namespace Toc.Core.Runtime;

internal enum FileError
{
    None,
    NotFound,
    NotADirectory,
    IsADirectory,
    NoSpace,
}

/// <summary>The files that one run sees: the program's own in the working directory, and what it writes, all in memory.</summary>
internal sealed class VirtualFileSystem
{
    public const string Home = "/home/user";
    public const string WorkingDirectory = Home + "/project";
    public const int FileMode = 0b110_100_100;
    public const int DirectoryMode = 0b111_101_101;

    /// <summary>Entries and names take memory too, so they have an allowance of their own, as a disk has of inodes.</summary>
    private const long EntryAllowance = 16 << 20;
    private const int BytesPerEntry = 200;

    private readonly VirtualDirectory _root = new(DirectoryMode);
    private readonly ProgramClock _clock;
    private long _freeBytes;
    private long _freeEntryBytes = EntryAllowance;

    /// <param name="capacity">How many bytes the program may add to what it starts with.</param>
    public VirtualFileSystem(IEnumerable<SourceFile> files, long capacity, ProgramClock clock)
    {
        (_freeBytes, _clock) = (capacity, clock);
        CreateDirectory("/tmp", DirectoryMode, withParents: true);
        CreateDirectory(WorkingDirectory, DirectoryMode, withParents: true);
        foreach (var source in files)
        {
            CreateDirectory(source.Name + "/..", DirectoryMode, withParents: true);
            OpenOrCreate(source.Name, FileMode, out var file);
            file?.Store(0, Encoding.UTF8.GetBytes(source.Contents));
        }
    }

    /// <summary>The names that lead from the root, which is its own parent, to a path.</summary>
    public static string[] Split(string path)
    {
        string absolute = path.StartsWith('/') ? path : $"{WorkingDirectory}/{path}";
        return [.. PathNames.Clean(absolute.Split('/')).Where(name => name != PathNames.Parent)];
    }

    /// <summary>The entry at a path, which is absolute or relative to the working directory.</summary>
    public VirtualEntry? Find(string path) => Find(path, out _);

    /// <summary>The standard streams are found by name alone: no directory lists them, and they cannot be removed.</summary>
    public VirtualEntry? Find(string path, out FileError error)
    {
        error = FileError.None;
        return Split(path) switch
        {
            ["dev", "stdin"] => Touch(new VirtualStream(output: null)),
            ["dev", "stdout"] => Touch(new VirtualStream(Channel.Output)),
            ["dev", "stderr"] => Touch(new VirtualStream(Channel.Error)),
            var names => Walk(names, out error),
        };
    }

    /// <summary>Finds a file, or makes an empty one in a directory that exists.</summary>
    public FileError OpenOrCreate(string path, int mode, out VirtualFile? file)
    {
        var names = Split(path);
        var error = Walk(names, out _) is null ? Add(names, new VirtualFile(mode)) : FileError.None;
        file = Walk(names, out _) as VirtualFile;
        return error == FileError.None && file is null ? FileError.IsADirectory : error;
    }

    /// <summary>Succeeds if anything, even a file, is already there.</summary>
    public FileError CreateDirectory(string path, int mode, bool withParents)
    {
        var names = Split(path);
        for (int depth = withParents ? 0 : names.Length; depth <= names.Length; depth++)
        {
            var prefix = names.AsSpan(0, depth);
            if (Walk(prefix, out _) is null && Add(prefix, new VirtualDirectory(mode)) is not FileError.None and var error)
            {
                return error;
            }
        }

        return FileError.None;
    }

    /// <summary>Writes all of the bytes, or none. A gap before the offset reads as zeros.</summary>
    public FileError Write(VirtualFile file, long offset, ReadOnlySpan<byte> bytes)
    {
        long growth = Math.Max(0, offset + bytes.Length - file.Length);
        if (growth > _freeBytes || offset + bytes.Length > int.MaxValue / 2)
        {
            return FileError.NoSpace;
        }

        _freeBytes -= growth;
        file.Store((int)offset, bytes);
        Touch(file);
        return FileError.None;
    }

    public void Truncate(VirtualFile file)
    {
        _freeBytes += file.Length;
        file.Clear();
        Touch(file);
    }

    /// <summary>Removes a file, or a directory with all it holds. The root can only be emptied.</summary>
    public FileError Remove(string path)
    {
        var names = Split(path);
        if (Walk(names, out var error) is not { } entry)
        {
            return error;
        }

        var pending = new Stack<KeyValuePair<string, VirtualEntry>>([new(names.LastOrDefault() ?? "", entry)]);
        while (pending.TryPop(out var removed))
        {
            _freeEntryBytes += EntryCost(removed.Key);
            if (removed.Value is VirtualDirectory directory)
            {
                directory.Children.ToList().ForEach(pending.Push);
                directory.Children.Clear();
            }
            else
            {
                Truncate((VirtualFile)removed.Value);
            }
        }

        if (names.Length > 0 && Walk(names.AsSpan(..^1), out _) is VirtualDirectory parent)
        {
            parent.Children.Remove(names[^1]);
            Touch(parent);
        }

        return FileError.None;
    }

    private static long EntryCost(string name) => BytesPerEntry + 2L * name.Length;

    private VirtualEntry Touch(VirtualEntry entry)
    {
        entry.Modified = _clock.UnixSeconds();
        return entry;
    }

    private VirtualEntry? Walk(ReadOnlySpan<string> names, out FileError error)
    {
        VirtualEntry? entry = _root;
        foreach (string name in names)
        {
            if (entry is not VirtualDirectory directory)
            {
                error = entry is null ? FileError.NotFound : FileError.NotADirectory;
                return null;
            }

            entry = directory.Children.GetValueOrDefault(name);
        }

        error = entry is null ? FileError.NotFound : FileError.None;
        return entry;
    }

    private FileError Add(ReadOnlySpan<string> names, VirtualEntry entry)
    {
        if (Walk(names[..^1], out var error) is not VirtualDirectory parent)
        {
            return error == FileError.None ? FileError.NotADirectory : error;
        }

        if (EntryCost(names[^1]) > _freeEntryBytes)
        {
            return FileError.NoSpace;
        }

        _freeEntryBytes -= EntryCost(names[^1]);
        parent.Children.Add(names[^1], Touch(entry));
        Touch(parent);
        return FileError.None;
    }
}
