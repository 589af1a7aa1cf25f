using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>Keeps what has an effect and what that needs, and removes the rest, including values that only need each other.</summary>
internal static class DeadCodeRemoval
{
    // A division cannot fail itself: its check is an instruction of its own.
    public static bool Run(Body body) =>
        Sweep(body, instruction =>
            instruction.Effect is Effect.Pure or Effect.Reads || instruction.Op is Op.Divide or Op.Remainder or Op.FieldRef or Op.ItemRef);

    public static bool Sweep(Body body, Func<Instruction, bool> canRemove)
    {
        bool[] isLive = new bool[body.InstructionCount];
        var pending = new Stack<Instruction>(body.Instructions.Where(instruction => !canRemove(instruction)));
        int live = 0;
        while (pending.TryPop(out var instruction))
        {
            if (isLive[instruction.Index])
            {
                continue;
            }

            isLive[instruction.Index] = true;
            live++;
            foreach (var operand in instruction.Operands)
            {
                if (operand is Instruction needed && !isLive[needed.Index])
                {
                    pending.Push(needed);
                }
            }
        }

        if (live == body.InstructionCount)
        {
            return false;
        }

        body.Blocks.ForEach(block => block.Instructions.RemoveAll(instruction => !isLive[instruction.Index]));
        return true;
    }
}
