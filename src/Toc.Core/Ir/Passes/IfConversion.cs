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

    public static bool Run(Body body, IrModule module)
    {
        int[] depths = Loops.Depths(body);
        var heuristics = new ChoiceHeuristics(body);
        bool changed = false;
        foreach (var block in body.Blocks.Where(block => depths[block.Index] > 0 && block.Terminator.Op == Op.Branch).ToList())
        {
            changed |= TryConvert(block, heuristics, body.Remarks);
        }

        if (changed)
        {
            body.Tidy();
            Folding.Run(body, module);
            ControlFlowSimplification.Run(body);
            body.Apply(ExtremeChains.Run);
        }

        return changed;
    }

    /// <summary>Nobody expects a select of a loop's own test, or of one that the author did not write.</summary>
    private static void Decline(Instruction branch, string reason, Remarks? remarks)
    {
        if (remarks is not null && branch.Origin.Span.IsInUserCode
            && Array.Exists(branch.Blocks, arm => arm.Label.AsSpan(arm.Label.LastIndexOf(':') + 1) is "if.then" or "if.else"))
        {
            remarks.Declined(branch.Origin, $"kept as a branch: {reason}");
        }
    }

    /// <summary>A block that only this branch leads to, and that is cheap and harmless to run when it was not meant to.</summary>
    private static bool IsArm(Block arm) =>
        arm is { Predecessors.Count: 1, Terminator.Op: Op.Jump, Instructions.Count: <= MaxSpeculated + 1 }
        && arm.Instructions[..^1].TrueForAll(
            step => step is { Effect: Effect.Pure, Type.IsInteger: true, Op: not (Op.Divide or Op.Remainder or Op.Reinterpret) }
                && step.Op.Category() is OpCategory.Arithmetic or OpCategory.Conversion);

    private static bool TryConvert(Block block, ChoiceHeuristics heuristics, Remarks? remarks)
    {
        var branch = block.Terminator;
        var lastBlocks = Array.ConvertAll(branch.Blocks, target => IsArm(target) ? target : block);
        var joins = Array.ConvertAll(branch.Blocks, target => IsArm(target) ? target.Successors[0] : target);
        if (joins[0] != joins[1] || lastBlocks[0] == lastBlocks[1])
        {
            Decline(branch, "a select runs both sides, and one does more than a little arithmetic on machine integers", remarks);
            return false;
        }

        var choices = joins[0].Phis.Where(phi => !phi.IncomingFrom(lastBlocks[0]).Equals(phi.IncomingFrom(lastBlocks[1]))).ToList();
        if ((ObstacleIn(choices) ?? heuristics.ObstacleTo(branch.Operands[0], choices, lastBlocks)) is { } obstacle)
        {
            Decline(branch, obstacle, remarks);
            return false;
        }

        remarks?.Did(branch.Origin, $"made a select: this only chooses {Chosen(choices)}, which is cheaper than a wrong guess at a branch");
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

    private static string? ObstacleIn(List<Instruction> choices) =>
        choices.Count == 0 ? "it chooses no value"
        : choices.Count > MaxChoices ? "it chooses several values at once, which would each need a select"
        : !choices.TrueForAll(phi => phi.Type.IsInteger) ? "what it chooses is not a machine integer"
        : null;

    private static string Chosen(List<Instruction> choices) => string.Join(" and ", choices.Select(phi => phi.Name ?? "an integer"));

    /// <summary>Choosing the amount to add, and not the sum, keeps a running total from waiting for the choice.</summary>
    private static Instruction Choose(Instruction branch, IrType type, Value whenTrue, Value whenFalse)
    {
        Instruction Emit(Op op, params Value[] operands) => branch.Block.InsertBeforeTerminator(new(op, type, operands, branch.Origin));
        if (whenTrue is Constant { IsZero: true } && whenFalse is Constant { Bits: 1 })
        {
            return Emit(Op.Convert, branch.Block.InsertBeforeTerminator(new(Op.Not, IrType.Bool, [branch.Operands[0]], branch.Origin)));
        }

        return whenTrue is Instruction { Op: Op.Add or Op.Subtract, Operands: [var total, var amount] } step && total == whenFalse
            ? Emit(step.Op, total, Emit(Op.Select, branch.Operands[0], amount, Constant.Zero(type)))
            : Emit(Op.Select, branch.Operands[0], whenTrue, whenFalse);
    }
}
