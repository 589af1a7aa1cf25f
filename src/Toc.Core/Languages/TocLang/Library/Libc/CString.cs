using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>string.h. Overlapping copies, which C leaves undefined, behave as memmove.</summary>
internal static class CString
{
    private static LinearMemory Memory => RunContext.Current.Memory;

    [CFunction("size_t strlen(const char *s)")]
    public static long Strlen(long s) => Memory.String(s).Length;

    [CFunction("int strcmp(const char *a, const char *b)")]
    public static int Strcmp(long a, long b) => Strncmp(a, b, ulong.MaxValue);

    [CFunction("int strncmp(const char *a, const char *b, size_t limit)")]
    public static int Strncmp(long a, long b, ulong limit)
    {
        LinearMemory memory = Memory;
        ReadOnlySpan<byte> left = memory.Window(a, limit);
        ReadOnlySpan<byte> right = memory.Window(b, limit);
        int length = Math.Min(left.Length, right.Length);
        for (int i = 0; i < length; i++)
        {
            if (left[i] != right[i] || left[i] == 0)
            {
                return left[i] - right[i];
            }
        }

        return (ulong)length == limit ? 0 : throw memory.RanOffTheEnd();
    }

    [CFunction("char *strcpy(char *to, const char *from)")]
    public static long Strcpy(long to, long from)
    {
        Memory.StoreString(to, Memory.String(from));
        return to;
    }

    [CFunction("char *strncpy(char *to, const char *from, size_t count)")]
    public static long Strncpy(long to, long from, long count)
    {
        Span<byte> destination = Memory.Bytes(to, count);
        ReadOnlySpan<byte> text = Memory.String(from, (ulong)count);
        text.CopyTo(destination);
        destination[text.Length..].Clear();
        return to;
    }

    [CFunction("char *strcat(char *to, const char *from)")]
    public static long Strcat(long to, long from)
    {
        Strcpy(to + Strlen(to), from);
        return to;
    }

    [CFunction("char *strchr(const char *s, int c)")]
    public static long Strchr(long s, int c)
    {
        ReadOnlySpan<byte> rest = Memory.BytesFrom(s);
        int index = rest.IndexOfAny((byte)c, (byte)0);
        return index < 0 ? throw Memory.RanOffTheEnd() : rest[index] == (byte)c ? s + index : 0;
    }

    [CFunction("char *strstr(const char *s, const char *part)")]
    public static long Strstr(long s, long part)
    {
        ReadOnlySpan<byte> wanted = Memory.String(part);

        // Measuring the whole text first would make a loop over all its matches quadratic.
        for (ulong limit = 256; ; limit *= 4)
        {
            ReadOnlySpan<byte> text = Memory.String(s, limit);
            int index = text.IndexOf(wanted);
            if (index >= 0 || (ulong)text.Length < limit)
            {
                return index < 0 ? 0 : s + index;
            }
        }
    }

    [CFunction("char *strdup(const char *s)")]
    public static long Strdup(long s) => CStdlib.Duplicate(Memory.String(s));

    [CFunction("char *strtok(char *s, const char *delimiters)")]
    public static long Strtok(long s, long delimiters)
    {
        var rest = RunContext.Current.State<TokenPosition>();
        long from = s != 0 ? s : rest.Address;
        Span<byte> text = Memory.BytesFrom(from);
        ReadOnlySpan<byte> separators = Memory.String(delimiters);
        int start = text.IndexOfAnyExcept(separators);
        int length = start < 0 ? -1 : text[start..].IndexOfAny([.. separators, (byte)0]);
        int end = length >= 0 ? start + length : throw Memory.RanOffTheEnd();
        rest.Address = from + end + (text[end] == 0 ? 0 : 1);
        text[end] = 0;
        return length == 0 ? 0 : from + start;
    }

    [CFunction("void *memmove(void *to, const void *from, size_t count)")]
    [CFunction("void *memcpy(void *to, const void *from, size_t count)")]
    public static long Memmove(long to, long from, long count)
    {
        LinearMemory memory = Memory;
        memory.Store(to, memory.Bytes(from, count));
        return to;
    }

    [CFunction("void *memset(void *to, int value, size_t count)")]
    public static long Memset(long to, int value, long count)
    {
        Memory.Bytes(to, count).Fill((byte)value);
        return to;
    }

    [CFunction("int memcmp(const void *a, const void *b, size_t count)")]
    public static int Memcmp(long a, long b, long count) => Memory.Bytes(a, count).SequenceCompareTo(Memory.Bytes(b, count));

    /// <summary>Where <c>strtok</c> goes on.</summary>
    private sealed class TokenPosition
    {
        public long Address { get; set; }
    }
}
