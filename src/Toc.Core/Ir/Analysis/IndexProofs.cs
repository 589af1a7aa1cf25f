using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>Proves that an index is below a length that <see cref="Ranges"/> cannot put a number on, by how the two are related.</summary>
internal static class IndexProofs
{
    private const int MaxSteps = 6;
    private const int MaxPhiOperands = 8;

    /// <summary>Whether <c>check.index</c> would pass. It compares unsigned, so a negative length is a huge one.</summary>
    public static bool IsIndexWithin(this Ranges ranges, Value index, Value length, Instruction at) =>
        ranges.Of(index, at).Least >= 0 && ranges.IsBelow(index, length, at);

    /// <summary>The upper half of <see cref="IsIndexWithin"/>.</summary>
    public static bool IsBelow(this Ranges ranges, Value index, Value length, Instruction at) =>
        ranges.Of(index, at).Greatest < ranges.Of(length, at).Least || IsBelow(ranges, index, 0, length, at, MaxSteps);

    /// <summary>Whether <c>value + margin &lt; length</c> in exact arithmetic, given that the length is not negative.</summary>
    private static bool IsBelow(Ranges ranges, Value value, Int128 margin, Value length, Instruction at, int steps)
    {
        if (value.Equals(length) || value is Constant || steps <= 0)
        {
            return value.Equals(length) ? margin < 0 : ranges.Of(value, at).Greatest + margin < Int128.Max(ranges.Of(length, at).Least, 0);
        }

        foreach (var fact in ranges.Facts.About(value, at))
        {
            bool isStrict = fact.Relation == Op.Less
                || (fact.Relation == Op.CheckIndex && (fact.Other.Equals(length) || ranges.Of(fact.Other, at).Least >= 0));
            if ((isStrict || fact.Relation is Op.LessOrEqual or Op.Equal)
                && IsBelow(ranges, fact.Other, isStrict ? margin - 1 : margin, length, at, steps - 2))
            {
                return true;
            }
        }

        return value is Instruction computed && (computed.Op, computed.Operands) switch
        {
            // Wrapping round from the top only makes a sum smaller. The length itself is not negative, so a step down from it is safe.
            (Op.Add or Op.Subtract, [var start, var amount]) when Step(ranges, computed.Op, amount, at) is var step =>
                ((start.Equals(length) ? 0 : ranges.Of(start, at).Least) + step.Least >= Interval.Of(value.Type).Least)
                && IsBelow(ranges, start, margin + step.Greatest, length, at, steps - 1),
            (Op.Convert, [{ Type.IsInteger: true } source]) => Interval.Of(value.Type).Contains(ranges.Of(source, at))
                && IsBelow(ranges, source, margin, length, at, steps - 1),
            (Op.Remainder, [_, var divisor]) => margin <= 0 && divisor.Equals(length),
            (Op.CallHost, [_, var divisor]) => margin <= 0 && computed.Meaning == Meaning.WordModulo && divisor.Equals(length)
                && ranges.Of(divisor, at).Least > 0,
            (Op.Phi, { Length: <= MaxPhiOperands }) => StaysBelow(ranges, computed, margin, length, steps),
            _ => false,
        };
    }

    private static Interval Step(Ranges ranges, Op op, Value amount, Instruction at) =>
        ranges.Of(amount, at) is var range && op == Op.Add ? range : new(-range.Greatest, -range.Least);

    /// <summary>Each value of a phi is below the length, or is a step down from the one before.</summary>
    private static bool StaysBelow(Ranges ranges, Instruction phi, Int128 margin, Value length, int steps)
    {
        bool isFixed = length is not Instruction defined
            || (defined.Block != phi.Block && ranges.Dominators.Dominates(defined.Block, phi.Block));
        for (int i = 0; isFixed && i < phi.Operands.Length; i++)
        {
            var edge = phi.Blocks[i].Terminator;
            bool isBelow = phi.Operands[i] is Instruction { Op: Op.Add or Op.Subtract, Operands: [var start, var amount] } next
                && start == phi
                ? Step(ranges, next.Op, amount, edge) is var step && step.Greatest <= 0
                    && ranges.Of(phi, edge).Least + step.Least >= Interval.Of(phi.Type).Least
                : phi.Operands[i] == phi || IsBelow(ranges, phi.Operands[i], margin, length, edge, steps - 3);
            if (!isBelow)
            {
                return false;
            }
        }

        return isFixed;
    }
}
