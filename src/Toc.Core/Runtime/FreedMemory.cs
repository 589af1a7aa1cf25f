using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toc.Core.Runtime;

/// <summary>Under the debugger: which parts of linear memory have been freed, and by which statement. Each 16 bytes have a mark.</summary>
internal sealed unsafe class FreedMemory : IDisposable
{
    private const int GranuleShift = 4;

    private readonly NativeRegion _region;

    /// <summary>Where the mark of address 0 would be.</summary>
    private readonly byte* _marks;

    /// <summary>What each mark stands for. The first is that of live memory, and the second serves once the others have run out.</summary>
    private readonly List<Span> _statements = [default, default];

    // All that has ever been marked lies in this range, so most accesses need no look at the marks.
    private long _lowest;
    private ulong _extent;

    public FreedMemory(long end)
    {
        _region = new(preferred: 0, (end - LinearMemory.Start) >> GranuleShift);
        _marks = (byte*)_region.Address - (LinearMemory.Start >> GranuleShift);
    }

    /// <summary>Debugged code calls this before each access that may be to the heap.</summary>
    /// <remarks>It writes nothing, but unlike a check it must be repeated after a <c>free</c>.</remarks>
    [Effects(Effect.Writes, Touches = Region.None), MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check(RunContext run, long address, Site site) => run.Freed?.Refuse(address, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Includes(long address) => (ulong)(address - _lowest) < _extent && _marks[address >> GranuleShift] != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Refuse(long address, Site site)
    {
        if (Includes(address))
        {
            Fail("use-after-free", "Use after free", address, site);
        }
    }

    /// <summary>The JIT sees that this only throws, and so keeps the path that leads here out of the way.</summary>
    public void Fail(string code, string mistake, long address, Site site) => throw Fault.Of(code, Describe(mistake, address), site);

    /// <summary>Nowhere if that is not known.</summary>
    public Span StatementThatFreed(long address) => _statements[Includes(address) ? _marks[address >> GranuleShift] : 0];

    /// <summary>The start and the size are multiples of 16.</summary>
    public void Add(long start, long size, Span statement)
    {
        int mark = _statements.IndexOf(statement, 1);
        if (mark < 0 && _statements.Count <= byte.MaxValue)
        {
            mark = _statements.Count;
            _statements.Add(statement);
        }

        long end = Math.Max(start + size, _lowest + (long)_extent);
        _lowest = _extent == 0 ? start : Math.Min(_lowest, start);
        _extent = (ulong)(end - _lowest);
        Mark(start, size, (byte)Math.Max(mark, 1));
    }

    /// <inheritdoc cref="Add"/>
    public void Remove(long start, long size) => Mark(start, size, 0);

    public void Dispose() => _region.Dispose();

    private string Describe(string mistake, long address)
    {
        var statement = StatementThatFreed(address);
        string when = statement.File is { } file ? $"on line {statement.Line} of {file.Name}" : "earlier";
        return $"{mistake}: this memory was freed {when}.";
    }

    private void Mark(long start, long size, byte mark)
    {
        long from = Math.Max(start, _lowest) >> GranuleShift, to = Math.Min(start + size, _lowest + (long)_extent) >> GranuleShift;
        NativeMemory.Fill(_marks + from, (nuint)Math.Max(to - from, 0), mark);
    }
}
