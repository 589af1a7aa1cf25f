using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>An integer stands in a relation to another value, in the blocks that one dominates, from an instruction's index on.</summary>
/// <param name="Relation">A comparison, or the check that has passed.</param>
internal sealed record Fact(Op Relation, Value Other, Block Block, int From);

/// <summary>What the branches and checks on the way to an instruction have shown of integers.</summary>
internal sealed class Facts
{
    private const int MaxTried = 8;

    private static readonly List<Fact> None = [];

    private readonly Dominators _dominators;
    private readonly Dictionary<Value, List<Fact>> _about = [];

    public Facts(Body body, Dominators dominators)
    {
        _dominators = dominators;
        foreach (var block in body.Blocks)
        {
            if (block.Predecessors is [var only] && TestBetween(only, block, out var relation) is { Operands: [var left, var right] })
            {
                Add(left, new(relation, right, block, block.Instructions[0].Index));
                Add(right, new(relation.Mirrored(), left, block, block.Instructions[0].Index));
            }

            foreach (var check in block.Instructions)
            {
                if (check is { Op: Op.CheckIndex or Op.CheckFits, Effect: Effect.Checks })
                {
                    Add(check.Operands[0], new(check.Op, check.Operands[1], block, check.Index + 1));
                }
                else if (check is { Op: Op.CheckThat, Effect: Effect.Checks } && AsTest(check.Operands[0]) is { } test)
                {
                    Add(test.Operands[0], new(test.Op, test.Operands[1], block, check.Index + 1));
                }
            }
        }
    }

    /// <summary>The comparison of integers that sends control along an edge, if one does, and the relation that then holds.</summary>
    public static Instruction? TestBetween(Block from, Block to, out Op relation)
    {
        relation = default;
        if (from.Terminator is not { Op: Op.Branch, Operands: [var condition], Blocks: var targets } || targets[0] == targets[1]
            || AsTest(condition) is not { } test)
        {
            return null;
        }

        relation = targets[0] == to ? test.Op : test.Op.Negated();
        return test;
    }

    public static Instruction? AsTest(Value condition) =>
        condition is Instruction { Operands: [{ Type.IsInteger: true }, _] } test && test.Op.IsComparison() ? test : null;

    /// <summary>Facts are in the body's order, so the nearest ones before an instruction are the likeliest to dominate it.</summary>
    public List<Fact> About(Value value, Instruction at)
    {
        if (value is Constant || !_about.TryGetValue(value, out var facts))
        {
            return None;
        }

        int end = 0;
        for (int high = facts.Count; end < high;)
        {
            int middle = (end + high) / 2;
            (end, high) = facts[middle].From <= at.Index ? (middle + 1, high) : (end, middle);
        }

        // The very first is often a loop's condition, with many others between it and here.
        List<Fact>? holding = null;
        for (int i = end - 1; i >= 0; i = i > 0 && end - i >= MaxTried ? 0 : i - 1)
        {
            if (_dominators.Dominates(facts[i].Block, at.Block))
            {
                (holding ??= []).Add(facts[i]);
            }
        }

        return holding ?? None;
    }

    private void Add(Value subject, Fact fact)
    {
        if (subject is not Constant)
        {
            (_about.GetValueOrDefault(subject) ?? (_about[subject] = [])).Add(fact);
        }
    }
}
