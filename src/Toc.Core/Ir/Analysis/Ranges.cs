using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>
/// The interval that each integer lies in: from how it was computed, and from the <see cref="Facts"/> that hold where it is used.
/// Each nest of loops is gone over until nothing grows. A phi that keeps growing is widened to the end of its type, and further
/// rounds take back what the loop's own tests rule out.
/// </summary>
internal sealed class Ranges
{
    private const int RoundsBeforeWidening = 2;
    private const int MaxGrowingRounds = 16;
    private const int ShrinkingRounds = 2;

    /// <summary>How far into a value's operands a question looks for facts that were learnt after it was computed.</summary>
    private const int QuestionDepth = 2;

    private readonly List<Instruction> _instructions;
    private readonly Interval[] _intervals;

    public Ranges(Body body)
    {
        Dominators = new(body);
        Facts = new(body, Dominators);
        _instructions = body.Instructions;
        _intervals = new Interval[body.InstructionCount];
        for (int first = 0, last = 0; first < body.Blocks.Count; first = ++last)
        {
            for (int i = first; i <= last; i++)
            {
                last = Loops.IsHeader(body.Blocks[i]) ? Math.Max(last, body.Blocks[i].Predecessors[^1].Index) : last;
            }

            Solve(body.Blocks[first].Instructions[0].Index, body.Blocks[last].Terminator.Index, Loops.IsHeader(body.Blocks[first]));
        }
    }

    public Dominators Dominators { get; }

    public Facts Facts { get; }

    /// <summary>Empty if control cannot get there.</summary>
    public Interval Of(Value value, Instruction at) => Of(value, at, QuestionDepth);

    private static bool IsTracked(Instruction instruction) => instruction.Type.IsInteger;

    private void Solve(int first, int last, bool isLoop)
    {
        List<Instruction> integers = _instructions[first..last].FindAll(IsTracked);
        if (!isLoop)
        {
            integers.ForEach(value => _intervals[value.Index] = Evaluate(value, value, 0));
            return;
        }

        integers.ForEach(value => _intervals[value.Index] = Interval.Empty);
        int rounds = 0;
        while (rounds < MaxGrowingRounds && Grow(integers, widens: rounds >= RoundsBeforeWidening))
        {
            rounds++;
        }

        if (rounds == MaxGrowingRounds)
        {
            integers.ForEach(value => _intervals[value.Index] = Interval.Of(value.Type));
        }

        for (int i = 0; i < ShrinkingRounds; i++)
        {
            integers.ForEach(value => _intervals[value.Index] = _intervals[value.Index].Within(Evaluate(value, value, 0)));
        }
    }

    private bool Grow(List<Instruction> integers, bool widens)
    {
        bool grew = false;
        foreach (var value in integers)
        {
            Interval known = _intervals[value.Index], found = known.Union(Evaluate(value, value, 0));
            if (known.Contains(found))
            {
                continue;
            }

            if (widens && value.Op == Op.Phi && Loops.IsHeader(value.Block) && !known.IsEmpty)
            {
                var whole = Interval.Of(value.Type);
                found = new(
                    found.Least < known.Least ? whole.Least : found.Least,
                    found.Greatest > known.Greatest ? whole.Greatest : found.Greatest);
            }

            (_intervals[value.Index], grew) = (found, true);
        }

        return grew;
    }

    private Interval Of(Value value, Instruction at, int depth)
    {
        var range = Stored(value);
        if (depth > 0 && value is Instruction { Op: not Op.Phi } computed && IsTracked(computed))
        {
            range = range.Within(Evaluate(computed, at, depth - 1));
        }

        foreach (var fact in Facts.About(value, at))
        {
            var other = Stored(fact.Other);
            foreach (var second in Facts.About(fact.Other, at))
            {
                other = other.Where(second.Relation, Stored(second.Other));
            }

            range = range.Where(fact.Relation, other);
        }

        return range;
    }

    private Interval Stored(Value value) => value switch
    {
        Constant constant => Interval.Of(constant),
        Instruction computed when IsTracked(computed) => _intervals[computed.Index],
        _ => Interval.Of(value.Type),
    };

    /// <summary>A result that may have wrapped round can be anything.</summary>
    private Interval Evaluate(Instruction value, Instruction at, int depth)
    {
        var whole = Interval.Of(value.Type);
        return Exactly(value, at, depth) is { } exact && whole.Contains(exact) ? exact : whole;
    }

    private Interval? Exactly(Instruction value, Instruction at, int depth) => (value.Op, value.Operands) switch
    {
        (Op.Phi, _) => Merge(value),
        (Op.Select, [var condition, var whenTrue, var whenFalse]) when Facts.AsTest(condition) is var test =>
            Given(test, test?.Op ?? default, whenTrue, at).Union(Given(test, test?.Op.Negated() ?? default, whenFalse, at)),
        (Op.Convert, [{ Type.IsFloat: false } source]) => Of(source, at, depth),
        (Op.ShiftRight, [_, var count]) when value.Type.Bytes < sizeof(long) && Of(count, at, depth).Greatest >= 32 => null,
        (Op.CallHost, _) when value.Meaning == Meaning.Length => new(0, int.MaxValue),
        (Op.CallHost, [var left, var right]) when value.Meaning is Meaning.WordProduct or Meaning.WordQuotient or Meaning.WordModulo =>
            OfWords(value.Meaning, Of(left, at, depth), Of(right, at, depth)),
        (var op, [var left, var right]) when op.Category() == OpCategory.Arithmetic => Of(left, at, depth).Apply(op, Of(right, at, depth)),
        _ => null,
    };

    private static Interval? OfWords(Meaning meaning, Interval left, Interval right) => meaning switch
    {
        _ when left.IsEmpty || right.IsEmpty => Interval.Empty,
        Meaning.WordModulo => new(0, Int128.Max(right.Greatest - 1, 0)),
        Meaning.WordQuotient when right.Least > 0 && left.Apply(Op.Divide, right) is { } cut =>
            left.Least < 0 ? cut with { Least = Int128.Max(cut.Least - 1, left.Least) } : cut,
        Meaning.WordProduct when left.Apply(Op.Multiply, right) is { } product =>
            Interval.OfBits(62).Contains(product) ? product : new(product.Least < 0 ? long.MinValue : 0, long.MaxValue),
        _ => null,
    };

    private Interval Merge(Instruction phi)
    {
        var range = Interval.Empty;
        for (int i = 0; i < phi.Operands.Length; i++)
        {
            var test = Facts.TestBetween(phi.Blocks[i], phi.Block, out var relation);
            range = range.Union(Given(test, relation, phi.Operands[i], phi.Blocks[i].Terminator));
        }

        return range;
    }

    /// <summary>A value's interval when the operands of a comparison, if there is one, are in a relation.</summary>
    private Interval Given(Instruction? test, Op relation, Value value, Instruction at)
    {
        var range = Of(value, at, 0);
        return test?.Operands[0] == value ? range.Where(relation, Of(test.Operands[1], at, 0))
            : test?.Operands[1] == value ? range.Where(relation.Mirrored(), Of(test.Operands[0], at, 0))
            : range;
    }
}
