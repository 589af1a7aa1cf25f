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
    private readonly List<Instruction> _steps;
    private readonly int[] _uses;
    private readonly HashSet<Value> _checked;
    private readonly List<Rewrite> _rewrites = [];
    private readonly List<List<Term>> _cursorTerms = [];
    private readonly Dictionary<List<Term>, Instruction> _cursors = [];

    private StrengthReduction(Loop loop, int[] uses, Remarks? remarks)
    {
        (_loop, _inductions, _steps, _uses) = (loop, new(loop), [.. loop.WorkingInstructions], uses);
        _checked = [.. _steps.Where(LoopPlan.IsCheck).Select(check => check.Operands[0])];
        HashSet<Value> absorbed = [];
        foreach (var step in Enumerable.Reverse(_steps))
        {
            bool isAccess = step.Op is Op.Load or Op.Store;
            if ((isAccess ? _inductions.IsLinear(step.Operands[0]) : IsSum(step) && !absorbed.Contains(step))
                && (isAccess ? step.Operands[0] : step) is Instruction root && !_inductions.IsFixed(root))
            {
                List<Instruction> opened = [];
                var sum = new LinearSum(root, part => Opens(part, root, isAccess) && Note(part, opened));
                opened.RemoveAll(_inductions.IsFixed);
                bool isRewritten = !opened.Exists(_checked.Contains) && Plan(step, sum, opened, remarks);
                absorbed.UnionWith(opened.Where(part => isRewritten && (isAccess || uses[part.Index] == 1)));
            }
        }
    }

    public static bool Run(Body body, Optimizer optimizer)
    {
        var loops = Loops.Innermost(body, IsSum);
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

    private static bool Note(Instruction part, List<Instruction> opened)
    {
        opened.Add(part);
        return true;
    }

    /// <summary>The sum of some terms and a start, with multiplications only where a factor needs one.</summary>
    private static Value Total(Value? start, IEnumerable<Term> terms, IrType type, Func<Op, Value, Value, Value> emit)
    {
        foreach (var (value, factor) in terms)
        {
            start = factor == -1 && start is not null ? emit(Op.Subtract, start, value)
                : (factor == 1 ? value : emit(Op.Multiply, value, Constant.Integer(type, factor))) is var part && start is null ? part
                : emit(Op.Add, start, part);
        }

        return start ?? Constant.Zero(type);
    }

    /// <summary>An address may repeat work that is shared, as the processor adds its constant for nothing.</summary>
    private bool Opens(Instruction part, Instruction root, bool isAddress) => _inductions.IsFixed(part)
        ? isAddress && part is { Op: Op.Add or Op.Subtract, Operands: [_, Constant { Name: null }] }
        : (isAddress || part == root || _uses[part.Index] == 1) && (part.Op != Op.Multiply || _inductions.IsLinear(part));

    private bool IsCounter(Term term) => _inductions.Counters.Contains(term.Value);

    private bool IsProduct(Term term) =>
        term.Value is Instruction { Op: Op.Multiply } product && _inductions.IsLinear(product) && !_inductions.IsFixed(product)
        && product.Operands[1] is not Constant;

    private bool Plan(Instruction step, LinearSum sum, List<Instruction> opened, Remarks? remarks)
    {
        bool isAccess = step.Op is Op.Load or Op.Store;
        List<Term> still = sum.Terms.FindAll(term => _inductions.IsFixed(term.Value));
        List<Term> linear = sum.Terms.FindAll(term => _inductions.IsLinear(term.Value));
        bool wantsCursor = linear.Exists(IsProduct)
            || (isAccess && linear.Exists(term => IsCounter(term) && term.Factor is not (1 or 2 or 4 or 8)));
        var cursor = wantsCursor ? _cursorTerms.Find(terms => LinearSum.HaveSameTerms(terms, linear)) : null;
        if (wantsCursor && cursor is null && _cursorTerms.Count < MaxCursors && !linear.Exists(term => _checked.Contains(term.Value)))
        {
            _cursorTerms.Add(cursor = linear);
        }

        bool isWorthIt = cursor is not null || (!wantsCursor
            && (still.Count > 1 || (isAccess && (opened.Count > 2 || opened.Exists(part => _uses[part.Index] > 1)))));
        if (isWorthIt)
        {
            _rewrites.Add(new(step, sum, cursor ?? still, cursor is not null));
            remarks?.Did(step.Origin, cursor is not null
                ? $"reduced: {(isAccess ? "its address" : "its product")} moves in equal steps, so each pass adds to the last one's"
                : $"regrouped: the part of {(isAccess ? "its address" : "this sum")} that never changes is added up before the loop");
        }

        return isWorthIt;
    }

    private void Apply(Block preheader, IrModule module)
    {
        var jump = preheader.Terminator;
        preheader.Instructions.Remove(jump);
        var code = new GuardBuilder(_loop, preheader, module);
        Dictionary<Value, Value> first = _inductions.Counters.ToDictionary(counter => (Value)counter, phi => phi.IncomingFrom(preheader));
        var second = _cursorTerms.Count > 0 ? code.OnePassAfter(first, _loop, _inductions.Counters) : first;
        Value Before(List<Term> terms, IrType type, Dictionary<Value, Value> pass) => Total(
            null, terms.Select(term => term with { Value = code.At(term.Value, pass) }), type, (op, x, y) => code.Emit(op, x, y));

        foreach (var terms in _cursorTerms)
        {
            var type = terms[0].Value.Type;
            var start = Before(terms, type, first);
            _cursors[terms] = AddCursor(start, code.Emit(Op.Subtract, Before(terms, type, second), start), preheader);
        }

        // All that is computed early is copied from the loop as it was.
        var starts = _rewrites.ConvertAll(rewrite => rewrite.IsCursor ? _cursors[rewrite.Early]
            : rewrite.Early is [var any, ..] ? Before(rewrite.Early, any.Value.Type, first)
            : null);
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
        bool isAccess = step.Op is Op.Load or Op.Store;
        var type = isAccess ? IrType.I64 : step.Type;
        Value Emit(Op op, Value left, Value right) =>
            step.Block.Insert(step.Block.Instructions.IndexOf(step), new(op, type, [left, right], step.Origin));

        // A running total comes last, so that the next pass waits for one addition.
        var rest = sum.Terms.FindAll(term => !rewrite.Early.Contains(term));
        var totals = rest.FindAll(term => term.Value is Instruction { Op: Op.Phi } && !IsCounter(term));
        Term[] offset = sum.Offset == 0 ? [] : [new(Constant.Integer(type, sum.Offset), 1)];
        var value = Total(start, [.. rest.Except(totals), .. offset, .. totals], type, Emit);
        if (isAccess)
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
