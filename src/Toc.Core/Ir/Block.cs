namespace Toc.Core.Ir;

/// <summary>Instructions that run one after another: any phis first, and one terminator last.</summary>
/// <param name="label">Says what the block is for, such as <c>while.body</c>; the printer makes it unique.</param>
internal sealed class Block(string label)
{
    public string Label { get; } = label;

    public List<Instruction> Instructions { get; set; } = [];

    /// <summary>Each block that can come before this one, once, as of the last <see cref="Body.Tidy"/>.</summary>
    public List<Block> Predecessors { get; } = [];

    /// <summary>Its position in the function as of the last <see cref="Body.Tidy"/>.</summary>
    public int Index { get; set; } = -1;

    public Instruction Terminator => Instructions[^1];

    public bool IsTerminated => Instructions.Count > 0 && Terminator.Op.IsTerminator();

    public Block[] Successors => Terminator.Blocks;

    public IEnumerable<Instruction> Phis => Instructions[0].Op == Op.Phi ? Instructions.TakeWhile(instruction => instruction.Op == Op.Phi) : [];

    public Instruction Append(Instruction instruction) => Insert(Instructions.Count, instruction);

    public Instruction Insert(int position, Instruction instruction)
    {
        instruction.Block = this;
        Instructions.Insert(position, instruction);
        return instruction;
    }

    public Instruction InsertBeforeTerminator(Instruction instruction) => Insert(Instructions.Count - 1, instruction);

    /// <summary>Tells this block's phis that what came from one block now comes from another.</summary>
    public void RenamePredecessor(Block before, Block after)
    {
        foreach (var phi in Phis)
        {
            phi.Blocks.AsSpan().Replace(before, after);
        }
    }
}
