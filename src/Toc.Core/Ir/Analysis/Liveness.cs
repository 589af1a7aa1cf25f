namespace Toc.Core.Ir.Analysis;

/// <summary>Which values are still needed at each point. It takes the product of blocks and values, so it is for small bodies.</summary>
internal sealed class Liveness
{
    private readonly Value[] _values;
    private readonly int _parameters;
    private readonly bool[][] _atEnd;
    private readonly int[] _countAtEnd;

    public Liveness(Body body)
    {
        (_values, _parameters) = ([.. body.Function.Parameters, .. body.Instructions], body.Function.Parameters.Length);
        (_atEnd, _countAtEnd) = ([.. body.Blocks.Select(_ => new bool[_values.Length])], new int[body.Blocks.Count]);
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
    public int Widest => _countAtEnd.Max();

    /// <summary>In the order of their definitions. The instruction, which is no phi, and the rest of its block must be unchanged.</summary>
    public List<Value> Before(Instruction instruction)
    {
        bool[] isLive = [.. _atEnd[instruction.Block.Index]];
        int position = PositionOf(instruction);
        for (int i = PositionOf(instruction.Block.Terminator); i >= position; i--)
        {
            foreach (var operand in ((Instruction)_values[i]).Operands)
            {
                if (operand is not Constant)
                {
                    isLive[PositionOf(operand)] = true;
                }
            }
        }

        // Whatever is needed here has been computed earlier in the body's order.
        List<Value> live = [];
        for (int i = 0; i < position; i++)
        {
            if (isLive[i])
            {
                live.Add(_values[i]);
            }
        }

        return live;
    }

    private int PositionOf(Value value) => value is Parameter parameter ? parameter.Index : _parameters + ((Instruction)value).Index;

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
        ref bool isLive = ref _atEnd[block.Index][PositionOf(value)];
        if (!isLive)
        {
            isLive = true;
            _countAtEnd[block.Index]++;
            MarkAtStart(value, block);
        }
    }
}
