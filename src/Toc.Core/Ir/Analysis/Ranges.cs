namespace Toc.Core.Ir.Analysis;

/// <summary>
/// What is known of integers at a given instruction: from how they were computed, from the branches and index checks that
/// must have passed to get there, and from loop counters only ever moving one way. It works on demand, to a small depth.
/// </summary>
internal sealed class Ranges
{
    private const int MaxDepth = 4;
    private const int MaxFactsTried = 8;

    private readonly Dominators _dominators;
    private readonly Dictionary<Value, List<Fact>> _facts = [];
    private readonly Dictionary<Instruction, Interval> _counters = [];

    public Ranges(Body body)
    {
        _dominators = new(body);
        foreach (var block in body.Blocks)
        {
            if (block.Predecessors is [{ Terminator: { Op: Op.Branch } branch }]
                && branch.Operands[0] is Instruction { Operands: [{ Type.IsInteger: true } left, var right] } test
                && test.Op.IsComparison() && branch.Blocks[0] != branch.Blocks[1])
            {
                var relation = branch.Blocks[0] == block ? test.Op : test.Op.Negated();
                Add(left, new(relation, right, block, block.Instructions[0].Index));
                Add(right, new(relation.Mirrored(), left, block, block.Instructions[0].Index));
            }

            foreach (var check in block.Instructions.Where(instruction => instruction.Op == Op.CheckIndex))
            {
                Add(check.Operands[0], new(Op.CheckIndex, check.Operands[1], block, check.Index + 1));
            }
        }
    }

    public Interval Of(Value value, Instruction at) => Of(value, at, 0);

    /// <summary>Whether <c>check.index</c> would pass. It compares unsigned, so a negative length is a huge one.</summary>
    public bool IsIndexWithin(Value index, Value length, Instruction at) => Of(index, at).Least >= 0 && IsBelow(index, length, at);

    /// <summary>Whether an index is below a length, provided that it is not negative.</summary>
    public bool IsBelow(Value index, Value length, Instruction at) =>
        Of(index, at).Greatest < Of(length, at).Least || IsBelow(index, length, at, 0);

    /// <summary>How much a value is more than another, if it is that one plus or minus a constant.</summary>
    private static long? StepFrom(Value start, Value value) => value switch
    {
        _ when value == start => 0,
        Instruction { Op: Op.Add, Operands: [var from, Constant step] } when from == start && start.Type.IsSigned => step.Bits,
        Instruction { Op: Op.Subtract, Operands: [var from, Constant { Bits: not long.MinValue } step] }
            when from == start && start.Type.IsSigned => -step.Bits,
        _ => null,
    };

    private void Add(Value subject, Fact fact)
    {
        if (subject is not Constant)
        {
            _facts.TryAdd(subject, []);
            _facts[subject].Add(fact);
        }
    }

    /// <summary>Facts are in the body's order, so the nearest ones before an instruction are the likeliest to dominate it.</summary>
    private IEnumerable<Fact> FactsOf(Value value, Instruction at)
    {
        if (!_facts.TryGetValue(value, out var facts))
        {
            yield break;
        }

        int end = 0;
        for (int high = facts.Count; end < high;)
        {
            int middle = (end + high) / 2;
            (end, high) = facts[middle].From <= at.Index ? (middle + 1, high) : (end, middle);
        }

        // The very first is often a loop's condition, with many others between it and here.
        for (int i = end - 1; i >= 0; i = i > 0 && end - i >= MaxFactsTried ? 0 : i - 1)
        {
            if (_dominators.Dominates(facts[i].Block, at.Block))
            {
                yield return facts[i];
            }
        }
    }

    private Interval Of(Value value, Instruction at, int depth)
    {
        if (value is Constant constant)
        {
            return Interval.Of(constant);
        }

        var whole = Interval.Of(value.Type);
        if (depth >= MaxDepth)
        {
            return whole;
        }

        var range = value is Instruction definition && FromDefinition(definition, at, depth) is { } exact && whole.Contains(exact)
            ? exact
            : whole;
        return Narrow(range, value, at, depth);
    }

    private Interval Narrow(Interval range, Value value, Instruction at, int depth)
    {
        foreach (var fact in FactsOf(value, at))
        {
            var other = Of(fact.Other, at, depth + 2);
            range = fact.Relation switch
            {
                Op.Less => range.AtMost(other.Greatest - 1),
                Op.LessOrEqual => range.AtMost(other.Greatest),
                Op.Greater => range.AtLeast(other.Least + 1),
                Op.GreaterOrEqual => range.AtLeast(other.Least),
                Op.Equal => range.AtLeast(other.Least).AtMost(other.Greatest),
                Op.NotEqual when other.Least == other.Greatest && other.Least == range.Least => range.AtLeast(range.Least + 1),
                Op.CheckIndex when other.Least >= 0 => range.AtLeast(0).AtMost(other.Greatest - 1),
                _ => range,
            };
        }

        return range;
    }

    private Interval? FromDefinition(Instruction value, Instruction at, int depth) => (value.Op, value.Operands) switch
    {
        (Op.Phi, _) => OfCounter(value, depth),
        (Op.Convert, [{ Type.IsFloat: false } source]) => Of(source, at, depth + 1),
        (var op, [var left, var right]) when op.Category() == OpCategory.Arithmetic =>
            Of(left, at, depth + 1).Apply(op, Of(right, at, depth + 1)),
        _ => null,
    };

    /// <summary>A phi lies among the values that it starts from, or beyond them in the direction that it steps without wrapping.</summary>
    private Interval OfCounter(Instruction phi, int depth)
    {
        var whole = Interval.Of(phi.Type);
        if (!_counters.TryAdd(phi, whole) || phi.Operands.Length > MaxFactsTried)
        {
            return _counters[phi];
        }

        Interval? range = null;
        bool rises = false, falls = false;
        for (int i = 0; i < phi.Operands.Length; i++)
        {
            var edge = phi.Blocks[i].Terminator;
            if (StepFrom(phi, phi.Operands[i]) is { } step
                && whole.Contains(Narrow(whole, phi, edge, 0).Apply(Op.Add, new(step, step))!.Value))
            {
                (rises, falls) = (rises || step > 0, falls || step < 0);
                continue;
            }

            var incoming = Of(phi.Operands[i], edge, Math.Max(depth - 1, 0) + 1);
            range = range?.Union(incoming) ?? incoming;
        }

        return _counters[phi] = range is { } start
            ? new(falls ? whole.Least : start.Least, rises ? whole.Greatest : start.Greatest)
            : whole;
    }

    private bool IsBelow(Value index, Value length, Instruction at, int depth)
    {
        if (depth >= MaxDepth)
        {
            return false;
        }

        // The index is not negative, so if length - 1 has wrapped, the length is huge.
        return StepFrom(length, index) == -1
            || (index is Instruction { Op: Op.Remainder } remainder && remainder.Operands[1].Equals(length))
            || FactsOf(index, at).Any(fact => fact.Relation is Op.Less or Op.CheckIndex && fact.Other.Equals(length))
            || FactsOf(index, at).Any(fact => fact.Relation is Op.Less or Op.LessOrEqual && IsBelow(fact.Other, length, at, depth + 2))
            || (index is Instruction { Op: Op.Phi } counter && CountsDownFromBelow(counter, length, depth));
    }

    private bool CountsDownFromBelow(Instruction counter, Value length, int depth) =>
        (length is not Instruction defined || (defined.Block != counter.Block && _dominators.Dominates(defined.Block, counter.Block)))
        && counter.Operands.Index().All(incoming => StepFrom(counter, incoming.Item) is { } step
            ? step <= 0 && Of(counter, counter.Blocks[incoming.Index].Terminator).Least + step >= long.MinValue
            : IsBelow(incoming.Item, length, counter.Blocks[incoming.Index].Terminator, depth + 2));

    /// <summary>
    /// The subject stands in a relation to another value, in the blocks that one dominates, from an instruction's index on.
    /// </summary>
    private readonly record struct Fact(Op Relation, Value Other, Block Block, int From);
}
