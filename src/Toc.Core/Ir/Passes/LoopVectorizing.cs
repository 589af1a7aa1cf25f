using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Puts a loop of vectors before one that a <see cref="VectorPlan"/> allows. Each lane does what one pass did, so floats come out the same.
/// <code>
/// guard --&gt; loop of vectors --&gt; the loop itself, which does the passes that are left, or all of them if the guard fails
/// </code>
/// </summary>
internal sealed class LoopVectorizing
{
    private readonly VectorPlan _plan;
    private readonly Loop _loop;
    private readonly Block _preheader;
    private readonly Block _body;
    private readonly GuardBuilder _before;
    private readonly GuardBuilder _inside;
    private readonly Dictionary<Value, Value> _firstPass;
    private readonly Dictionary<Value, Value> _firstLane = [];
    private readonly Dictionary<Value, Value> _vectors = [];
    private readonly Origin _origin;

    private LoopVectorizing(VectorPlan plan, IrModule module)
    {
        (_plan, _loop, _origin) = (plan, plan.Loop, plan.Counter.Branch.Origin);
        (_preheader, _body) = (_loop.AddPreheader("loop.start"), new("vectors") { Index = _loop.Header.Index });
        _preheader.Instructions.Remove(_preheader.Terminator);
        (_before, _inside) = (new(_loop, _preheader, module), new(_loop, _body, module));
        _firstPass = _loop.Header.Phis.ToDictionary(phi => (Value)phi, phi => phi.IncomingFrom(_preheader));
    }

    private Dictionary<Value, Value> SecondPass => field ??= _before.OnePassAfter(_firstPass, _loop, _plan.Inductions.Counters);

    public static bool Run(Body body, Optimizer optimizer)
    {
        List<VectorPlan> plans = [];
        int[]? depths = null;
        foreach (var loop in Loops.Innermost(body, Place.IsAccess, LoopPlan.IsCheck))
        {
            if (LoopCounter.Of(loop, new(loop, _ => true)) is not { Step: Constant { Bits: 1 } } counter)
            {
                continue;
            }

            var plan = new VectorPlan(counter, isInNest: (depths ??= Loops.Depths(body))[loop.Header.Index] > 1);
            if (plan.Obstacle is null)
            {
                body.Remarks?.Did(counter.Branch.Origin, $"vectorised: this loop does {plan.Width} passes at once");
                plans.Add(plan);
            }
            else
            {
                body.Remarks?.Declined(counter.Branch.Origin, $"kept to one pass at a time: {plan.Obstacle}");
            }
        }

        if (plans.Count > 0)
        {
            optimizer.KeepForInlining(body);
            plans.ConvertAll(plan => new LoopVectorizing(plan, optimizer.Module)).ForEach(loop => loop.Build());
        }

        return plans.Count > 0;
    }

    private void Build()
    {
        var (counter, end) = (_plan.Counter, new Block("vectors.end") { Index = _loop.Header.Index });
        var passes = RequireLongRun();
        _plan.Hazards.ToList().ForEach(hazard => RequireNoClash(hazard, passes));
        var guarded = _before.Test();
        var whole = _before.Convert(_before.Emit(Op.And, passes, Constant.I64(-_plan.Width)), counter.Phi.Type);
        var last = _before.Emit(counter.Rises ? Op.Add : Op.Subtract, _firstPass[counter.Phi], whole);
        _plan.Inductions.Counters.ForEach(phi => _firstLane[phi] = Phi(_firstPass[phi], phi.Name));
        _plan.Places.ForEach(Access);
        _plan.Totals.ForEach(total => total.AddIncoming(end, AddUp(total, end)));
        foreach (var phi in _plan.Inductions.Counters)
        {
            var next = _inside.Emit(Op.Add, _firstLane[phi], StepOf(phi, _plan.Width));
            ((Instruction)_firstLane[phi]).AddIncoming(_body, next);
            phi.AddIncoming(end, next);
        }

        End(guarded, [], _body);
        End(_body, [_inside.Emit(Op.NotEqual, counter.Phi.IncomingFrom(end), last)], _body, end);
        _loop.Header.RenamePredecessor(_preheader, _before.Refused);
        Array.ForEach([end, _before.Refused], block => End(block, [], _loop.Header));
    }

    /// <summary>Gives how many passes the loop is sure to make.</summary>
    private Value RequireLongRun()
    {
        var counter = _plan.Counter;
        Value first = _firstPass[counter.Phi], bound = _before.At(counter.Bound, _firstPass);
        _before.Require(_before.Emit(counter.Test, first, bound));
        (first, bound) = (_before.Convert(first, IrType.I64), _before.Convert(bound, IrType.I64));
        var span = counter.Rises ? _before.Emit(Op.Subtract, bound, first) : _before.Emit(Op.Subtract, first, bound);
        var passes = _before.Emit(Op.Add, span, Constant.I64(counter.Test is Op.Less or Op.Greater ? 0 : 1));
        _before.RequireBetween(passes, 2 * _plan.Width, LoopGuard.Modest);
        _before.Test();
        return passes;
    }

    private void RequireNoClash(VectorPlan.Hazard hazard, Value passes)
    {
        var (first, second) = hazard;
        if (second.Step != 0 && first.DistanceTo(second) is not null)
        {
            return;
        }

        var size = Constant.I64(_plan.Type.Bytes);
        Value Start(Place place) => place.Items is null
            ? _before.Emit(Op.Add, _before.At(place.Position, _firstPass), Constant.I64(place.Access.Immediate))
            : _before.Emit(Op.Multiply, _before.Convert(_before.At(place.Position, _firstPass), IrType.I64), size);

        var distance = _before.Emit(Op.Subtract, Start(second), Start(first));
        distance = first.Items == second.Items ? distance : _before.Emit(Op.Add, distance, Early(
            nameof(Vectors.Distance), _before.At(first.Items!, _firstPass), _before.At(second.Items!, _firstPass)));
        distance = _before.Emit(Op.Multiply, distance, Constant.I64(_plan.Direction));

        // What stays where it is must be missed by every pass, even in part.
        var (least, beyond) = second.Step == 0
            ? (Constant.I64(1 - size.Bits), _before.Emit(Op.Multiply, passes, size))
            : (Constant.I64(1), Constant.I64(Vectors.Bytes));
        _before.Require(_before.Emit(Op.Or, _before.Emit(Op.Less, distance, least), _before.Emit(Op.GreaterOrEqual, distance, beyond)));
    }

    private void Access(Place place)
    {
        var access = place.Access;
        if (place.Step == 0)
        {
            var load = Append(access.Op, access.Type, [Locate(place, 0)], access);
            _vectors[access] = Call(nameof(Vectors.Repeat), access, load);
            return;
        }

        var location = Locate(place, _plan.Direction > 0 ? 0 : 1 - _plan.Width);
        Instruction Load() => place.Items is null
            ? Append(Op.Load, MethodOf(nameof(Vectors.Load)).Signature.Result, [location], access)
            : Call(nameof(Vectors.Load), access, location);

        if (!place.IsStore)
        {
            _vectors[access] = Load();
            return;
        }

        var value = VectorOf(access.Operands[1]);
        if (_plan.Arms.TryGetValue(access.Block, out var branch))
        {
            Value[] choices = branch.Blocks[0].Index < branch.Blocks[1].Index ? [value, Load()] : [Load(), value];
            value = Call(nameof(Vectors.Select), branch, [VectorOf(branch.Operands[0]), .. choices]);
        }

        _ = place.Items is null
            ? Append(Op.Store, IrType.Void, [location, value], access)
            : Call(nameof(Vectors.Store), access, location, value);
    }

    /// <summary>So many elements from where a place is in the earliest of the passes.</summary>
    private Value Locate(Place place, int elements)
    {
        var offset = Constant.Integer(place.Position.Type, elements * (place.Items is null ? _plan.Type.Bytes : 1));
        var position = _inside.Emit(Op.Add, _inside.At(place.Position, _firstLane), offset);
        return place.Items is not { } items
            ? position
            : Append(Op.ItemRef, items.Type, [_before.At(items, _firstPass), position], place.Access);
    }

    /// <summary>Each lane keeps a total of its own, and they are added together at the end.</summary>
    private Instruction AddUp(Instruction total, Block end)
    {
        var update = (Instruction)_loop.NextOf(total)!;
        var totals = Phi(VectorOf(Constant.Zero(total.Type)), total.Name);
        var next = Call(update.Op.ToString(), update, totals, VectorOf(_plan.AddendOf(total)!));
        totals.AddIncoming(_body, next);
        var sum = end.Append(new(Op.CallHost, total.Type, [next], update.Origin) { Target = MethodOf(nameof(Vectors.Sum)) });
        return end.Append(new(Op.Add, total.Type, [_firstPass[total], sum], update.Origin) { Name = total.Name });
    }

    private Value VectorOf(Value value) => _vectors.GetValueOrDefault(value) ?? (_vectors[value] = value switch
    {
        _ when _plan.Inductions.IsFixed(value) => Early(nameof(Vectors.Repeat), _before.At(value, _firstPass)),
        _ when _plan.Inductions.IsLinear(value) && _plan.Direction > 0 => Count((Instruction)value),
        _ => Compute((Instruction)value),
    });

    private Instruction Count(Instruction linear)
    {
        var counts = Phi(Early(nameof(Vectors.Count), _before.At(linear, _firstPass), StepOf(linear, 1)), linear.Name);
        counts.AddIncoming(_body, Call(nameof(Vectors.Add), linear, counts, Early(nameof(Vectors.Repeat), StepOf(linear, _plan.Width))));
        return counts;
    }

    private Instruction Compute(Instruction step)
    {
        var (left, right) = (VectorOf(step.Operands[0]), step.Operands[^1]);
        switch (step.Op)
        {
            case Op.Convert:
                return Call(nameof(Vectors.Negate), step, left);
            case Op.ShiftLeft or Op.ShiftRight:
                return Call(step.Op.ToString(), step, left, Constant.I32((int)((Constant)right).Bits));
            case Op.Divide or Op.Remainder when step.Type.IsInteger:
                var halvings = Constant.I32(VectorPlan.HalvingsOf(right)!.Value);
                var quotient = Call(nameof(Vectors.Halve), step, left, halvings);
                return step.Op == Op.Divide
                    ? quotient
                    : Call(nameof(Vectors.Subtract), step, left, Call(nameof(Vectors.ShiftLeft), step, quotient, halvings));
            default:
                return Call(step.Op.ToString(), step, Array.ConvertAll(step.Operands, VectorOf));
        }
    }

    /// <summary>How much a linear value grows in so many passes.</summary>
    private Value StepOf(Value linear, int passes) => _before.Emit(
        Op.Multiply,
        _before.Emit(Op.Subtract, _before.At(linear, SecondPass), _before.At(linear, _firstPass)),
        Constant.Integer(linear.Type, passes));

    private HostMethod MethodOf(string name) => HostMethod.Of(typeof(Vectors), name, _plan.Type);

    private Value Early(string name, params Value[] operands) => _before.Call(MethodOf(name), operands);

    private Instruction Call(string name, Instruction original, params Value[] operands)
    {
        var method = MethodOf(name);
        return _body.Append(new(Op.CallHost, method.Signature.Result, operands, original.Origin) { Target = method });
    }

    private Instruction Append(Op op, IrType type, Value[] operands, Instruction original) =>
        _body.Append(new(op, type, operands, original.Origin) { Immediate = op == Op.ItemRef ? 0 : original.Immediate });

    private Instruction Phi(Value start, string? name) =>
        _body.Insert(0, new(Op.Phi, start.Type, [start], _origin) { Blocks = [_before.Test()], Name = name });

    private void End(Block block, Value[] condition, params Block[] targets) =>
        block.Append(new(condition is [] ? Op.Jump : Op.Branch, IrType.Void, condition, _origin) { Blocks = targets });
}
