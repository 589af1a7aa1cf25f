using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Turns a branch in a loop that only chooses between integers into a <c>select</c>. A branch on data is often guessed
/// wrong, at the price of a dozen instructions or more, and the JIT does not do this inside loops.
/// </summary>
internal static class IfConversion
{
    private const int MaxSpeculated = 2;
    private const int MaxChoices = 2;
    private const int MaxDepth = 6;

    public static bool Run(Body body, IrModule module)
    {
        int[] depths = Loops.Depths(body);
        bool changed = false;
        foreach (var block in body.Blocks.Where(block => depths[block.Index] > 0 && block.Terminator.Op == Op.Branch).ToList())
        {
            changed |= TryConvert(block);
        }

        if (changed)
        {
            body.Tidy();
            Folding.Run(body, module);
        }

        return changed;
    }

    /// <summary>A block that only this branch leads to, and that is cheap and harmless to run when it was not meant to.</summary>
    private static bool IsArm(Block arm) =>
        arm is { Predecessors.Count: 1, Terminator.Op: Op.Jump, Instructions.Count: <= MaxSpeculated + 1 }
        && arm.Instructions[..^1].TrueForAll(
            step => step is { Effect: Effect.Pure, Type.IsInteger: true, Op: not (Op.Divide or Op.Remainder or Op.Reinterpret) }
                && step.Op.Category() is OpCategory.Arithmetic or OpCategory.Conversion);

    private static bool TryConvert(Block block)
    {
        var branch = block.Terminator;
        var lastBlocks = Array.ConvertAll(branch.Blocks, target => IsArm(target) ? target : block);
        var joins = Array.ConvertAll(branch.Blocks, target => IsArm(target) ? target.Successors[0] : target);
        if (joins[0] != joins[1] || lastBlocks[0] == lastBlocks[1])
        {
            return false;
        }

        // A test that depends on its own earlier choices is better left to the processor's guess than made to wait for them.
        var choices = joins[0].Phis.Where(phi => !phi.IncomingFrom(lastBlocks[0]).Equals(phi.IncomingFrom(lastBlocks[1]))).ToList();
        if (choices.Count is 0 or > MaxChoices || !choices.TrueForAll(phi => phi.Type.IsInteger)
            || (!IsBitTest(branch.Operands[0]) && !IsLeastOrGreatest(branch.Operands[0], choices, lastBlocks)
                && DependsOn(branch.Operands[0], choices, 0)))
        {
            return false;
        }

        foreach (var arm in lastBlocks.Where(arm => arm != block))
        {
            arm.Instructions[..^1].ForEach(step => block.InsertBeforeTerminator(step));
        }

        foreach (var phi in joins[0].Phis)
        {
            Value whenTrue = phi.IncomingFrom(lastBlocks[0]), whenFalse = phi.IncomingFrom(lastBlocks[1]);
            int kept = phi.PositionOf(lastBlocks.Contains(block) ? block : lastBlocks[0]);
            (phi.Blocks[kept], phi.Operands[kept]) =
                (block, choices.Contains(phi) ? Choose(branch, phi.Type, whenTrue, whenFalse) : whenTrue);
        }

        branch.Become(Op.Jump, []).Blocks = [joins[0]];
        return true;
    }

    /// <summary>Choosing the amount to add, and not the sum, keeps a running total from waiting for the choice.</summary>
    private static Instruction Choose(Instruction branch, IrType type, Value whenTrue, Value whenFalse)
    {
        Instruction Emit(Op op, params Value[] operands) => branch.Block.InsertBeforeTerminator(new(op, type, operands, branch.Origin));
        return whenTrue is Instruction { Op: Op.Add or Op.Subtract, Operands: [var total, var amount] } step && total == whenFalse
            ? Emit(step.Op, total, Emit(Op.Select, branch.Operands[0], amount, Constant.Zero(type)))
            : Emit(Op.Select, branch.Operands[0], whenTrue, whenFalse);
    }

    /// <summary>Whether a number is odd is as good as random, however it was made.</summary>
    private static bool IsBitTest(Value condition) => condition is Instruction
    {
        Op: Op.Equal or Op.NotEqual,
        Operands: [Instruction { Op: Op.And, Operands: [_, Constant { Bits: 1 }] }
            or Instruction { Op: Op.Remainder, Operands: [_, Constant { Bits: 2 }] }, Constant],
    };

    /// <summary>
    /// The smaller or larger of two values, as in dynamic programming. A running best is left out: it settles, and is then guessed right.
    /// </summary>
    private static bool IsLeastOrGreatest(Value condition, List<Instruction> choices, Block[] paths) =>
        choices is [var choice] && condition is Instruction test && test.Op.IsOrdering()
        && paths.All(path => test.Operands.Contains(choice.IncomingFrom(path)))
        && !test.Operands.Any(operand => operand is Instruction { Op: Op.Phi } best && best.Operands.Contains(choice));

    private static bool DependsOn(Value value, List<Instruction> choices, int depth) => value is Instruction instruction
        && (choices.Contains(instruction)
            || (depth < MaxDepth && instruction.Operands.Take(3).Any(operand => DependsOn(operand, choices, depth + 1))));
}
