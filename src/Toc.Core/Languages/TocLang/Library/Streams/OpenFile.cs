using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Streams;

/// <summary>The flags of <c>open</c>, with Linux's values.</summary>
[Flags]
internal enum OpenMode
{
    ReadOnly = 0,
    WriteOnly = 1,
    ReadWrite = 2,
    AccessMask = WriteOnly | ReadWrite,
    Create = 0x40,
    Truncate = 0x200,
    Append = 0x400,
    Replace = WriteOnly | Create | Truncate,
}

internal sealed class OpenFile(VirtualFileSystem files, VirtualFile file, OpenMode mode) : CStream
{
    private int _position;

    public override bool CanRead => (mode & OpenMode.AccessMask) is OpenMode.ReadOnly or OpenMode.ReadWrite;

    /// <summary>Another descriptor may have emptied the file, leaving the position beyond its end.</summary>
    private ReadOnlySpan<byte> Unread => file.Contents[Math.Min(_position, file.Length)..];

    public override bool Write(ReadOnlySpan<byte> bytes)
    {
        int offset = mode.HasFlag(OpenMode.Append) ? file.Length : _position;
        bool canWrite = (mode & OpenMode.AccessMask) is OpenMode.WriteOnly or OpenMode.ReadWrite;
        if (!canWrite || files.Write(file, offset, bytes) != FileError.None)
        {
            return false;
        }

        _position = offset + bytes.Length;
        return true;
    }

    protected override int PeekByte() => Unread.IsEmpty ? -1 : Unread[0];

    protected override int ReadBytes(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, Unread.Length);
        Unread[..count].CopyTo(buffer);
        _position += count;
        return count;
    }
}
