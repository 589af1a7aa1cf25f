using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir;

/// <summary>A front end or a pass made IR that breaks the rules. This is always our bug, never the program's.</summary>
internal sealed class InvalidIrException(string message) : Exception(message);

/// <summary>
/// Checks that a body is well formed and well typed. The JIT trusts what it is given, so this is what stands between a
/// compiler bug and a corrupted worker.
/// </summary>
internal static class Verifier
{
    /// <param name="stage">What produced the body, for the report.</param>
    public static void Verify(Body body, string stage)
    {
        var dominators = new Dominators(body);
        foreach (var block in body.Blocks)
        {
            for (int i = 0; i < block.Instructions.Count; i++)
            {
                var instruction = block.Instructions[i];
                string? problem = Misplaced(body, block, i)
                    ?? UnavailableOperand(body, instruction, dominators)
                    ?? TypeRules.Violation(instruction, body.Function);
                if (problem is not null)
                {
                    string types = string.Join(", ", instruction.Operands.Select(operand => operand.Type));
                    string place = $"{body.Function} ({stage}) at {instruction.Origin.Span}";
                    throw new InvalidIrException($"Invalid IR in {place}: {new IrPrinter().Text(instruction)} [{types}]: {problem}.");
                }
            }
        }
    }

    private static string? Misplaced(Body body, Block block, int position)
    {
        var instruction = block.Instructions[position];
        var before = position > 0 ? block.Instructions[position - 1] : null;
        var info = OpInfo.Of(instruction.Op);
        return instruction.Op switch
        {
            var op when op.IsTerminator() != (position == block.Instructions.Count - 1) => "a block must end with its only terminator",
            Op.CheckIndex or Op.CheckFits or Op.CheckThat when instruction.Operands.Length >= info.Operands => null,
            _ when info.Operands >= 0 && info.Operands != instruction.Operands.Length => $"it takes {info.Operands} operands",
            _ when instruction.Target?.GetType() != info.Target => $"its target must be {info.Target?.Name ?? "absent"}",
            Op.Phi when before is { Op: not Op.Phi } => "phis must come first",
            Op.Phi when instruction.Blocks.Length != block.Predecessors.Count
                || !block.Predecessors.ToHashSet().SetEquals(instruction.Blocks) =>
                "a phi needs one operand for each predecessor",
            Op.Unwound when before != instruction.Operands[0] || !before.IsProtected => "it must follow its protected call",
            var op when op.IsTerminator() && instruction.Blocks.Contains(body.Entry) => "nothing may jump to the entry",
            _ => null,
        };
    }

    private static string? UnavailableOperand(Body body, Instruction user, Dominators dominators)
    {
        for (int i = 0; i < user.Operands.Length; i++)
        {
            var use = user.Op == Op.Phi ? user.Blocks[i].Terminator : user;
            bool isAvailable = user.Operands[i] switch
            {
                Parameter parameter => body.Function.Parameters.ElementAtOrDefault(parameter.Index) == parameter,
                Instruction value => value.Replacement is null && body.Blocks.ElementAtOrDefault(value.Block.Index) == value.Block
                    && (value.Block == use.Block ? value.Index < use.Index : dominators.Dominates(value.Block, use.Block)),
                _ => true,
            };
            if (!isAvailable)
            {
                return $"operand {i + 1} is not computed on every path to here";
            }
        }

        return null;
    }
}
