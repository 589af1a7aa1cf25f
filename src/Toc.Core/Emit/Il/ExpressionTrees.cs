using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit.Il;

/// <summary>
/// Decides which values can stay on the evaluation stack: one that is used once, in its own block, is computed right at
/// that use. The JIT then sees expression trees and few locals, and it optimises a method with many locals badly.
/// </summary>
internal sealed class ExpressionTrees
{
    private const int MaxDepth = 12;

    private readonly int[] _uses;
    private readonly Instruction[] _root;

    public ExpressionTrees(Body body)
    {
        _uses = body.CountUses();
        _root = new Instruction[body.InstructionCount];
        var user = FindUsers(body);
        int[] writesBefore = new int[body.InstructionCount], depth = new int[body.InstructionCount];
        foreach (var block in body.Blocks)
        {
            int writes = 0;
            foreach (var instruction in block.Instructions)
            {
                writesBefore[instruction.Index] = writes;
                writes += instruction.Effect >= Effect.Writes ? 1 : 0;
            }

            for (int i = block.Instructions.Count - 1; i >= 0; i--)
            {
                var instruction = _root[block.Instructions[i].Index] = block.Instructions[i];
                if (_uses[instruction.Index] == 1 && user[instruction.Index] is { } only && only.Block == block
                    && depth[only.Index] < MaxDepth
                    && CanWait(instruction, _root[only.Index], writesBefore[_root[only.Index].Index] > writesBefore[instruction.Index]))
                {
                    (_root[instruction.Index], depth[instruction.Index]) = (_root[only.Index], depth[only.Index] + 1);
                }
            }
        }
    }

    /// <summary>The statement within which a value is computed.</summary>
    public Instruction RootOf(Instruction instruction) => _root[instruction.Index];

    /// <summary>Computed where it is used, and not where it stands.</summary>
    public bool IsInline(Instruction instruction) => _root[instruction.Index] != instruction || IsFree(instruction);

    public bool NeedsLocal(Instruction instruction) => instruction.Type != IrType.Void && !IsInline(instruction)
        && (_uses[instruction.Index] > 0 || instruction.Op is Op.Phi or Op.MakeStruct or Op.Insert or Op.Unwound);

    /// <summary>As cheap to make again as to keep.</summary>
    private static bool IsFree(Instruction instruction) =>
        instruction.Op is Op.LocalRef or Op.GlobalRef or Op.SlotAddress or Op.IsCompileTime;

    private static bool CanWait(Instruction instruction, Instruction root, bool crossesWrite) => instruction.Op switch
    {
        Op.Phi or Op.MakeStruct or Op.Insert or Op.Unwound => false,
        Op.Divide or Op.Remainder or Op.FieldRef or Op.ItemRef => true,

        // The JIT expands it into blocks of their own, which would part the program's call from its IL offset.
        Op.CallHost when root.Op is Op.Call or Op.CallIndirect => false,
        _ => instruction.Effect == Effect.Pure || (instruction.Effect == Effect.Reads && !crossesWrite),
    };

    /// <summary>The instruction that evaluates each value, or null where it must be in a local, as when it is loaded twice.</summary>
    private static Instruction?[] FindUsers(Body body)
    {
        var user = new Instruction?[body.InstructionCount];
        foreach (var instruction in body.Instructions)
        {
            for (int i = 0; i < instruction.Operands.Length; i++)
            {
                if (instruction.Operands[i] is Instruction operand)
                {
                    user[operand.Index] = instruction.Op switch
                    {
                        Op.Phi => instruction.Blocks[i].Terminator is { Op: Op.Jump } jump ? jump : null,
                        Op.CheckAddress or Op.CheckIndex or Op.CheckRange or Op.Unwound when instruction.Target is null => null,
                        Op.Select when i == 2 => null,

                        // The JIT would make this a statement of its own, and give that the call's IL offset.
                        Op.CallIndirect when i == 0 => null,
                        _ => instruction,
                    };
                }
            }
        }

        return user;
    }
}
