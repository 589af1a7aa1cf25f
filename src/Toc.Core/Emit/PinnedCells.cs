using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toc.Core.Emit;

/// <summary>
/// Storage for globals and constant objects that the collector scans but never moves, so that code can hold its address.
/// Static fields would do, but in a collectible assembly every access to one is a call.
/// </summary>
internal sealed class PinnedCells
{
    private const int CellsPerChunk = 32;

    private readonly List<Array> _chunks = [];
    private readonly List<Action> _zeroing = [];
    private readonly Dictionary<Type, (Array Chunk, int Used)> _open = [];

    /// <summary>A new cell that holds a type's zero.</summary>
    public nint Allocate(Type type)
    {
        var cell = NextCell(type.IsPrimitive ? typeof(long) : type.IsValueType ? type : typeof(object));
        _zeroing.Add(() => Array.Clear(cell.Chunk, cell.Index, 1));
        return AddressOf(cell);
    }

    /// <summary>A new cell that holds an object.</summary>
    public nint Hold(object value)
    {
        var cell = NextCell(typeof(object));
        cell.Chunk.SetValue(value, cell.Index);
        return AddressOf(cell);
    }

    /// <summary>Gives each cell from <see cref="Allocate"/> its zero again.</summary>
    public void ZeroVariables() => _zeroing.ForEach(zero => zero());

    /// <summary>Lets go of everything that the cells refer to.</summary>
    public void Clear() => _chunks.ForEach(Array.Clear);

    private static unsafe nint AddressOf((Array Chunk, int Index) cell) =>
        (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(cell.Chunk))
        + cell.Index * RuntimeHelpers.SizeOf(cell.Chunk.GetType().GetElementType()!.TypeHandle);

    private static Array NewChunk(Type element) =>
        element == typeof(long) ? GC.AllocateArray<long>(CellsPerChunk, pinned: true)
        : element == typeof(object) ? GC.AllocateArray<object>(CellsPerChunk, pinned: true)
        : (Array)typeof(GC).GetMethod(nameof(GC.AllocateArray))!.MakeGenericMethod(element).Invoke(null, [CellsPerChunk, true])!;

    private (Array Chunk, int Index) NextCell(Type element)
    {
        if (!_open.TryGetValue(element, out var open) || open.Used == CellsPerChunk)
        {
            open = (NewChunk(element), 0);
            _chunks.Add(open.Chunk);
        }

        _open[element] = (open.Chunk, open.Used + 1);
        return open;
    }
}
