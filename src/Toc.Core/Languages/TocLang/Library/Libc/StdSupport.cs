using System.Globalization;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TocLang.Library.Heap;
using Toc.Core.Languages.TocLang.Library.Streams;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>What the built-in std files need beyond C. A program's own files cannot name these.</summary>
internal static class StdSupport
{
    private const int LongestInteger = 20;

    private static LinearMemory Memory => RunContext.Current.Memory;

    [CFunction("void *toc_new(size_t size)")]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long New(RunContext run, long size) =>
        run.State<Allocator>().AllocateZeroed((ulong)size) is not 0 and long block ? block : throw LibcFaults.OutOfMemory(size);

    [CFunction("void *toc_news(long count, size_t size)")]
    public static long News(RunContext run, long count, long size)
    {
        long block = count >= 0 ? CStdlib.Calloc(run, (ulong)count, (ulong)size) : throw LibcFaults.NegativeCount(count);
        return block != 0 ? block : throw LibcFaults.OutOfMemory((Int128)count * size);
    }

    /// <summary>As if byte by byte from the lowest address, so a destination just above the source repeats its start.</summary>
    [CFunction("void toc_copy(void *to, const void *from, long count)")]
    public static void Copy(long to, long from, long count)
    {
        ReadOnlySpan<byte> source = Memory.Bytes(from, Math.Max(count, 0));
        Span<byte> destination = Memory.Bytes(to, source.Length);
        if (to <= from || to >= from + count)
        {
            source.CopyTo(destination);
            return;
        }

        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = source[i];
        }
    }

    [CFunction("bool toc_write_int(int descriptor, long value)")]
    public static bool WriteInt(int descriptor, long value)
    {
        Span<byte> digits = stackalloc byte[LongestInteger];
        value.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return Descriptors.Current[descriptor].Write(digits[..length]);
    }

    /// <summary>The name is a slice, which ends early at a zero byte as it would on its way through C.</summary>
    [CFunction("int toc_open(const char *name, long length, bool forWriting)")]
    public static int Open(long name, ulong length, bool forWriting) =>
        Descriptors.Current.Open(Memory.String(name, length), forWriting ? OpenMode.Replace : OpenMode.ReadOnly);
}
