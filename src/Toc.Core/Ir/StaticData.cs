using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>What linear memory holds when a run starts. Whatever is not initialised is zero.</summary>
internal sealed class StaticData
{
    /// <summary>Far beyond any memory limit; capping sizes at it keeps the sum from overflowing.</summary>
    private const long Huge = 1L << 40;

    private readonly List<(long Address, byte[] Bytes)> _initial = [];

    public long End { get; private set; } = LinearMemory.StackTop;

    public bool IsEmpty => End == LinearMemory.StackTop;

    /// <summary>In order. Compile-time memory gets each one before the next evaluation, over whatever was there.</summary>
    public IReadOnlyList<(long Address, byte[] Bytes)> Initial => _initial;

    /// <summary>Reserves zeroed bytes and gives their address. Too many in all end the program with the memory limit.</summary>
    public long Allocate(long size, int alignment)
    {
        long address = (End + alignment - 1) & -alignment;
        End = address + Math.Clamp(size, 1, Huge);
        return address;
    }

    public void Initialize(long address, byte[] bytes) => _initial.Add((address, bytes));
}
