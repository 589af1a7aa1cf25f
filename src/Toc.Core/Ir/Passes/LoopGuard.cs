using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Tests, before a loop, all that a <see cref="LoopPlan"/> takes for granted. An index or address that is linear in the counter moves
/// one way, so it is in range throughout if it is at both ends and nothing is large enough to wrap.
/// </summary>
internal sealed class LoopGuard(LoopPlan plan, GuardBuilder code)
{
    /// <summary>With spans, steps, slopes and limits below this, no product of two can overflow, nor a sum of a few such.</summary>
    public const long Modest = 1L << 30;

    /// <summary>A loop that goes round less often would spend more on the test than on its checks.</summary>
    private const long LeastSpan = 8;

    private Value _span = Constant.False;

    /// <summary>Gives the block in which all holds.</summary>
    /// <param name="untilMended">Where to go if the only thing wrong is something that the loop's own checks mend for good.</param>
    public Block Build(Block untilMended)
    {
        if (plan.Counter is { } counter)
        {
            RequireLongRun(counter);
        }

        plan.Hoisted.ForEach(value => code.AtStart(value));
        foreach (var branch in plan.Branches)
        {
            var condition = code.AtStart(branch.Operands[0]);
            code.Require(Loop.IsFailure(branch.Blocks[0]) ? code.Emit(Op.Not, condition) : condition);
        }

        plan.Checks.FindAll(check => !MendsForGood(check)).ForEach(RequirePass);
        plan.Products.ForEach(RequireModestFactors);
        plan.Hazards.ForEach(RequireApart);
        var mending = plan.Checks.FindAll(MendsForGood).ConvertAll(check => code.AtStart(check.Operands[0]));
        code.Test();
        mending.ForEach(code.Require);
        return code.Test(untilMended);
    }

    public static bool MendsForGood(Instruction check) => check is { Op: Op.CheckThat, Effect: Runtime.Effect.Writes };

    private void RequireLongRun(LoopCounter counter)
    {
        Value first = Wide(counter.Phi), bound = Wide(counter.Bound), step = Wide(counter.Step);
        var last = counter.Test is Op.Less or Op.Greater ? code.Emit(counter.Rises ? Op.Subtract : Op.Add, bound, Constant.I64(1)) : bound;
        _span = counter.Rises ? code.Emit(Op.Subtract, last, first) : code.Emit(Op.Subtract, first, last);
        code.RequireBetween(_span, LeastSpan, Modest);
        code.Test();

        // With the end far from the limits of its type, neither the span nor a step past the end can have wrapped.
        long far = counter.Phi.Type == IrType.I32 ? Modest : Modest * Modest;
        code.RequireBetween(last, -far, far);
        code.RequireBetween(step, 1, Modest);
    }

    private void RequirePass(Instruction check)
    {
        switch (check.Op)
        {
            case Op.CheckThat:
                code.Require(code.AtStart(check.Operands[0]));
                break;
            case Op.CheckDivisor:
                code.Require(code.Emit(Op.NotEqual, code.AtStart(check.Operands[0]), Constant.Zero(check.Operands[0].Type)));
                break;
            case Op.CheckAddress:
                Array.ForEach(plan.ExtentOf(check) is { } extent ? EndsOf(extent) : EndsOf(check.Operands[0]), code.RequireAddress);
                break;
            case Op.CheckFits:
                long half = 1L << (int)((Constant)check.Operands[1]).Bits;
                Array.ForEach(EndsOf(check.Operands[0], oneStepMore: true), end => code.RequireBetween(end, -half, half));
                break;
            default:
                // Taken as unsigned, a negative length would let an index pass that has wrapped round between the ends.
                var length = Wide(check.Operands[1]);
                code.Require(code.Emit(Op.GreaterOrEqual, length, Constant.I64(0)));
                Array.ForEach(EndsOf(check.Operands[0]), end => code.RequireBelow(end, length));
                break;
        }
    }

    private void RequireModestFactors(Instruction product)
    {
        foreach (var end in product.Operands.SelectMany(factor => EndsOf(factor, oneStepMore: true)))
        {
            code.RequireBetween(end, -Modest, Modest);
        }
    }

    private void RequireApart(LoopPlan.Hazard hazard)
    {
        var store = hazard.Store;
        Value[] ends = plan.IsBoundedByEnds(store) ? EndsOf(store.Operands[0]) : EndsOf(plan.ExtentOf(store)!);
        foreach (var loads in hazard.Loads.GroupBy(load => code.AtStart(load.Operands[0])))
        {
            code.RequireApart(store, ends, loads.Key, loads);
        }
    }

    /// <summary>If a limit is zero, nothing is accessed.</summary>
    private Value[] EndsOf(Extent extent)
    {
        Value low = extent.Fixed.Select(code.AtStart).ToList().Aggregate((sum, term) => code.Emit(Op.Add, sum, term)), high = low;
        foreach (var (limit, scale) in extent.Dimensions)
        {
            code.RequireBetween(Wide(limit), 0, Modest);
            var lastIndex = code.Emit(Op.Subtract, Wide(limit), Constant.I64(1));
            high = code.Emit(Op.Add, high, code.Emit(Op.Multiply, lastIndex, Constant.I64(scale)));
        }

        return [low, high];
    }

    /// <summary>The first and last values, as i64. An i32 has not wrapped round on the way if both are in its range.</summary>
    private Value[] EndsOf(Value linear, bool oneStepMore = false)
    {
        var first = Wide(linear);
        if (plan.Invariants.Contains(linear))
        {
            return [first, first];
        }

        var slope = code.Convert(Slope(linear), IrType.I64);
        code.RequireBetween(slope, -Modest, Modest);
        var span = oneStepMore ? code.Emit(Op.Add, _span, Wide(plan.Counter!.Step)) : _span;
        return [first, code.Emit(Op.Add, first, code.Emit(Op.Multiply, slope, span))];
    }

    /// <summary>How much a linear value grows, in its own type, as the counter moves one toward its end.</summary>
    private Value Slope(Value value)
    {
        var counter = plan.Counter!;
        if (plan.Invariants.Contains(value) || value == counter.Phi)
        {
            return Constant.Integer(value.Type, value != counter.Phi ? 0 : counter.Rises ? 1 : -1);
        }

        var operation = counter.UpdateOf(value) ?? (Instruction)value;
        Value left = operation.Operands[0], right = operation.Operands[^1];
        if (operation.Op == Op.Convert)
        {
            code.RequireBetween(EndsOf(left, oneStepMore: true)[1], int.MinValue, int.MaxValue);
            return code.Convert(Slope(left), value.Type);
        }

        return operation != value ? code.Emit(operation.Op, Constant.Zero(value.Type), code.AtStart(right))
            : operation.Op is Op.Add or Op.Subtract ? code.Emit(operation.Op, Slope(left), Slope(right))
            : plan.Invariants.Contains(right)
                ? code.Emit(Op.Multiply, Slope(left), code.AtStart(right))
                : code.Emit(Op.Multiply, Slope(right), code.AtStart(left));
    }

    private Value Wide(Value value) => code.Convert(code.AtStart(value), IrType.I64);
}
