using System.Runtime.CompilerServices;
using Toc.Core.Text;

namespace Toc.Core.Runtime;

/// <summary>Under the debugger: which parts of linear memory have been freed, and by which statement. Each 16 bytes have a mark.</summary>
internal sealed class FreedMemory(long end)
{
    private const int GranuleShift = 4;
    private const int ChunkShift = 20;
    private const int MarksPerChunk = 1 << (ChunkShift - GranuleShift);

    /// <summary>Null where nothing has been freed yet.</summary>
    private readonly byte[]?[] _chunks = new byte[((end - LinearMemory.Start) >> ChunkShift) + 1][];

    /// <summary>What each mark stands for. The first is that of live memory, and the second serves once the others have run out.</summary>
    private readonly List<Span> _statements = [default, default];

    /// <summary>Debugged code calls this before each access that may be to the heap.</summary>
    /// <remarks>It writes nothing, but unlike a check it must be repeated after a <c>free</c>.</remarks>
    [Effects(Effect.Writes, Touches = Region.None), MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check(RunContext run, long address, Site site) => run.Freed?.Refuse(address, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Includes(long address) => MarkAt(address) != 0;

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
    public Span StatementThatFreed(long address) => _statements[MarkAt(address)];

    /// <summary>The start and the size are multiples of 16.</summary>
    public void Add(long start, long size, Span statement)
    {
        int mark = _statements.IndexOf(statement, 1);
        if (mark < 0 && _statements.Count <= byte.MaxValue)
        {
            mark = _statements.Count;
            _statements.Add(statement);
        }

        Mark(start, size, (byte)Math.Max(mark, 1));
    }

    /// <inheritdoc cref="Add"/>
    public void Remove(long start, long size) => Mark(start, size, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte MarkAt(long address)
    {
        ulong offset = (ulong)(address - LinearMemory.Start);
        return offset >> ChunkShift < (ulong)_chunks.Length && _chunks[offset >> ChunkShift] is { } marks
            ? marks[(offset >> GranuleShift) % MarksPerChunk]
            : (byte)0;
    }

    private string Describe(string mistake, long address)
    {
        var statement = StatementThatFreed(address);
        string when = statement.File is { } file ? $"on line {statement.Line} of {file.Name}" : "earlier";
        return $"{mistake}: this memory was freed {when}.";
    }

    private void Mark(long start, long size, byte mark)
    {
        for (long next = (start - LinearMemory.Start) >> GranuleShift, left = size >> GranuleShift; left > 0;)
        {
            ref byte[]? marks = ref _chunks[next / MarksPerChunk];
            int first = (int)(next % MarksPerChunk), count = (int)Math.Min(left, MarksPerChunk - first);
            if (mark != 0 || marks is not null)
            {
                (marks ??= new byte[MarksPerChunk]).AsSpan(first, count).Fill(mark);
            }

            (next, left) = (next + count, left - count);
        }
    }
}
