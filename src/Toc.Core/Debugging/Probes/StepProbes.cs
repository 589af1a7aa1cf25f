using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>
/// Makes a function count its steps and keep a <see cref="CallRecord"/>. Between calls the count is an ordinary variable, so a step
/// costs three stores and a comparison, and waits for no load.
/// <code>
/// entry:  newest = begin(call, variables, newest, taken)
/// step:   call.step = taken; call.site = N; taken += 1; if taken &gt; stop { arrive() }
/// return: if taken &gt; stop { leave() }; newest = call.caller
/// </code>
/// </summary>
/// <param name="calls"><see cref="Pausing"/> or <see cref="Halting"/>.</param>
/// <param name="sites">Takes the function's steps.</param>
internal sealed class StepProbes(Body lowered, ProbeWords words, ProbeListener listener, Type calls, List<StepSite> sites)
    : ProbedBody(lowered)
{
    private static readonly HostType Record = (HostType)IrType.Of(typeof(CallRecord));
    private static readonly Field StepField = Record.Field(nameof(CallRecord.Step));
    private static readonly Field SiteField = Record.Field(nameof(CallRecord.Site));
    private static readonly Field CallerField = Record.Field(nameof(CallRecord.Caller));

    private readonly VariableFrame _frame = new(lowered);
    private readonly HashSet<Block?> _advances = [.. lowered.Steps.Select(step => step.Advance)];
    private readonly HashSet<Block> _stepping = [.. lowered.Steps.Select(step => step.Before.Block)];
    private readonly Local _call = new("call", Record);
    private readonly Local _taken = new("taken", IrType.I64);
    private readonly Constant _listener = Constant.Object(listener, IrType.Of(typeof(ProbeListener)));

    /// <summary>The record that is the newest while this function's own code runs.</summary>
    private Value _own = null!;

    /// <summary>A library's function has none. It only polls in its loops, and mends the chain of records after a throw.</summary>
    private bool HasSteps => Lowered.Steps.Count > 0;

    protected override void AtStartOf(Block original)
    {
        if (original == Lowered.Entry)
        {
            BeginCall();
        }
        else if (_advances.Contains(original))
        {
            Notify(nameof(ProbeListener.Advance), Emit(Op.Get, IrType.I64, _taken));
        }

        if (original.Predecessors.Exists(from => from.Index >= original.Index) && !_stepping.Contains(original))
        {
            var stop = Emit(Op.GlobalRef, new RefType(IrType.I64), words.StopGlobal);
            Call(HostMethod.Of(typeof(ProbeWords), nameof(ProbeWords.Poll)), stop);
        }
    }

    protected override void AtStep(Step step)
    {
        sites.Add(new(step, Lowered.Function, _frame));
        var number = Emit(Op.Get, IrType.I64, _taken);
        Store(Locate(_call), StepField, number);
        Store(Locate(_call), SiteField, Constant.I32(sites.Count));
        var taken = Emit(Op.Add, IrType.I64, null, number, Constant.I64(1));
        Emit(Op.Set, IrType.Void, _taken, taken);
        Write(words.TakenGlobal, taken);
        Notify(nameof(ProbeListener.Arrive), taken);
    }

    protected override void Before(Instruction copy)
    {
        if (copy.Op == Op.Return && HasSteps)
        {
            Notify(nameof(ProbeListener.Leave), Emit(Op.Get, IrType.I64, _taken));
            Write(words.NewestGlobal, Emit(Op.GetField, IrType.I64, CallerField, Locate(_call)));
        }
        else if (copy.Target is Local local && _frame.IsOnlyHome(local))
        {
            var op = copy.Op switch { Op.Get => Op.GetField, Op.Set => Op.SetField, _ => Op.FieldRef };
            copy.Become(op, [Locate(_frame.Local), .. copy.Operands], _frame.FieldFor(local));
        }
    }

    protected override void After(Instruction original, Instruction copy)
    {
        if (copy.IsProtected)
        {
            Write(words.NewestGlobal, _own);
        }

        if (HasSteps && copy.Op.IsCall() && copy.Effect == Effect.Any)
        {
            ReloadCount();
        }

        if (copy.Op == Op.Set)
        {
            Keep(copy.Target!, copy.Operands[0]);
        }

        Keep(original, copy);
    }

    private void BeginCall()
    {
        _own = Read(words.NewestGlobal);
        if (!HasSteps)
        {
            return;
        }

        var anchor = Emit(Op.FieldRef, new RefType(IrType.I64), _frame.Anchor, Locate(_frame.Local));
        _own = Call(HostMethod.Of(typeof(CallRecord), nameof(CallRecord.Begin)), Locate(_call), anchor, _own, ReloadCount());
        Write(words.NewestGlobal, _own);
        foreach (object root in _frame.Roots)
        {
            if (root is Parameter or Slot)
            {
                Keep(root, root as Value ?? Emit(Op.SlotAddress, IrType.I64, root));
            }
        }
    }

    private Instruction Locate(Local local) => Emit(Op.LocalRef, new RefType(local.Type), local);

    private Instruction Read(Global word) => Emit(Op.GetGlobal, IrType.I64, word);

    private void Write(Global word, Value value) => Emit(Op.SetGlobal, IrType.Void, word, value);

    private Instruction ReloadCount()
    {
        var taken = Read(words.TakenGlobal);
        Emit(Op.Set, IrType.Void, _taken, taken);
        return taken;
    }

    private void Keep(object root, Value value)
    {
        if (_frame.FieldFor(root) is { } field)
        {
            Store(Locate(_frame.Local), field, value);
        }
    }

    private void Notify(string method, Value taken) => When(
        Emit(Op.Greater, IrType.Bool, null, taken, Read(words.StopGlobal)),
        () => Call(HostMethod.Of(calls, method), calls == typeof(Pausing) ? [_listener] : []));
}
