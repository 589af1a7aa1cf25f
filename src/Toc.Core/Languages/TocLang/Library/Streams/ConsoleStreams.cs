using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Streams;

internal sealed class ConsoleReader(ProgramInput input) : CStream
{
    public override bool CanRead => true;

    protected override int PeekByte() => input.Peek();

    protected override int ReadBytes(Span<byte> buffer) => input.Read(buffer);
}

internal sealed class ConsoleWriter(ProgramOutput output, Channel channel) : CStream
{
    public override bool Write(ReadOnlySpan<byte> bytes)
    {
        output.Write(channel, bytes);
        return true;
    }
}
