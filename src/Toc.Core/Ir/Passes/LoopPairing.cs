using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// A loop that adds up floats waits for each addition, and they may not be regrouped. If it only reads, and the loop round it counts, it
/// can work out the next outer pass's total beside its own in the same time. That pass then finds its total ready.
/// <code>
/// is it ready? --no--&gt; guard --&gt; loop for two passes --&gt; the loop itself, which either starts at its end or does all the work
/// </code>
/// </summary>
internal sealed class LoopPairing(LoopCounter counter, Loop outer)
{
    /// <summary>In the units of <see cref="Cost"/>. A longer pass has enough to do while it waits.</summary>
    private const int MaxCost = 24;
    private const int MaxOuterCost = 400;
    private const int MaxStores = 4;
    private const long LeastSpan = 15;

    private readonly Loop _inner = counter.Loop;
    private readonly Inductions _ofInner = new(counter.Loop);
    private readonly Inductions _ofOuter = new(outer);
    private readonly Origin _origin = counter.Branch.Origin;
    private readonly Block _entry = counter.Loop.Header.Predecessors[0];
    private readonly List<Instruction> _phis = [.. counter.Loop.Header.Phis];
    private readonly List<Instruction> _loads = [.. counter.Loop.Instructions.Where(step => step.Op == Op.Load)];
    private readonly List<Instruction> _writes = [.. outer.WorkingInstructions.Where(Aliasing.IsWrite)];

    /// <summary>What the inner loop takes from outside itself.</summary>
    private IEnumerable<Value> Inputs => _inner.Instructions.SelectMany(step => step.Operands)
        .Where(value => value is not Instruction computed || !_inner.Contains(computed.Block));

    public static bool Run(Body body, Optimizer optimizer)
    {
        List<LoopPairing> plans = [];
        var loops = Loops.Innermost(body, IsFloatTotal, step => LoopPlan.IsCheck(step) || Aliasing.IsWrite(step));
        foreach (var plan in loops.Select(loop => Match(loop, body)).OfType<LoopPairing>())
        {
            if (plan.Obstacle() is { } obstacle)
            {
                body.Remarks?.Declined(plan._origin, $"kept to one total at a time: {obstacle}");
            }
            else
            {
                body.Remarks?.Did(plan._origin, "paired: this loop also adds up the total for the next pass of the loop round it");
                plans.Add(plan);
            }
        }

        if (plans.Count > 0)
        {
            optimizer.KeepForInlining(body);
            plans.ForEach(plan => plan.Apply(optimizer.Module));
            LoopCopies.Finish(body, optimizer.Module);
        }

        return plans.Count > 0;
    }

    private static bool IsFloatTotal(Instruction step) => step is { Op: Op.Phi, Type.IsFloat: true };

    /// <summary>A small loop that counts up by one, to which just one way leads from the start of another's pass.</summary>
    private static LoopPairing? Match(Loop loop, Body body)
    {
        if (loop is not { Blocks: [{ Predecessors: [var before, _] } header, { Terminator.Op: Op.Jump }] }
            || loop.Instructions.Sum(Cost.Of) > MaxCost
            || LoopCounter.Of(loop, new(loop, _ => true)) is not { Rises: true, Step: Constant { Bits: 1 } } counter
            || counter.Phi.Type != IrType.I64)
        {
            return null;
        }

        while (before.Predecessors is [var only])
        {
            before = only;
        }

        return Loops.IsHeader(before) && Loops.Span(before, body).Sum(Cost.Of) <= MaxOuterCost
            && new Loop(before, new(body)) is var outer && outer.Contains(header)
                ? new(counter, outer)
                : null;
    }

    private static bool CanRunAhead(Instruction step) => step.Op is Op.Load or Op.Jump or Op.Branch
        || (step is { Effect: Effect.Pure, Type: ScalarType } && step.Op != Op.CallHost);

    private string? Obstacle() =>
        !_inner.Instructions.All(CanRunAhead)
        || !_loads.TrueForAll(load => _ofInner.IsLinear(load.Operands[0]) && LoopInvariants.IsNearItsAddress(load))
            ? "it does more than arithmetic on elements that lie equally far apart in linear memory"
        : !_ofOuter.IsFixed(counter.Bound) || !_ofOuter.IsFixed(counter.Phi.IncomingFrom(_entry))
            ? "it does not go round equally often in each pass of the loop round it"
        : !OuterLoopCounts() || !Inputs.All(_ofOuter.IsLinear) ? "what the next pass starts with is not known until then"
        : _writes.Count > MaxStores || !_writes.TrueForAll(write => write.Op == Op.Store && _ofOuter.IsLinear(write.Operands[0]))
            ? "the loop round it may change what it reads"
        : null;

    private bool OuterLoopCounts() => outer.Header.Terminator is { Op: Op.Branch, Operands: [Instruction test] } branch
        && test.Op.IsComparison() && Array.TrueForAll(test.Operands, _ofOuter.IsLinear) && !Array.TrueForAll(branch.Blocks, outer.Contains);

    private Instruction Make(Op op, Value[] operands, Local? variable = null) =>
        new(op, op == Op.Get ? variable!.Type : IrType.Void, operands, _origin) { Target = variable };

    private Block NewBlock(string label) => new(label) { Index = _inner.Header.Index };

    private void Apply(IrModule module)
    {
        var isReady = new Local("ready", IrType.Bool);
        var saved = _phis.ConvertAll(phi => new Local(phi.Name ?? "value", phi.Type));
        Block start = NewBlock("pair.start"), ready = NewBlock("pair.ready"), guard = NewBlock("pair.guard"), end = NewBlock("pair.end");
        var code = new GuardBuilder(outer, guard, module);
        var next = RequireNextPassIsKnown(code);
        var (own, ahead) = BuildPairedLoop(code, next, end);

        // What is ready is for the very next pass, whichever way that goes.
        outer.Header.Predecessors.FindAll(from => !outer.Contains(from))
            .ForEach(from => from.InsertBeforeTerminator(Make(Op.Set, [Constant.False], isReady)));
        var wasReady = outer.Header.InsertBeforeTerminator(Make(Op.Get, [], isReady));
        outer.Header.InsertBeforeTerminator(Make(Op.Set, [Constant.False], isReady));
        start.Append(Make(Op.Branch, [wasReady])).Blocks = [ready, guard];
        LoopCopies.Redirect([_entry], _inner.Header, start);
        end.Append(Make(Op.Set, [Constant.True], isReady));
        for (int i = 0; i < _phis.Count; i++)
        {
            end.Append(Make(Op.Set, [ahead[_phis[i]]], saved[i]));
            _phis[i].AddIncoming(end, own[_phis[i]]);
            _phis[i].AddIncoming(ready, ready.Append(Make(Op.Get, [], saved[i])));
        }

        _inner.Header.RenamePredecessor(_entry, code.Refused);
        Array.ForEach([end, ready, code.Refused], block => block.Append(Make(Op.Jump, [])).Blocks = [_inner.Header]);
    }

    /// <summary>There is a next pass, all that it loads is there now, and no store until then is to any of that. Gives its start.</summary>
    private Dictionary<Value, Value> RequireNextPassIsKnown(GuardBuilder code)
    {
        Dictionary<Value, Value> now = _ofOuter.Counters.ToDictionary(phi => (Value)phi, phi => (Value)phi);
        var next = code.OnePassAfter(now, outer, _ofOuter.Counters);
        _phis.ForEach(phi => next[phi] = code.At(phi.IncomingFrom(_entry), next));
        var second = code.OnePassAfter(next, _inner, _ofInner.Counters);
        var goesOn = code.At(outer.Header.Terminator.Operands[0], next);
        code.Require(outer.Contains(outer.Header.Successors[0]) ? goesOn : code.Emit(Op.Not, goesOn));
        var span = code.Emit(Op.Subtract, code.At(counter.Bound, next), next[counter.Phi]);
        span = code.Emit(Op.Subtract, span, Constant.I64(counter.Test == Op.Less ? 1 : 0));
        code.RequireBetween(span, LeastSpan, LoopGuard.Modest);
        code.Test();
        foreach (var load in _loads)
        {
            var first = code.At(load.Operands[0], next);
            var slope = code.Emit(Op.Subtract, code.At(load.Operands[0], second), first);
            code.RequireBetween(slope, -LoopGuard.Modest, LoopGuard.Modest);
            Value[] ends = [first, code.Emit(Op.Add, first, code.Emit(Op.Multiply, slope, span))];
            Array.ForEach(ends, code.RequireAddress);
            foreach (var store in _writes)
            {
                Array.ForEach([now, next], pass => code.RequireApart(load, ends, code.At(store.Operands[0], pass), [store]));
            }
        }

        return next;
    }

    /// <summary>Gives what stands for each of the loop's values in this pass and in the next.</summary>
    private (Dictionary<Value, Value> Own, Dictionary<Value, Value> Ahead) BuildPairedLoop(
        GuardBuilder code, Dictionary<Value, Value> next, Block end)
    {
        Dictionary<Value, Value> own = [], ahead = [];
        foreach (var input in Inputs)
        {
            (own[input], ahead[input]) = (input, _ofOuter.IsFixed(input) ? input : code.At(input, next));
        }

        Block guarded = code.Test(), test = NewBlock("pair.test"), pass = NewBlock("pair.body");
        foreach (var step in _inner.Instructions.Where(step => !step.Op.IsTerminator()))
        {
            Instruction Copy(Dictionary<Value, Value> values) => step.Op == Op.Phi
                ? test.Append(new(Op.Phi, step.Type, [values[step.IncomingFrom(_entry)]], _origin) { Blocks = [guarded], Name = step.Name })
                : (step.Block == _inner.Header ? test : pass).Append(step.CopyWith(Array.ConvertAll(step.Operands, used => values[used])));

            own[step] = Copy(own);
            ahead[step] = step == counter.Phi ? own[step] : Copy(ahead);
        }

        _phis.ForEach(phi => ((Instruction)own[phi]).AddIncoming(pass, own[_inner.NextOf(phi)!]));
        _phis.FindAll(phi => phi != counter.Phi).ForEach(phi => ((Instruction)ahead[phi]).AddIncoming(pass, ahead[_inner.NextOf(phi)!]));
        guarded.Append(Make(Op.Jump, [])).Blocks = [test];
        test.Append(Make(Op.Branch, [own[counter.Branch.Operands[0]]])).Blocks =
            Array.ConvertAll(counter.Branch.Blocks, target => _inner.Contains(target) ? pass : end);
        pass.Append(Make(Op.Jump, [])).Blocks = [test];
        return (own, ahead);
    }
}
