namespace Toc.Core.Ir.Analysis;

/// <summary>Which values are still needed at each point. It takes the product of blocks and values, so it is for small bodies.</summary>
internal sealed class Liveness
{
    private readonly List<Instruction> _instructions;
    private readonly HashSet<Value>[] _atEnd;

    public Liveness(Body body)
    {
        _instructions = body.Instructions;
        _atEnd = [.. body.Blocks.Select(_ => new HashSet<Value>())];
        foreach (var user in body.Instructions)
        {
            for (int i = 0; i < user.Operands.Length; i++)
            {
                if (user.Operands[i] is Constant)
                {
                    continue;
                }

                if (user.Op == Op.Phi)
                {
                    MarkAtEnd(user.Operands[i], user.Blocks[i]);
                }
                else
                {
                    MarkAtStart(user.Operands[i], user.Block);
                }
            }
        }
    }

    /// <summary>The most that any block hands on.</summary>
    public int Widest => _atEnd.Max(live => live.Count);

    /// <summary>In the order of their definitions. The instruction, which is no phi, and the rest of its block must be unchanged.</summary>
    public List<Value> Before(Instruction instruction)
    {
        HashSet<Value> live = [.. _atEnd[instruction.Block.Index]];
        for (int i = instruction.Block.Terminator.Index; i >= instruction.Index; i--)
        {
            live.Remove(_instructions[i]);
            live.UnionWith(_instructions[i].Operands.Where(operand => operand is not Constant));
        }

        List<Value> ordered = [.. live];
        ordered.Sort((a, b) => PositionOf(a).CompareTo(PositionOf(b)));
        return ordered;
    }

    private static int PositionOf(Value value) =>
        value is Parameter parameter ? int.MinValue + parameter.Index : ((Instruction)value).Index;

    private void MarkAtStart(Value value, Block block)
    {
        if ((value as Instruction)?.Block != block)
        {
            foreach (var predecessor in block.Predecessors)
            {
                MarkAtEnd(value, predecessor);
            }
        }
    }

    private void MarkAtEnd(Value value, Block block)
    {
        if (_atEnd[block.Index].Add(value))
        {
            MarkAtStart(value, block);
        }
    }
}
