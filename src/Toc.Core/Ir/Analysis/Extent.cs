namespace Toc.Core.Ir.Analysis;

/// <summary>
/// Where an address can be while a loop runs: at the sum of some invariants, plus multiples of indexes that are never negative and stay
/// below invariant limits. So it is for an element of a slice, however its index was found.
/// </summary>
internal sealed class Extent
{
    private const int MaxTerms = 8;
    private const long MaxScale = 1 << 24;

    private Extent()
    {
    }

    public List<Value> Fixed { get; } = [];

    public List<Dimension> Dimensions { get; } = [];

    public static Extent? Of(Value address, Instruction at, LoopInvariants invariants, Ranges ranges)
    {
        var extent = new Extent();
        var terms = new Stack<Value>([address]);
        for (int i = 0; i < 2 * MaxTerms && terms.TryPop(out var term); i++)
        {
            var (index, scale) = term is Instruction { Op: Op.Multiply, Operands: [var scaled, Constant { Bits: > 0 and < MaxScale } size] }
                ? (scaled, size.Bits)
                : (term, 1);
            if (invariants.Contains(term))
            {
                extent.Fixed.Add(term);
            }
            else if (LimitOf(index, at, invariants, ranges) is { } limit)
            {
                extent.Dimensions.Add(new(limit, scale));
            }
            else if (term is Instruction { Op: Op.Add } sum)
            {
                Array.ForEach(sum.Operands, terms.Push);
            }
            else
            {
                return null;
            }
        }

        return terms.Count == 0 && extent.Fixed.Count > 0 ? extent : null;
    }

    /// <summary>The limit holds only if it is not negative.</summary>
    private static Value? LimitOf(Value index, Instruction at, LoopInvariants invariants, Ranges ranges)
    {
        var (range, facts) = (ranges.Of(index, at), ranges.Facts.About(index, at).FindAll(fact => invariants.Contains(fact.Other)));
        return facts.Find(fact => fact.Relation == Op.CheckIndex)?.Other
            ?? (range.Least < 0 ? null
                : facts.Find(fact => fact.Relation == Op.Less)?.Other
                    ?? (range.Greatest < MaxScale && !range.IsEmpty ? Constant.I64((long)range.Greatest + 1) : null));
    }

    internal sealed record Dimension(Value Limit, long Scale);
}
