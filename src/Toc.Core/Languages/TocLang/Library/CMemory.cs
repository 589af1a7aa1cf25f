using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>C strings and buffers in linear memory. Every byte touched is checked.</summary>
internal static class CMemory
{
    /// <summary>The bytes before the first zero, looking at no more than <paramref name="limit"/> of them.</summary>
    public static Span<byte> String(this LinearMemory memory, long address, ulong limit = ulong.MaxValue)
    {
        Span<byte> window = memory.Window(address, limit);
        int length = window.IndexOf((byte)0);
        return length >= 0 ? window[..length] : (ulong)window.Length == limit ? window : throw memory.RanOffTheEnd();
    }

    /// <summary>The first <paramref name="limit"/> bytes at an address, or as many as there are before the end of memory.</summary>
    public static Span<byte> Window(this LinearMemory memory, long address, ulong limit)
    {
        Span<byte> rest = limit == 0 ? [] : memory.BytesFrom(address);
        return rest[..(int)Math.Min(limit, (ulong)rest.Length)];
    }

    public static FaultException RanOffTheEnd(this LinearMemory memory) => Fault.BadAddress(memory.End, Site.LastCall);

    /// <summary>The bytes may overlap their destination.</summary>
    public static void Store(this LinearMemory memory, long address, ReadOnlySpan<byte> bytes) =>
        bytes.CopyTo(memory.Bytes(address, bytes.Length));

    public static void StoreString(this LinearMemory memory, long address, ReadOnlySpan<byte> text)
    {
        memory.Store(address, text);
        memory.Write<byte>(address + text.Length, 0);
    }

    /// <summary>The size of an array, or -1, which no memory has, if that overflows.</summary>
    public static long ArraySize(ulong count, ulong size) => Math.BigMul(count, size, out ulong product) == 0 ? (long)product : -1;
}
