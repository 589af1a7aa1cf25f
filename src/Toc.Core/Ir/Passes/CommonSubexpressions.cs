using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Walks down the dominator tree, remembering what has been computed, checked, loaded and tested on the way, and reuses
/// it. A read is reused if none of the writes since can have changed it.
/// </summary>
internal sealed class CommonSubexpressions(Body body, IrModule module)
{
    private const int MaxBytesReadWhole = 32;

    private readonly Dominators _dominators = new(body);
    private readonly Dictionary<Key, Known> _known = [];
    private MemoryHistory _memory = MemoryHistory.AtEntry();
    private bool _changed;

    public static bool Run(Body body, IrModule module) => new CommonSubexpressions(body, module).Walk();

    private static Key KeyOf(Instruction instruction) => instruction.Op.Category() == OpCategory.Check
        ? new(instruction.Op, IrType.Void, instruction.Tested)
        : new(instruction.Op, instruction.Type, instruction.Operands, instruction.Target, instruction.Immediate);

    private bool Walk()
    {
        var memoryAtEnd = new MemoryHistory[body.Blocks.Count];
        foreach (var block in _dominators.PreOrder)
        {
            var parent = _dominators.ParentOf(block);
            _memory = block.Predecessors.Count switch
            {
                0 => _memory,
                1 => memoryAtEnd[parent.Index],
                _ => memoryAtEnd[parent.Index].Until(block, parent),
            };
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
        Remember(new(Op.Branch, IrType.Bool, [condition]), Constant.Bool(holds), block);
        if (condition.Op.IsComparison())
        {
            Remember(new(condition.Op, IrType.Bool, condition.Operands), Constant.Bool(holds), block);
            if (!condition.Operands[0].Type.IsFloat)
            {
                Remember(new(condition.Op.Negated(), IrType.Bool, condition.Operands), Constant.Bool(!holds), block);
            }
        }
    }

    private void Visit(Instruction instruction)
    {
        instruction.ResolveOperands();
        if (instruction.Op == Op.Branch && Recall(new(Op.Branch, IrType.Bool, instruction.Operands), instruction) is { } outcome)
        {
            instruction.Operands = [outcome];
        }

        _changed |= Folding.Simplify(instruction, module);
        if (instruction.Replacement is not null || instruction.Op == Op.Phi || instruction.Op.IsTerminator())
        {
            return;
        }

        ReadFieldInPlace(instruction);
        if (instruction.Effect < Effect.Reads || instruction.Op.Category() == OpCategory.Check || Aliasing.IsRepeatableRead(instruction))
        {
            Share(instruction);
        }

        if (instruction is { Effect: >= Effect.Writes, Replacement: null })
        {
            _memory = _memory.Then(instruction);
            RememberStore(instruction);
        }
    }

    /// <summary>So that a path reads only the fields of a large struct that it uses, and keeps only those across a call.</summary>
    private void ReadFieldInPlace(Instruction part)
    {
        if (part is { Op: Op.Extract, Operands: [Instruction { Op: Op.LoadRef, Type: StructType { Bytes: > MaxBytesReadWhole } } whole] }
            && Visible(KeyOf(whole), part.Block) is { } loaded && loaded.Value == whole && _memory.Preserves(whole, loaded.Memory))
        {
            part.Become(Op.GetField, [whole.Operands[0]], part.Target);
            _changed = true;
        }
    }

    private void Share(Instruction instruction)
    {
        var key = KeyOf(instruction);
        if (Recall(key, instruction) is { } earlier)
        {
            instruction.ReplaceWith(earlier);
            _changed = true;
        }
        else if (!instruction.Op.IsComparison() && instruction.Effect < Effect.Writes)
        {
            // Comparing again is cheaper than keeping the answer in a register, and a check that mends matters proves nothing.
            Remember(key, instruction, instruction.Block);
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
            Op.CallHost when store.Meaning == Meaning.Store => Op.LoadRef,
            _ => null,
        };
        if (read is { } op && store.Operands is [.. var place, var value])
        {
            Remember(new(op, value.Type, place, op == Op.LoadRef ? null : store.Target, store.Immediate), value, store.Block);
        }
    }

    private void Remember(Key key, Value value, Block block) => _known[key] = new(value, block, _memory, Visible(key, block));

    private Value? Recall(Key key, Instruction at) =>
        Visible(key, at.Block) is { } known && (at.Effect != Effect.Reads || _memory.Preserves(at, known.Memory)) ? known.Value : null;

    /// <summary>The latest that is known in a block which dominates this one.</summary>
    private Known? Visible(Key key, Block block)
    {
        var known = _known.GetValueOrDefault(key);
        while (known is not null && !_dominators.Dominates(known.Block, block))
        {
            known = known.Hidden;
        }

        return known;
    }

    /// <param name="Hidden">What was known under the same key further up the tree.</param>
    private sealed record Known(Value Value, Block Block, MemoryHistory Memory, Known? Hidden);

    private sealed record Key(Op Op, IrType Type, Value[] Operands, object? Target = null, long Immediate = 0)
    {
        private int _hash;

        public bool Equals(Key? other) => other is not null && other.Op == Op && other.Immediate == Immediate
            && other.Type == Type && Equals(other.Target, Target) && other.Operands.SequenceEqual(Operands);

        // A key is looked up two or three times, and its target is slow to hash.
        public override int GetHashCode() => _hash != 0 ? _hash : _hash = Hash();

        private int Hash()
        {
            int hash = (int)Op;
            foreach (var operand in Operands)
            {
                hash = (31 * hash) + operand.GetHashCode();
            }

            return HashCode.Combine(hash, Type, Target, Immediate);
        }
    }
}
