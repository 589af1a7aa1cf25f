namespace Toc.Core.Ir.Analysis;

/// <summary>The writes that may have run before some point, latest first. It is searched only so far back, which keeps it linear.</summary>
internal sealed class MemoryHistory
{
    private const int MaxWritesSearched = 32;
    private const int MaxBlocksSearched = 48;

    private readonly MemoryHistory? _earlier;
    private readonly Block? _join;
    private readonly Block? _dominator;
    private List<Instruction>? _writes;
    private bool _isKnown;

    private MemoryHistory(MemoryHistory? earlier, Block? join, Block? dominator) =>
        (_earlier, _join, _dominator) = (earlier, join, dominator);

    public static MemoryHistory AtEntry() => new(null, null, null) { _isKnown = true };

    public MemoryHistory Then(Instruction write) => new(this, null, null) { _writes = [write], _isKnown = true };

    /// <summary>From the end of a block to the start of one that it immediately dominates, by any path.</summary>
    public MemoryHistory Until(Block join, Block dominator) => new(this, join, dominator);

    /// <summary>Whether a read would give what it gave at an earlier point of this history.</summary>
    public bool Preserves(Instruction read, MemoryHistory since)
    {
        int searched = 0;
        for (var at = this; at != since; at = at._earlier)
        {
            if (at?.Writes() is not { } writes || (searched += Math.Max(writes.Count, 1)) > MaxWritesSearched)
            {
                return false;
            }

            foreach (var write in writes)
            {
                if (write.Replacement is null && Aliasing.MayChange(write, read))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Null if they are too many to find.</summary>
    private List<Instruction>? Writes()
    {
        if (_isKnown)
        {
            return _writes;
        }

        _isKnown = true;
        List<Instruction> writes = [];
        List<Block> blocks = [_join!];
        for (int i = 0, size = 0; i < blocks.Count; i++)
        {
            size += i == 0 ? 0 : blocks[i].Instructions.Count / MaxWritesSearched;
            if (blocks.Count + blocks[i].Predecessors.Count + size > MaxBlocksSearched)
            {
                return null;
            }

            // The join's own writes count only if a loop leads back to it.
            writes.AddRange(i == 0 ? [] : blocks[i].Instructions.FindAll(Aliasing.IsWrite));
            blocks.AddRange(blocks[i].Predecessors.FindAll(from => from != _dominator && blocks.IndexOf(from, 1) < 0));
        }

        return _writes = writes;
    }
}
