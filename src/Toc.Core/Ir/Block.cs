namespace Toc.Core.Ir;

/// <summary>Instructions that run one after another: any phis first, and one terminator last.</summary>
/// <param name="label">Says what the block is for, such as <c>while.body</c>; the printer makes it unique.</param>
internal sealed class Block(string label)
{
    public string Label { get; } = label;

    public List<Instruction> Instructions { get; set; } = [];

    /// <summary>Each block that can come before this one, once and in order, as of the last <see cref="Body.Tidy"/>.</summary>
    public List<Block> Predecessors { get; } = [];

    /// <summary>Its position in the function as of the last <see cref="Body.Tidy"/>.</summary>
    public int Index { get; set; } = int.MaxValue;

    /// <summary>Marks the block as seen by one walk of the graph.</summary>
    public object? LastVisit { get; set; }

    public Instruction Terminator => Instructions[^1];

    public bool IsTerminated => Instructions.Count > 0 && Terminator.Op.IsTerminator();

    public Block[] Successors => Terminator.Blocks;

    public IEnumerable<Instruction> Phis => Instructions is [{ Op: Op.Phi }, ..]
        ? Instructions.TakeWhile(instruction => instruction.Op == Op.Phi)
        : [];

    public Instruction Append(Instruction instruction) => Insert(Instructions.Count, instruction);

    public Instruction Insert(int position, Instruction instruction)
    {
        instruction.Block = this;
        Instructions.Insert(position, instruction);
        return instruction;
    }

    public Instruction InsertBeforeTerminator(Instruction instruction) => Insert(Instructions.Count - 1, instruction);

    /// <summary>Moves what follows an instruction to a new block, which leaves this one without a terminator.</summary>
    public Block SplitAfter(Instruction last, string newLabel)
    {
        int start = Instructions.LastIndexOf(last) + 1;
        var rest = new Block(newLabel);
        Instructions[start..].ForEach(instruction => rest.Append(instruction));
        Instructions.RemoveRange(start, Instructions.Count - start);
        Array.ForEach(rest.Successors, successor => successor.RenamePredecessor(this, rest));
        return rest;
    }

    /// <summary>Tells this block's phis that what came from one block now comes from another.</summary>
    public void RenamePredecessor(Block before, Block after)
    {
        foreach (var phi in Phis)
        {
            if (phi.PositionOf(before) is >= 0 and var position)
            {
                phi.Blocks[position] = after;
            }
        }
    }
}
