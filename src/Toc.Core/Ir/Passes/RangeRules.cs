using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>Cheaper forms of arithmetic, for where <see cref="Ranges"/> shows that signs and overflow need no care.</summary>
internal static class RangeRules
{
    public static bool MayApply(Instruction instruction) =>
        instruction is { Op: Op.Divide or Op.Remainder, Type.IsSigned: true, Immediate: 0 }
        || instruction.Meaning is Meaning.Position or Meaning.WordProduct or Meaning.WordQuotient or Meaning.WordModulo;

    /// <summary>Rewrites an instruction in place if it can, to one that gives the same value there.</summary>
    public static bool Apply(Instruction instruction, Ranges ranges)
    {
        var (left, right) = (instruction.Operands[0], instruction.Operands[1]);
        Interval x = ranges.Of(left, instruction), y = ranges.Of(right, instruction);
        bool isQuotient = instruction.Op == Op.Divide || instruction.Meaning == Meaning.WordQuotient;
        switch (instruction.Meaning)
        {
            case Meaning.Position when x.Least > 0:
                instruction.Become(Op.Subtract, [left, Constant.I64(1)]);
                return true;
            case Meaning.Position when x.Greatest <= 0:
                instruction.Become(Op.Add, [right, left]);
                return true;
            case Meaning.WordProduct when Interval.OfBits(62).Contains(x.Apply(Op.Multiply, y)!.Value):
                instruction.Become(Op.Multiply, [left, right]);
                return true;
            case Meaning.WordQuotient or Meaning.WordModulo when right is Constant { Bits: var divisor } && long.IsPow2(divisor):
                instruction.Become(
                    isQuotient ? Op.ShiftRight : Op.And, [left, Constant.I64(isQuotient ? long.Log2(divisor) : divisor - 1)]);
                return true;
            case Meaning.WordQuotient or Meaning.WordModulo when x.Least >= 0 && y.Least > 0:
            case Meaning.Opaque when x.Least >= 0 && y.Least >= 0:
                instruction.Become(isQuotient ? Op.Divide : Op.Remainder, [left, right]).Immediate = Instruction.Unsigned;
                return true;
            default:
                return false;
        }
    }
}
