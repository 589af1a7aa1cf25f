using Toc.Core.Languages.TocLang.Library.Formatting;
using Toc.Core.Languages.TocLang.Library.Streams;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>The printf and scanf families. Their variable arguments arrive through <see cref="Varargs"/>.</summary>
internal static class CFormat
{
    private static LinearMemory Memory => RunContext.Current.Memory;

    [CFunction("int printf(const char *format, ...)")]
    public static int Printf(long format) => PrintTo(Varargs.Take(), Descriptors.Current[Descriptors.Output], format);

    [CFunction("int fprintf(FILE *stream, const char *format, ...)")]
    public static int Fprintf(long stream, long format) => PrintTo(Varargs.Take(), Descriptors.Current.StreamOf(stream), format);

    [CFunction("int sprintf(char *buffer, const char *format, ...)")]
    public static int Sprintf(long buffer, long format) => Snprintf(buffer, ulong.MaxValue, format);

    [CFunction("int snprintf(char *buffer, size_t size, const char *format, ...)")]
    public static int Snprintf(long buffer, ulong size, long format)
    {
        long room = size == 0 ? 0 : long.CreateSaturating(size - 1);
        var output = new BufferOutput(Memory, buffer, room);
        int length = Print(Varargs.Take(), output, format);
        if (size != 0)
        {
            Memory.Write<byte>(buffer + Math.Min(output.Length, room), 0);
        }

        return length;
    }

    [CFunction("int scanf(const char *format, ...)")]
    public static int Scanf(long format) => Scan(Descriptors.Current[Descriptors.Input], format);

    [CFunction("int sscanf(const char *s, const char *format, ...)")]
    public static int Sscanf(long s, long format) => Scan(new StringSource(Memory, s), format);

    private static int PrintTo(Varargs arguments, CStream stream, long format)
    {
        var output = new StreamOutput(stream);
        int length = Print(arguments, output, format);
        return output.HasFailed ? -1 : length;
    }

    private static int Print(Varargs arguments, FormatOutput output, long format)
    {
        new PrintFormatter(Memory, arguments, output).Write(Memory.String(format));
        return output.Length <= int.MaxValue ? (int)output.Length : -1;
    }

    private static int Scan(IByteSource input, long format) => new FormatScanner(Memory, Varargs.Take(), input).Scan(Memory.String(format));

    private sealed class StreamOutput(CStream stream) : FormatOutput
    {
        public bool HasFailed { get; private set; }

        protected override void Deliver(ReadOnlySpan<byte> bytes) => HasFailed = HasFailed || !stream.Write(bytes);
    }

    private sealed class BufferOutput(LinearMemory memory, long buffer, long room) : FormatOutput
    {
        protected override void Deliver(ReadOnlySpan<byte> bytes) =>
            memory.Store(buffer + Length, bytes[..(int)Math.Clamp(room - Length, 0, bytes.Length)]);
    }

    private sealed class StringSource(LinearMemory memory, long address) : IByteSource
    {
        public int Peek() => memory.Read<byte>(address) is not 0 and byte next ? next : -1;

        public int Read()
        {
            int next = Peek();
            address += next < 0 ? 0 : 1;
            return next;
        }
    }
}
