namespace Toc.Core.Ir.Analysis;

/// <summary>The blocks that can be reached only through a header and can lead back to it, and any that end in a failure.</summary>
internal sealed class Loop
{
    private readonly HashSet<Block> _members;

    public Loop(Block header, Dominators dominators)
    {
        _members = [header];
        var pending = new Stack<Block>(Loops.Latches(header, dominators));
        while (pending.TryPop(out var block))
        {
            if (_members.Add(block))
            {
                block.Predecessors.ForEach(pending.Push);
            }
        }

        _members.UnionWith([.. _members.SelectMany(block => block.Successors).Distinct()
            .Where(next => IsFailure(next) && next.Predecessors.TrueForAll(Contains))]);
        Blocks = [.. _members.OrderBy(block => block.Index)];
    }

    /// <summary>In the body's order.</summary>
    public List<Block> Blocks { get; }

    public Block Header => Blocks[0];

    public IEnumerable<Instruction> Instructions => Blocks.SelectMany(block => block.Instructions);

    /// <summary>Without those that can only lead to a failure.</summary>
    public IEnumerable<Instruction> WorkingInstructions => Blocks.Where(block => !IsFailure(block)).SelectMany(block => block.Instructions);

    /// <summary>Whether it has loops inside it.</summary>
    public bool IsNest => Blocks.FindLastIndex(Loops.IsHeader) > 0;

    public static bool IsFailure(Block block) => block.Terminator.Op == Op.Unreachable;

    public bool Contains(Block block) => _members.Contains(block);

    /// <summary>What a phi of the header is in the next pass, if every way round the loop agrees.</summary>
    public Value? NextOf(Instruction phi) =>
        phi.Operands.Where((_, i) => Contains(phi.Blocks[i])).Distinct().ToList() is [var only] ? only : null;

    /// <summary>The addition or subtraction by which each pass steps a phi of the header. Its second operand is the amount.</summary>
    public Instruction? UpdateOf(Value value) => value is Instruction { Op: Op.Phi, Type.IsInteger: true } phi && phi.Block == Header
        && NextOf(phi) is Instruction { Op: Op.Add or Op.Subtract } update && update.Operands[0] == phi ? update : null;

    /// <summary>Each edge that leaves the loop.</summary>
    public IEnumerable<(Block From, Block To)> Exits =>
        Blocks.SelectMany(block => block.Successors.Distinct().Where(next => !Contains(next)).Select(next => (block, next)));

    /// <summary>Makes all ways into the loop go through one new block, whose phis give the values that the loop starts with.</summary>
    public Block AddPreheader(string label)
    {
        var preheader = new Block(label) { Index = Header.Index };
        Block[] outside = [.. Header.Predecessors.Where(predecessor => !Contains(predecessor))];
        Array.ForEach(outside, predecessor => predecessor.Successors.AsSpan().Replace(Header, preheader));
        foreach (var phi in Header.Phis)
        {
            Value[] starts = Array.ConvertAll(outside, phi.IncomingFrom);
            (phi.Operands, phi.Blocks) = ([.. phi.Operands.Where((_, i) => Contains(phi.Blocks[i]))], Array.FindAll(phi.Blocks, Contains));
            phi.AddIncoming(preheader, starts is [var only]
                ? only
                : preheader.Append(new(Op.Phi, phi.Type, starts, phi.Origin) { Blocks = [.. outside], Name = phi.Name }));
        }

        preheader.Append(new(Op.Jump, IrType.Void, [], Header.Terminator.Origin) { Blocks = [Header] });
        return preheader;
    }
}
