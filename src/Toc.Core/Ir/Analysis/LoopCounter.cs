using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>An i32 or i64 that a loop steps by a fixed amount, and compares with a fixed bound before it goes either of two ways.</summary>
/// <param name="Step">Never negative if the loop does what it seems to; it is subtracted when the loop counts down.</param>
/// <param name="Test">The relation of the counter to the bound while the loop goes on.</param>
/// <param name="Branch">Makes that test. What comes before it runs once more than the rest, with the counter past its end.</param>
internal sealed record LoopCounter(
    Loop Loop, LoopInvariants Invariants, Instruction Phi, Value Step, Op Test, Value Bound, Instruction Branch)
{
    private const int MaxDepth = 10;

    public bool Rises => Test is Op.Less or Op.LessOrEqual;

    public static LoopCounter? Of(Loop loop, LoopInvariants invariants)
    {
        var block = loop.Header;
        while (Array.FindAll(block.Successors, next => !Loop.IsFailure(next)) is [{ Predecessors.Count: 1 } only] && loop.Contains(only))
        {
            block = only;
        }

        if (block.Terminator is not { Op: Op.Branch, Operands: [Instruction test] } branch || !test.Op.IsOrdering()
            || loop.Contains(branch.Blocks[0]) == loop.Contains(branch.Blocks[1]))
        {
            return null;
        }

        var relation = loop.Contains(branch.Blocks[0]) ? test.Op : test.Op.Negated();
        return Match(test.Operands[0], relation, test.Operands[1]) ?? Match(test.Operands[1], relation.Mirrored(), test.Operands[0]);

        LoopCounter? Match(Value counter, Op goesOn, Value bound)
        {
            if (UpdateOf(loop, invariants, counter) is not { } update || !invariants.Contains(bound))
            {
                return null;
            }

            var found = new LoopCounter(loop, invariants, (Instruction)counter, update.Operands[1], goesOn, bound, branch);
            return found.Rises == (update.Op == Op.Add) ? found
                : found.Step is Constant step ? found with { Step = Constant.Integer(step.Type, -step.Bits) } : null;
        }
    }

    public bool IsBeforeTest(Instruction instruction) => instruction.Block.Index <= Branch.Block.Index;

    /// <summary>The addition or subtraction that gives a header's phi its next value, if every way round the loop uses it.</summary>
    public Instruction? UpdateOf(Value value) => UpdateOf(Loop, Invariants, value);

    /// <summary>Whether an integer is a fixed amount plus a fixed multiple of the counter, if nothing wraps round.</summary>
    public bool IsLinear(Value value, int depth = 0) => Invariants.Contains(value) || value == Phi
        || (Step is Constant { Bits: 1 } && UpdateOf(value) is not null)
        || (depth < MaxDepth && IsCountable(value.Type) && value switch
        {
            Instruction { Op: Op.Add or Op.Subtract, Operands: [var left, var right] } =>
                IsLinear(left, depth + 1) && IsLinear(right, depth + 1),
            Instruction { Operands: [var left, var right] } product
                when product.Op == Op.Multiply || product.Meaning == Meaning.WordProduct =>
                Invariants.Contains(right) ? IsLinear(left, depth + 1) : Invariants.Contains(left) && IsLinear(right, depth + 1),
            Instruction { Op: Op.Convert, Operands: [var source] } => source.Type == IrType.I32 && IsLinear(source, depth + 1),
            _ => false,
        });

    private static bool IsCountable(IrType type) => type == IrType.I64 || type == IrType.I32;

    private static Instruction? UpdateOf(Loop loop, LoopInvariants invariants, Value value) =>
        IsCountable(value.Type) && loop.UpdateOf(value) is { } update && invariants.Contains(update.Operands[1]) ? update : null;
}
