using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>An i64 that a loop steps by a fixed amount, and that its header compares with a fixed bound.</summary>
/// <param name="Step">Never negative if the loop does what it seems to; it is subtracted when the loop counts down.</param>
/// <param name="Test">The relation of the counter to the bound while the loop goes on.</param>
internal sealed record LoopCounter(Instruction Phi, Value Step, Op Test, Value Bound)
{
    private const int MaxDepth = 8;

    public bool Rises => Test is Op.Less or Op.LessOrEqual;

    public static LoopCounter? Of(Loop loop)
    {
        if (loop.Header.Terminator is not { Op: Op.Branch, Operands: [Instruction test] } branch || !test.Op.IsOrdering()
            || loop.Contains(branch.Blocks[0]) == loop.Contains(branch.Blocks[1]))
        {
            return null;
        }

        var relation = loop.Contains(branch.Blocks[0]) ? test.Op : test.Op.Negated();
        return Match(loop, test.Operands[0], relation, test.Operands[1])
            ?? Match(loop, test.Operands[1], relation.Mirrored(), test.Operands[0]);
    }

    /// <summary>Whether a value is the same in every pass, and could be computed before the first.</summary>
    public static bool IsInvariant(Loop loop, Value value, int depth = 0) =>
        value is not Instruction instruction || !loop.Contains(instruction.Block)
        || (instruction is { Effect: Effect.Pure, Op: not (Op.Phi or Op.CallHost) } && depth < MaxDepth
            && Array.TrueForAll(instruction.Operands, operand => IsInvariant(loop, operand, depth + 1)));

    /// <summary>The addition or subtraction that gives a header's phi its next value, if every way round the loop uses it.</summary>
    public static Instruction? UpdateOf(Loop loop, Value value) =>
        value is Instruction { Op: Op.Phi } phi && phi.Block == loop.Header && phi.Type == IrType.I64
        && phi.Operands.Where((_, i) => loop.Contains(phi.Blocks[i])).Distinct().ToList()
            is [Instruction { Op: Op.Add or Op.Subtract } update]
        && update.Operands[0] == phi && IsInvariant(loop, update.Operands[1])
            ? update
            : null;

    private static LoopCounter? Match(Loop loop, Value counter, Op test, Value bound)
    {
        if (UpdateOf(loop, counter) is not { } update || !IsInvariant(loop, bound))
        {
            return null;
        }

        var found = new LoopCounter((Instruction)counter, update.Operands[1], test, bound);
        return found.Rises == (update.Op == Op.Add) ? found
            : found.Step is Constant step ? found with { Step = Constant.I64(-step.Bits) } : null;
    }
}
