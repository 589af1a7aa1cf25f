using System.Text;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Streams;

/// <summary>A run's open streams. A FILE handle is a descriptor in disguise: a pointer outside memory, which cannot be followed.</summary>
internal sealed class Descriptors
{
    public const int Input = 0;
    public const int Output = 1;
    public const int Error = 2;

    /// <summary>Linux's usual limits.</summary>
    private const int MostOpen = 1024;
    private const int LongestPath = 4095;

    private const long FirstHandle = 0x0F11_E000;

    /// <summary>What every descriptor that is not open stands for: it refuses both reading and writing.</summary>
    private readonly CStream _closed = new ClosedDescriptor();
    private readonly List<CStream> _streams;

    public Descriptors()
    {
        var run = RunContext.Current;
        ProgramOutput output = run.Output;
        _streams = [new ConsoleReader(run.Input), new ConsoleWriter(output, Channel.Output), new ConsoleWriter(output, Channel.Error)];
    }

    public static Descriptors Current => RunContext.Current.State<Descriptors>();

    public CStream this[long descriptor] => (ulong)descriptor < (ulong)_streams.Count ? _streams[(int)descriptor] : _closed;

    public static long HandleOf(int descriptor) => descriptor < 0 ? 0 : FirstHandle + descriptor;

    /// <summary>Fails unless the handle is open.</summary>
    public int DescriptorOf(long handle) =>
        this[handle - FirstHandle] != _closed ? (int)(handle - FirstHandle) : throw LibcFaults.NotAnOpenFile(handle);

    public CStream StreamOf(long handle) => this[DescriptorOf(handle)];

    /// <summary>Gives the lowest free descriptor, or -1.</summary>
    public int Open(ReadOnlySpan<byte> path, OpenMode mode)
    {
        int descriptor = _streams.IndexOf(_closed) is >= 0 and int free ? free : _streams.Count;
        if (descriptor == MostOpen || path.Length > LongestPath || StreamAt(Encoding.UTF8.GetString(path), mode) is not { } stream)
        {
            return -1;
        }

        if (descriptor == _streams.Count)
        {
            _streams.Add(_closed);
        }

        _streams[descriptor] = stream;
        return descriptor;
    }

    /// <summary>Gives 0, or -1 if it was not open.</summary>
    public int Close(int descriptor)
    {
        if (this[descriptor] == _closed)
        {
            return -1;
        }

        _streams[descriptor] = _closed;
        return 0;
    }

    private static CStream? StreamAt(string path, OpenMode mode)
    {
        var run = RunContext.Current;
        bool writes = (mode & OpenMode.AccessMask) != OpenMode.ReadOnly;
        return run.Files.Find(path) switch
        {
            VirtualStream { Output: { } channel } => writes ? new ConsoleWriter(run.Output, channel) : null,
            VirtualStream => writes ? null : new ConsoleReader(run.Input),
            _ => FindFile(path, mode) is { } file ? new OpenFile(run.Files, file, mode) : null,
        };
    }

    private static VirtualFile? FindFile(string path, OpenMode mode)
    {
        var files = RunContext.Current.Files;
        var file = files.Find(path) as VirtualFile;
        if (file is null && mode.HasFlag(OpenMode.Create))
        {
            files.OpenOrCreate(path, VirtualFileSystem.FileMode, out file);
        }
        else if (file is not null && mode.HasFlag(OpenMode.Truncate))
        {
            files.Truncate(file);
        }

        return file;
    }

    private sealed class ClosedDescriptor : CStream;
}
