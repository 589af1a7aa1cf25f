using Toc.Core.Languages.TocLang.Library.Formatting;

namespace Toc.Core.Languages.TocLang.Library.Streams;

/// <summary>
/// What a descriptor or a FILE handle stands for. Nothing is buffered here, so output keeps the order of the calls
/// whichever of the two they use.
/// </summary>
internal abstract class CStream : IByteSource
{
    /// <summary>Whether a read has found the end, as feof reports.</summary>
    public bool HasEnded { get; private set; }

    public virtual bool CanRead => false;

    public int Peek()
    {
        int next = CanRead ? PeekByte() : -1;
        HasEnded |= CanRead && next < 0;
        return next;
    }

    public int Read()
    {
        byte value = 0;
        return Read(new Span<byte>(ref value)) == 1 ? value : -1;
    }

    /// <summary>Takes what is at hand and gives its length: 0 at the end, and -1 if this is not for reading.</summary>
    public int Read(Span<byte> buffer)
    {
        int count = CanRead ? ReadBytes(buffer) : -1;
        HasEnded |= count == 0 && !buffer.IsEmpty;
        return count;
    }

    /// <summary>Writes all of the bytes, or none.</summary>
    public virtual bool Write(ReadOnlySpan<byte> bytes) => false;

    protected virtual int PeekByte() => -1;

    protected virtual int ReadBytes(Span<byte> buffer) => 0;
}
