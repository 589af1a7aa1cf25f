using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Removes the checks that <see cref="Ranges"/> proves cannot fail. Whatever it cannot prove stays.</summary>
internal static class CheckRemoval
{
    public static bool Run(Body body, IrModule module)
    {
        var arithmetic = body.Instructions.FindAll(RangeRules.MayApply);
        var checks = body.Instructions.FindAll(instruction => instruction.Op.Category() == OpCategory.Check);
        if (checks.Count + arithmetic.Count == 0)
        {
            return false;
        }

        var ranges = new Ranges(body);
        bool isSimpler = arithmetic.FindAll(instruction => RangeRules.Apply(instruction, ranges)).Count > 0;
        var needless = checks.FindAll(check => CannotFail(check, ranges, module));
        needless.ForEach(check => check.Remove());
        body.Remarks?.OnEach(checks, check => new CheckRemarks(check, ranges).Explain(body.Remarks));
        if (isSimpler)
        {
            body.Tidy();
            Folding.Run(body, module);
        }

        return isSimpler || needless.Count > 0;
    }

    private static bool CannotFail(Instruction check, Ranges ranges, IrModule module) => (check.Op, check.Operands) switch
    {
        (Op.CheckIndex, [var index, var length, ..]) => ranges.IsIndexWithin(index, length, check),
        (Op.CheckRange, [var from, var to, var length]) => IsUpTo(from, to, check, ranges) && IsUpTo(to, length, check, ranges),
        (Op.CheckDivisor, [var divisor]) => ranges.Of(divisor, check) is var range && (range.Least > 0 || range.Greatest < 0),
        (Op.CheckFits, [var word, Constant bits, ..]) => Interval.OfBits((int)bits.Bits).Contains(ranges.Of(word, check)),
        (Op.CheckThat, [var condition, ..]) => Facts.AsTest(condition) is { Operands: [var left, var right] } test
            && ranges.Of(left, check).Where(test.Op.Negated(), ranges.Of(right, check)).IsEmpty,
        _ => IsElementOfKnownObject(check.Operands[0], check, ranges, module),
    };

    private static bool IsUpTo(Value bound, Value limit, Instruction at, Ranges ranges) =>
        bound.Equals(limit) || bound is Constant { IsZero: true } || ranges.IsIndexWithin(bound, limit, at);

    /// <summary>An array in a slot or in static data, at indexes that have been checked or are bounded by a loop.</summary>
    private static bool IsElementOfKnownObject(Value address, Instruction at, Ranges ranges, IrModule module)
    {
        const int MaxDimensions = 6;
        var offset = new Interval(0, 0);
        for (int i = 0; i < MaxDimensions && address is Instruction { Op: Op.Add, Operands: [var left, var right] }; i++)
        {
            // Folding has put a constant on the right, even if it is the array's address.
            bool isStaticArray = right is Constant && StorageRules.IsInsideKnownObject(right, 0, 0, module);
            (address, var part) = isStaticArray ? (right, left) : (left, right);
            offset = offset.Apply(Op.Add, ranges.Of(part, at))!.Value;
        }

        return StorageRules.IsInsideKnownObject(address, offset.Least, offset.Greatest, module);
    }
}
