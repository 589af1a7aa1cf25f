using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Walks down the dominator tree, remembering what has been computed, checked, loaded and tested on the way, and reuses
/// it. Memory has a version, which changes at each write and wherever paths meet; a read is remembered with its version.
/// </summary>
internal sealed class CommonSubexpressions(Body body, IrModule module)
{
    private readonly Dominators _dominators = new(body);
    private readonly Dictionary<Key, (Value Value, Block Block)> _known = [];
    private int _memory;
    private int _versions;
    private bool _changed;

    public static bool Run(Body body, IrModule module) => new CommonSubexpressions(body, module).Walk();

    private bool Walk()
    {
        int[] memoryAtEnd = new int[body.Blocks.Count];
        foreach (var block in _dominators.PreOrder)
        {
            _memory = block.Predecessors is [var only] ? memoryAtEnd[only.Index] : ++_versions;
            RememberCondition(block);
            block.Instructions.ForEach(Visit);
            memoryAtEnd[block.Index] = _memory;
        }

        return _changed;
    }

    private void RememberCondition(Block block)
    {
        if (block.Predecessors is not [{ Terminator: { Op: Op.Branch, Operands: [Instruction condition] } branch }]
            || branch.Blocks[0] == branch.Blocks[1])
        {
            return;
        }

        bool holds = branch.Blocks[0] == block;
        _known[new(Op.Branch, IrType.Bool, [condition])] = (Constant.Bool(holds), block);
        if (condition.Op.IsComparison())
        {
            _known[new(condition.Op, IrType.Bool, condition.Operands)] = (Constant.Bool(holds), block);
            if (!condition.Operands[0].Type.IsFloat)
            {
                _known[new(condition.Op.Negated(), IrType.Bool, condition.Operands)] = (Constant.Bool(!holds), block);
            }
        }
    }

    private void Visit(Instruction instruction)
    {
        instruction.ResolveOperands();
        if (instruction.Op == Op.Branch && Recall(new(Op.Branch, IrType.Bool, instruction.Operands), instruction.Block) is { } outcome)
        {
            instruction.Operands = [outcome];
        }

        _changed |= Folding.Simplify(instruction, module);
        if (instruction.Replacement is not null || instruction.Op == Op.Phi || instruction.Op.IsTerminator())
        {
            return;
        }

        if (instruction.Effect >= Effect.Writes)
        {
            _memory = ++_versions;
            RememberStore(instruction);
        }
        else if (instruction.Effect < Effect.Reads || instruction.Op is Op.Load or Op.GetField or Op.GetGlobal or Op.LoadRef or Op.Get)
        {
            Share(instruction);
        }
    }

    private void Share(Instruction instruction)
    {
        int memory = instruction.Effect == Effect.Reads ? _memory : 0;
        var key = new Key(instruction.Op, instruction.Type, instruction.Operands, instruction.Target, instruction.Immediate, memory);
        if (Recall(key, instruction.Block) is { } earlier)
        {
            instruction.ReplaceWith(earlier);
            _changed = true;
        }
        else if (!instruction.Op.IsComparison())
        {
            // Comparing again is cheaper than keeping the answer in a register.
            _known[key] = (instruction, instruction.Block);
        }
    }

    private void RememberStore(Instruction store)
    {
        Op? read = store.Op switch
        {
            Op.Store => Op.Load,
            Op.SetField => Op.GetField,
            Op.SetGlobal => Op.GetGlobal,
            Op.StoreRef => Op.LoadRef,
            Op.Set => Op.Get,
            _ => null,
        };
        if (read is { } op && store.Operands is [.. var place, var value])
        {
            _known[new(op, value.Type, place, store.Target, store.Immediate, _memory)] = (value, store.Block);
        }
    }

    private Value? Recall(Key key, Block block) =>
        _known.TryGetValue(key, out var known) && _dominators.Dominates(known.Block, block) ? known.Value : null;

    private sealed record Key(Op Op, IrType Type, Value[] Operands, object? Target = null, long Immediate = 0, int Memory = 0)
    {
        public bool Equals(Key? other) => other is not null && (other.Op, other.Immediate, other.Memory) == (Op, Immediate, Memory)
            && other.Type == Type && Equals(other.Target, Target) && other.Operands.SequenceEqual(Operands);

        public override int GetHashCode()
        {
            var hash = new HashCode();
            foreach (var operand in Operands)
            {
                hash.Add(operand);
            }

            return HashCode.Combine(hash.ToHashCode(), (int)Op, Type, Target, Immediate, Memory);
        }
    }
}
