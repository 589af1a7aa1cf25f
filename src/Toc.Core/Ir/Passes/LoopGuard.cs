using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Builds the test, made before a counted loop, that some of its checks will pass every time. An index or address that is
/// linear in the counter moves one way, so it is in range throughout if it is at both ends and nothing is large enough to wrap.
/// </summary>
internal sealed class LoopGuard(Loop loop, LoopCounter counter, Block preheader)
{
    private const int MaxDepth = 10;

    /// <summary>With spans, steps and slopes below this, no product of two can overflow.</summary>
    private const long Modest = 1L << 31;

    /// <summary>A loop that goes round less often would spend more on the test than on its checks.</summary>
    private const long LeastSpan = 8;

    private readonly Dictionary<Value, Value> _atStart = [];
    private readonly Origin _origin = loop.Header.Terminator.Origin;
    private Block? _tests;
    private Value _last = Constant.False;
    private Value _span = Constant.False;

    /// <summary>Whether a value is a fixed amount plus a fixed multiple of the counter.</summary>
    public bool IsLinear(Value value, int depth = 0) => LoopCounter.IsInvariant(loop, value) || value == counter.Phi
        || (counter.Step is Constant { Bits: 1 } && LoopCounter.UpdateOf(loop, value) is not null)
        || (depth < MaxDepth && value.Type == IrType.I64 && value switch
        {
            Instruction { Op: Op.Add or Op.Subtract, Operands: [var left, var right] } =>
                IsLinear(left, depth + 1) && IsLinear(right, depth + 1),
            Instruction { Op: Op.Multiply, Operands: [var left, var right] } =>
                LoopCounter.IsInvariant(loop, right)
                    ? IsLinear(left, depth + 1)
                    : LoopCounter.IsInvariant(loop, left) && IsLinear(right, depth + 1),
            _ => false,
        });

    /// <summary>Adds to the preheader the test that the counter has a modest way to go, and far enough to be worth more tests.</summary>
    public Value TestSpan()
    {
        Value first = AtStart(counter.Phi), bound = AtStart(counter.Bound);
        _last = counter.Test is Op.Less or Op.Greater ? Emit(counter.Rises ? Op.Subtract : Op.Add, bound, Constant.I64(1)) : bound;
        _span = counter.Rises ? Emit(Op.Subtract, _last, first) : Emit(Op.Subtract, first, _last);
        return IsBetween(_span, LeastSpan, Modest);
    }

    public Value TestChecks(Block block, IEnumerable<Instruction> checks)
    {
        _tests = block;

        // With the end far from the limits of i64, neither the span nor a step past the end can have wrapped.
        Value[] counts = [IsBetween(_last, -Modest * Modest / 2, Modest * Modest / 2), IsBetween(AtStart(counter.Step), 1, Modest)];
        return counts.Concat(checks.SelectMany(Conditions)).ToList().Aggregate((all, next) => Emit(Op.And, all, next));
    }

    private List<Value> Conditions(Instruction check)
    {
        Value first = AtStart(check.Operands[0]), slope = Slope(check.Operands[0]);
        var last = Emit(Op.Add, first, Emit(Op.Multiply, slope, _span));
        if (check.Op == Op.CheckAddress)
        {
            return [IsBetween(slope, -Modest, Modest), Emit(Op.IsAddress, IrType.Bool, first), Emit(Op.IsAddress, IrType.Bool, last)];
        }

        var length = AtStart(check.Operands[1]);
        var isNatural = Emit(Op.GreaterOrEqual, length, Constant.I64(0));
        return [IsBetween(slope, -Modest, Modest), isNatural, IsBelow(first, length), IsBelow(last, length)];
    }

    /// <summary>How much a linear value grows as the counter moves one toward its end.</summary>
    private Value Slope(Value value)
    {
        if (LoopCounter.IsInvariant(loop, value) || value == counter.Phi)
        {
            return Constant.I64(value != counter.Phi ? 0 : counter.Rises ? 1 : -1);
        }

        var operation = LoopCounter.UpdateOf(loop, value) ?? (Instruction)value;
        Value left = operation.Operands[0], right = operation.Operands[1];
        return operation != value ? Emit(operation.Op, Constant.I64(0), AtStart(right))
            : operation.Op != Op.Multiply ? Emit(operation.Op, Slope(left), Slope(right))
            : LoopCounter.IsInvariant(loop, right)
                ? Emit(Op.Multiply, Slope(left), AtStart(right))
                : Emit(Op.Multiply, Slope(right), AtStart(left));
    }

    /// <summary>A linear value as it is in the first pass.</summary>
    private Value AtStart(Value value)
    {
        if (value is not Instruction instruction || !loop.Contains(instruction.Block))
        {
            return value;
        }

        if (!_atStart.TryGetValue(value, out var known))
        {
            _atStart[value] = known = instruction.Op == Op.Phi
                ? instruction.IncomingFrom(preheader)
                : Add(new(instruction.Op, instruction.Type, [.. instruction.Operands.Select(AtStart)], _origin)
                {
                    Target = instruction.Target,
                });
        }

        return known;
    }

    private Instruction IsBetween(Value value, long least, long beyond) =>
        IsBelow(Emit(Op.Subtract, value, Constant.I64(least)), Constant.I64(beyond - least));

    private Instruction IsBelow(Value value, Value limit) =>
        Emit(Op.Less, Emit(Op.Convert, IrType.U64, value), Emit(Op.Convert, IrType.U64, limit));

    private Instruction Emit(Op op, Value left, Value right) =>
        Add(new(op, op.IsComparison() ? IrType.Bool : left.Type, [left, right], _origin));

    private Instruction Emit(Op op, IrType type, Value operand) => Add(new(op, type, [operand], _origin));

    private Instruction Add(Instruction instruction) => (_tests ?? preheader).InsertBeforeTerminator(instruction);
}
