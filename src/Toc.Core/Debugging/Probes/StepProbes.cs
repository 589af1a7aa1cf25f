using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>
/// Makes a function count its steps and keep a <see cref="CallRecord"/>. A step costs three stores and a comparison, except in a
/// loop's <see cref="QuietTwin"/>.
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
    private readonly ProbedCall _call = new(lowered);
    private readonly HashSet<Block?> _advances = [.. lowered.Steps.Select(step => step.Advance)];
    private readonly HashSet<Block> _stepping = [.. lowered.Steps.Select(step => step.Before.Block)];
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
            Notify(nameof(ProbeListener.Advance), Code.Read(_call.Taken));
        }

        if (original.Predecessors.Exists(from => from.Index >= original.Index) && !_stepping.Contains(original))
        {
            Code.Call(HostMethod.Of(typeof(ProbeWords), nameof(ProbeWords.Poll)), Code.Locate(words.StopGlobal));
        }
    }

    protected override void AtStep(Step step)
    {
        sites.Add(new(step, Lowered.Function, _call.Frame));
        _call.RecordStep(Code, Code.Read(_call.Taken), _call.Sites[step] = Constant.I32(sites.Count));
        var taken = _call.CountStep(Code);
        Code.Write(words.TakenGlobal, taken);
        Notify(nameof(ProbeListener.Arrive), taken);
    }

    protected override void Before(Instruction copy)
    {
        if (copy.Op == Op.Return && HasSteps)
        {
            Notify(nameof(ProbeListener.Leave), Code.Read(_call.Taken));
            Code.Write(words.NewestGlobal, _call.Read(Code, nameof(CallRecord.Caller)));
        }

        _call.Frame.Redirect(Code, copy);
    }

    protected override void After(Instruction original, Instruction copy)
    {
        if (copy.IsProtected)
        {
            Code.Write(words.NewestGlobal, _own);
        }

        if (HasSteps && copy.Op.IsCall() && copy.Effect == Effect.Any)
        {
            ReloadCount();
        }

        if (copy.Op == Op.Set)
        {
            _call.Frame.Keep(Code, copy.Target!, copy.Operands[0]);
        }

        _call.Frame.Keep(Code, original, copy);
    }

    protected override void AtEnd()
    {
        foreach (var loop in QuietLoop.In(Lowered))
        {
            new QuietTwin(loop, Lowered, Copies, _call, words).Add();
        }
    }

    private void BeginCall()
    {
        _own = Code.Read(words.NewestGlobal);
        if (!HasSteps)
        {
            return;
        }

        var frame = _call.Frame;
        var anchor = Code.Emit(Op.FieldRef, new RefType(IrType.I64), frame.Anchor, Code.Locate(frame.Local));
        var begin = HostMethod.Of(typeof(CallRecord), nameof(CallRecord.Begin));
        _own = Code.Call(begin, Code.Locate(_call.Record), anchor, _own, ReloadCount());
        Code.Write(words.NewestGlobal, _own);
        foreach (object root in frame.Roots.Where(root => root is Parameter or Slot))
        {
            frame.Keep(Code, root, root as Value ?? Code.Emit(Op.SlotAddress, IrType.I64, root));
        }
    }

    private Instruction ReloadCount()
    {
        var taken = Code.Read(words.TakenGlobal);
        Code.Write(_call.Taken, taken);
        return taken;
    }

    private void Notify(string method, Value taken) => When(
        Code.Test(Op.Greater, taken, Code.Read(words.StopGlobal)),
        () => Code.Call(HostMethod.Of(calls, method), calls == typeof(Pausing) ? [_listener] : []));
}
