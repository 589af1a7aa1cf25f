using Toc.Core.Languages.TocLang.Library.Streams;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>Unformatted input and output: stdio.h, and the POSIX calls beneath it.</summary>
internal static class CStdio
{
    private const int Eof = -1;

    private static LinearMemory Memory => RunContext.Current.Memory;

    [CFunction("int putchar(int c)")]
    public static int Putchar(int c) => Put(Descriptors.Current[Descriptors.Output], c);

    [CFunction("int fputc(int c, FILE *stream)")]
    [CFunction("int putc(int c, FILE *stream)")]
    public static int Fputc(int c, long stream) => Put(Descriptors.Current.StreamOf(stream), c);

    [CFunction("int puts(const char *s)")]
    public static int Puts(long s)
    {
        ReadOnlySpan<byte> text = Memory.String(s);
        CStream output = Descriptors.Current[Descriptors.Output];
        return output.Write(text) && output.Write("\n"u8) ? text.Length + 1 : Eof;
    }

    [CFunction("int fputs(const char *s, FILE *stream)")]
    public static int Fputs(long s, long stream) => Descriptors.Current.StreamOf(stream).Write(Memory.String(s)) ? 1 : Eof;

    [CFunction("size_t fwrite(const void *data, size_t size, size_t count, FILE *stream)")]
    public static ulong Fwrite(long data, ulong size, ulong count, long stream)
    {
        ReadOnlySpan<byte> bytes = Memory.Bytes(data, CMemory.ArraySize(count, size));
        return !bytes.IsEmpty && Descriptors.Current.StreamOf(stream).Write(bytes) ? count : 0;
    }

    [CFunction("int getchar(void)")]
    public static int Getchar() => Descriptors.Current[Descriptors.Input].Read();

    [CFunction("int fgetc(FILE *stream)")]
    [CFunction("int getc(FILE *stream)")]
    public static int Fgetc(long stream) => Descriptors.Current.StreamOf(stream).Read();

    [CFunction("char *fgets(char *buffer, int size, FILE *stream)")]
    public static long Fgets(long buffer, int size, long stream)
    {
        CStream input = Descriptors.Current.StreamOf(stream);
        LinearMemory memory = Memory;
        int length = 0;
        for (int c = 0; c != '\n' && length + 1 < size && (c = input.Read()) != Eof; length++)
        {
            memory.Write(buffer + length, (byte)c);
        }

        if (length == 0 && size != 1)
        {
            return 0;
        }

        memory.Write<byte>(buffer + length, 0);
        return buffer;
    }

    [CFunction("size_t fread(void *buffer, size_t size, size_t count, FILE *stream)")]
    public static ulong Fread(long buffer, ulong size, ulong count, long stream)
    {
        ulong wanted = (ulong)CMemory.ArraySize(count, size);
        ulong total = 0;
        while (total < wanted && Read(Descriptors.Current.DescriptorOf(stream), buffer + (long)total, wanted - total) is > 0 and long got)
        {
            total += (ulong)got;
        }

        return total == 0 ? 0 : total / size;
    }

    [CFunction("FILE *fopen(const char *path, const char *mode)")]
    public static long Fopen(long path, long mode)
    {
        OpenMode? flags = Memory.String(mode) switch
        {
            { Length: > 2 } or [_, not (byte)'b'] => null,
            [(byte)'r', ..] => OpenMode.ReadOnly,
            [(byte)'w', ..] => OpenMode.Replace,
            [(byte)'a', ..] => OpenMode.WriteOnly | OpenMode.Create | OpenMode.Append,
            _ => null,
        };
        return flags is null ? 0 : Descriptors.HandleOf(Open(path, flags.Value));
    }

    [CFunction("int fclose(FILE *stream)")]
    public static int Fclose(long stream) => Close(Descriptors.Current.DescriptorOf(stream));

    /// <summary>Nothing is ever held back, so it only checks the handle. Null stands for all streams.</summary>
    [CFunction("int fflush(FILE *stream)")]
    public static int Fflush(long stream)
    {
        if (stream != 0)
        {
            Descriptors.Current.DescriptorOf(stream);
        }

        return 0;
    }

    [CFunction("int feof(FILE *stream)")]
    public static bool Feof(long stream) => Descriptors.Current.StreamOf(stream).HasEnded;

    [CFunction("int open(const char *path, int flags, [mode_t mode])")]
    public static int Open(long path, OpenMode flags) => Descriptors.Current.Open(Memory.String(path), flags);

    [CFunction("ssize_t read(int descriptor, void *buffer, size_t count)")]
    public static long Read(int descriptor, long buffer, ulong count)
    {
        // Only the bytes that arrive are touched, so a generous count is no fault.
        Span<byte> room = Memory.Window(buffer, count);
        return Descriptors.Current[descriptor].Read(room);
    }

    [CFunction("ssize_t write(int descriptor, const void *data, size_t count)")]
    public static long Write(int descriptor, long data, long count) =>
        Descriptors.Current[descriptor].Write(Memory.Bytes(data, count)) ? count : -1;

    [CFunction("int close(int descriptor)")]
    public static int Close(int descriptor) => Descriptors.Current.Close(descriptor);

    private static int Put(CStream stream, int c) => stream.Write([(byte)c]) ? (byte)c : Eof;
}
