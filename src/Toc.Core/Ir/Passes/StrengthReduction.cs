using Toc.Core.Ir.Analysis;
using Term = Toc.Core.Ir.Analysis.LinearSum.Term;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Regroups the sums of an inner loop, addresses above all. What is fixed is added up before the loop, and a product of a counter becomes
/// a counter of its own.
/// <code>
/// data + (y * width + x - 1) * 8    becomes    row + x * 8 - 8, which one instruction can load from
/// data + (k * width + x) * 8        becomes    cursor, which each pass adds width * 8 to
/// </code>
/// </summary>
internal sealed class StrengthReduction
{
    /// <summary>Each takes a register, and an addition in every pass.</summary>
    private const int MaxCursors = 4;

    private readonly Loop _loop;
    private readonly Inductions _inductions;
    private readonly int[] _uses;
    private readonly HashSet<Value> _checked;
    private readonly List<Rewrite> _rewrites = [];

    /// <summary>For each new counter, the terms that it is the sum of.</summary>
    private readonly List<List<Term>> _cursors = [];

    private StrengthReduction(Loop loop, int[] uses, Remarks? remarks)
    {
        (_loop, _inductions, _uses) = (loop, new(loop), uses);
        _checked = [.. loop.WorkingInstructions.Where(LoopPlan.IsCheck).Select(check => check.Operands[0])];

        // Users come first, so that a sum is taken whole.
        HashSet<Instruction> absorbed = [];
        foreach (var step in loop.WorkingInstructions.Reverse())
        {
            var root = IsAccess(step) ? step.Operands[0] : step;
            if (!_inductions.IsFixed(root) && (IsAccess(step) ? _inductions.IsLinear(root) : IsSum(step) && !absorbed.Contains(step))
                && Plan(step, new(root, part => Opens(part, step))) is { } rewrite)
            {
                _rewrites.Add(rewrite);
                absorbed.UnionWith(rewrite.Sum.Opened.Where(part => IsAccess(step) || uses[part.Index] == 1));
                remarks?.Did(step.Origin, Explain(rewrite));
            }
        }
    }

    public static bool Run(Body body, Optimizer optimizer)
    {
        int[]? depths = null;
        int DepthOf(Instruction step) => (depths ??= Loops.Depths(body))[step.Block.Index];
        bool IsFromOutside(Value operand, Instruction user) =>
            operand is Parameter || (operand is Instruction computed && DepthOf(computed) < DepthOf(user));

        var loops = Loops.Innermost(body, step => IsAccess(step)
            || (IsSum(step) && (IsFromOutside(step.Operands[0], step) || IsFromOutside(step.Operands[1], step))));
        int[] uses = loops.Count > 0 ? body.CountUses() : [];
        var plans = loops.ConvertAll(loop => new StrengthReduction(loop, uses, body.Remarks)).FindAll(plan => plan._rewrites.Count > 0);
        if (plans.Count == 0)
        {
            return false;
        }

        optimizer.KeepForInlining(body);
        var preheaders = plans.ConvertAll(plan => plan._loop.AddPreheader("loop.start"));
        for (int i = 0; i < plans.Count; i++)
        {
            plans[i].Apply(preheaders[i], optimizer.Module);
        }

        return true;
    }

    private static bool IsSum(Instruction step) =>
        step is { Op: Op.Add or Op.Subtract or Op.Multiply, Type: { IsInteger: true, Bytes: >= sizeof(int) } };

    private static bool IsAccess(Instruction step) => step.Op is Op.Load or Op.Store;

    private static string Explain(Rewrite rewrite) => (IsAccess(rewrite.Step) ? "its address" : "this sum", rewrite) switch
    {
        (var what, { IsCursor: true }) => $"reduced: {what} has a product that moves in equal steps, so each pass adds to the last one's",
        (var what, { Early.Count: > 1 }) => $"regrouped: the part of {what} that never changes is added up before the loop",
        _ => "regrouped: its address is now one that the processor works out as it loads or stores",
    };

    /// <summary>The sum of some terms and a start, with multiplications only where a factor needs one.</summary>
    private static Value? Total(Value? start, IEnumerable<Term> terms, Func<Op, Value, Value, Value> emit)
    {
        foreach (var (value, factor) in terms)
        {
            bool subtracts = factor == -1 && start is not null;
            var part = factor == 1 || subtracts ? value : emit(Op.Multiply, value, Constant.Integer(value.Type, factor));
            start = start is null ? part : emit(subtracts ? Op.Subtract : Op.Add, start, part);
        }

        return start;
    }

    /// <summary>An address may repeat work that is shared, as the processor adds its constant for nothing.</summary>
    private bool Opens(Instruction part, Instruction step) => _inductions.IsFixed(part)
        ? IsAccess(step) && part is { Op: Op.Add or Op.Subtract, Operands: [_, Constant { Name: null }] }
        : (IsAccess(step) || part == step || _uses[part.Index] == 1) && (part.Op != Op.Multiply || _inductions.IsLinear(part));

    private bool IsCounter(Term term) => _inductions.Counters.Contains(term.Value);

    private bool IsProduct(Term term) =>
        term.Value is Instruction { Op: Op.Multiply } product && _inductions.IsLinear(product) && !_inductions.IsFixed(product)
        && product.Operands[1] is not Constant;

    /// <summary>Null if it would save nothing, as when a check needs a part of the sum anyway.</summary>
    private Rewrite? Plan(Instruction step, LinearSum sum)
    {
        var parts = sum.Opened.FindAll(part => !_inductions.IsFixed(part));
        var linear = sum.Terms.FindAll(term => _inductions.IsLinear(term.Value));
        if (parts.Exists(_checked.Contains))
        {
            return null;
        }

        // The processor scales an index by these for nothing.
        if (linear.Exists(term => IsProduct(term) || (IsAccess(step) && IsCounter(term) && term.Factor is not (1 or 2 or 4 or 8))))
        {
            var cursor = _cursors.Find(terms => LinearSum.HaveSameTerms(terms, linear));
            if (cursor is null && _cursors.Count < MaxCursors && !linear.Exists(term => _checked.Contains(term.Value)))
            {
                _cursors.Add(cursor = linear);
            }

            return cursor is null ? null : new(step, sum, cursor, IsCursor: true);
        }

        var still = linear.FindAll(term => _inductions.IsFixed(term.Value));
        return still.Count > 1 || (IsAccess(step) && (parts.Count > 2 || parts.Exists(part => _uses[part.Index] > 1)))
            ? new(step, sum, still, IsCursor: false)
            : null;
    }

    private void Apply(Block preheader, IrModule module)
    {
        var jump = preheader.Terminator;
        preheader.Instructions.Remove(jump);
        var code = new GuardBuilder(_loop, preheader, module);
        Dictionary<Value, Value> first = _inductions.Counters.ToDictionary(counter => (Value)counter, phi => phi.IncomingFrom(preheader));
        var second = _cursors.Count > 0 ? code.OnePassAfter(first, _loop, _inductions.Counters) : first;
        Value Before(List<Term> terms, Dictionary<Value, Value> pass) =>
            Total(null, terms.Select(term => term with { Value = code.At(term.Value, pass) }), (op, x, y) => code.Emit(op, x, y))!;

        // All that is computed early is copied from the loop as it was, so that comes before any rewrite.
        var cursors = _cursors.ConvertAll(
            terms => AddCursor(Before(terms, first), code.Emit(Op.Subtract, Before(terms, second), Before(terms, first)), preheader));
        var starts = _rewrites.ConvertAll(rewrite =>
            rewrite.IsCursor ? cursors[_cursors.IndexOf(rewrite.Early)] : rewrite.Early is [] ? null : Before(rewrite.Early, first));
        preheader.Append(jump);
        for (int i = 0; i < starts.Count; i++)
        {
            Rebuild(_rewrites[i], starts[i]);
        }
    }

    private Instruction AddCursor(Value start, Value stride, Block preheader)
    {
        var origin = _loop.Header.Terminator.Origin;
        var cursor = _loop.Header.Insert(0, new(Op.Phi, start.Type, [start], origin) { Blocks = [preheader], Name = "cursor" });
        foreach (var latch in _loop.Header.Predecessors.Where(_loop.Contains))
        {
            cursor.AddIncoming(latch, latch.InsertBeforeTerminator(new(Op.Add, start.Type, [cursor, stride], origin) { Name = "cursor" }));
        }

        return cursor;
    }

    private void Rebuild(Rewrite rewrite, Value? start)
    {
        var (step, sum) = (rewrite.Step, rewrite.Sum);
        var type = IsAccess(step) ? IrType.I64 : step.Type;
        Value Emit(Op op, Value left, Value right) =>
            step.Block.Insert(step.Block.Instructions.IndexOf(step), new(op, type, [left, right], step.Origin));

        // A running total comes last, so that the next pass waits for one addition.
        var rest = sum.Terms.FindAll(term => !rewrite.Early.Contains(term));
        var totals = rest.FindAll(term => term.Value is Instruction { Op: Op.Phi } && !IsCounter(term));
        Term[] offset = sum.Offset == 0 ? [] : [new(Constant.Integer(type, sum.Offset), 1)];
        var value = Total(start, [.. rest.Except(totals), .. offset, .. totals], Emit) ?? Constant.Zero(type);
        if (IsAccess(step))
        {
            step.Operands[0] = value;
        }
        else
        {
            step.ReplaceWith(value);
        }
    }

    /// <param name="Step">A sum, or a load or store whose address is one.</param>
    /// <param name="Early">The terms that are added up before the loop.</param>
    private sealed record Rewrite(Instruction Step, LinearSum Sum, List<Term> Early, bool IsCursor);
}
