namespace Toc.Core.Ir;

/// <summary>
/// A function's control-flow graph. Passes edit it freely and then call <see cref="Tidy"/>, which restores everything that
/// is derived, so no pass has use lists or edges to keep up to date.
/// </summary>
internal sealed class Body(Function function, Block entry)
{
    public Function Function { get; } = function;

    /// <summary>No block jumps here.</summary>
    public Block Entry { get; } = entry;

    /// <summary>The reachable blocks in reverse post-order: each comes after its predecessors, loops aside.</summary>
    public List<Block> Blocks { get; private set; } = [];

    /// <summary>Loops that have been moved out of this body, each now a function that only this one calls.</summary>
    public List<Body> Parts { get; } = [];

    /// <summary>Those that control can reach. Only a body as lowered has steps and variables; a copy has none.</summary>
    public List<Step> Steps => field ??= [];

    public List<SourceVariable> Variables => field ??= [];

    /// <summary>Takes what the pass that is running has to say. Null unless someone is listing that pass.</summary>
    public Remarks? Remarks { get; set; }

    public IEnumerable<Body> WithParts => Parts.Prepend(this);

    /// <summary>Those of all blocks in order, as of the last <see cref="Tidy"/>.</summary>
    public List<Instruction> Instructions { get; private set; } = [];

    public int InstructionCount => Instructions.Count;

    /// <summary>Drops unreachable blocks and replaced instructions, and recomputes order, predecessors and indexes.</summary>
    public void Tidy()
    {
        OrderBlocks();
        foreach (var block in Blocks)
        {
            foreach (var successor in block.Successors)
            {
                if (successor.Predecessors is not [.., var last] || last != block)
                {
                    successor.Predecessors.Add(block);
                }
            }
        }

        Instructions = new(Instructions.Count);
        foreach (var block in Blocks)
        {
            block.Instructions.RemoveAll(instruction => instruction.Replacement is not null);
            foreach (var instruction in block.Instructions)
            {
                (instruction.Block, instruction.Index) = (block, Instructions.Count);
                Instructions.Add(instruction);
                if (instruction.Op == Op.Phi && instruction.Blocks.Length != block.Predecessors.Count)
                {
                    DropLostEdges(instruction);
                }

                instruction.ResolveOperands();
            }
        }
    }

    /// <summary>Makes an edit that says whether it changed anything, and tidies up if so.</summary>
    public bool Apply(Func<Body, bool> edit)
    {
        bool changed = edit(this);
        if (changed)
        {
            Tidy();
        }

        return changed;
    }

    /// <summary>How many times each instruction's value is an operand, by <see cref="Instruction.Index"/>.</summary>
    public int[] CountUses()
    {
        int[] uses = new int[InstructionCount];
        foreach (var instruction in Instructions)
        {
            foreach (var operand in instruction.Operands)
            {
                if (operand is Instruction used)
                {
                    uses[used.Index]++;
                }
            }
        }

        return uses;
    }

    private void DropLostEdges(Instruction phi)
    {
        bool IsEdge(Block from) =>
            (uint)from.Index < (uint)Blocks.Count && Blocks[from.Index] == from && from.Successors.Contains(phi.Block);
        phi.Operands = [.. phi.Operands.Where((_, i) => IsEdge(phi.Blocks[i]))];
        phi.Blocks = Array.FindAll(phi.Blocks, IsEdge);
    }

    /// <summary>What is visited first ends up last. A branch's targets keep the order they had, which is the source's.</summary>
    private static Block ToVisit(Block[] successors, int remaining) =>
        successors[successors is [var first, var second] && first.Index > second.Index ? 2 - remaining : remaining - 1];

    private void OrderBlocks()
    {
        object visit = new();
        List<Block> order = new(Blocks.Count);
        var path = new Stack<(Block Block, int Remaining)>([(Entry, Entry.Successors.Length)]);
        while (path.TryPop(out var top))
        {
            if (top.Remaining == 0)
            {
                order.Add(top.Block);
                continue;
            }

            path.Push((top.Block, top.Remaining - 1));
            if (ToVisit(top.Block.Successors, top.Remaining) is var next && next.LastVisit != visit)
            {
                next.LastVisit = visit;
                path.Push((next, next.Successors.Length));
            }
        }

        order.Reverse();
        Blocks = order;
        for (int i = 0; i < order.Count; i++)
        {
            order[i].Index = i;
            order[i].Predecessors.Clear();
        }
    }
}
