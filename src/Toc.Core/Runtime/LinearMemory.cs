using System.Runtime.CompilerServices;

namespace Toc.Core.Runtime;

/// <summary>
/// One byte-addressed space for languages with raw pointers. A pointer is a number; every access checks it.
/// <code>
/// Start   StackBottom &lt;-- frames  StackTop  static data --&gt;      &lt;-- heap   End   End + Slack
/// </code>
/// </summary>
internal sealed unsafe class LinearMemory : IDisposable
{
    /// <summary>Far enough from zero that null plus any field offset, or any everyday integer, is outside.</summary>
    public const long Start = 0x5000_0000;

    /// <summary>Addresses below this are reported as null, since they are what a field of a null pointer looks like.</summary>
    public const long NullRegion = 1 << 16;

    /// <summary>So many bytes after any valid address are safe to touch, so that one check serves all fields of a struct.</summary>
    public const int Slack = 4096;

    public const long StackBottom = Start + Slack;

    public const long StackTop = Start + (32 << 20);

    private readonly NativeRegion _region;
    private long _staticEnd = StackTop;

    /// <param name="capacity">Bytes for static data and the heap together.</param>
    public LinearMemory(long capacity)
    {
        End = HeapStart = EndFor(capacity);
        _region = new(Start, End - Start + Slack);
        Displacement = _region.Address - Start;
    }

    public long End { get; }

    /// <summary>What to add to a program's address to get the machine's. Usually zero.</summary>
    public long Displacement { get; }

    /// <summary>The lowest address given to the heap so far.</summary>
    public long HeapStart { get; private set; }

    /// <summary>Whether a request for room has ever been refused.</summary>
    public bool HasRunOut { get; private set; }

    /// <summary>Under the debugger, once there is a heap: what no access may start in.</summary>
    public FreedMemory? Freed { get; set; }

    public static long EndFor(long capacity) => StackTop + (capacity & -Slack);

    /// <summary>
    /// Gives the heap more room, directly below what it has, or gives 0 if there is none. It is zero unless written wildly.
    /// </summary>
    public long GrowHeap(long bytes)
    {
        bool fits = bytes >= 0 && bytes <= HeapStart - _staticEnd;
        HasRunOut |= !fits;
        return fits ? HeapStart -= bytes : 0;
    }

    public bool TryGrowStaticData(long end)
    {
        bool fits = end <= HeapStart;
        HasRunOut |= !fits;
        _staticEnd = fits ? end : _staticEnd;
        return fits;
    }

    public bool Contains(long address, long length) => address >= Start && address < End && length >= 0 && length <= End - address;

    /// <summary>The bytes at an address, or a fault if any is outside. No bytes at all are fine anywhere.</summary>
    public Span<byte> Bytes(long address, long length, Site site = Site.LastCall)
    {
        if (length == 0)
        {
            return [];
        }

        Freed?.Refuse(address, site);
        return Contains(address, length) && length <= int.MaxValue
            ? new((void*)(address + Displacement), (int)length)
            : throw Fault.BadAddress(Contains(address, 1) ? End : address, site);
    }

    /// <summary>For the debugger, which must not fail. Gives no bytes if any is outside.</summary>
    public ReadOnlySpan<byte> Peek(long address, int length) =>
        Contains(address, length) ? new((void*)(address + Displacement), length) : [];

    /// <summary>All bytes from an address to the end of memory, for scanning.</summary>
    public Span<byte> BytesFrom(long address) => Bytes(address, Contains(address, 1) ? Math.Min(End - address, int.MaxValue) : 1);

    public T Read<T>(long address)
        where T : unmanaged => Unsafe.ReadUnaligned<T>(ref Bytes(address, sizeof(T))[0]);

    public void Write<T>(long address, T value)
        where T : unmanaged => Unsafe.WriteUnaligned(ref Bytes(address, sizeof(T))[0], value);

    public void Rewind()
    {
        Freed?.Dispose();
        (HeapStart, _staticEnd, HasRunOut, Freed) = (End, StackTop, false, null);
        _region.Clear();
    }

    public void Dispose()
    {
        Freed?.Dispose();
        _region.Dispose();
    }
}
