using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Debugging.Probes;

/// <summary>
/// A copy of a loop, with its callees inlined, that only counts its steps. It runs in place of the probed loop until the stop may be
/// within a pass, and brings the call's record and variables up to date when it is left.
/// <code>
/// enter:  if taken &lt; quiet.until and taken + most &lt;= stop { quiet.since = taken; steps.taken = Lost } else goto the probed loop
/// step:   taken += 1
/// next:   if taken + most &gt; stop { catch up; goto the probed loop }
/// exit:   catch up
/// </code>
/// </summary>
/// <param name="probed">Has made the probed copy of the whole body.</param>
internal sealed class QuietTwin(QuietLoop quiet, Body lowered, Cloner probed, ProbedCall call, ProbeWords words)
{
    /// <summary>An inlined call takes no stack, so the twin is kept far from where a real one could overflow it.</summary>
    private const int MaxDepth = 1000;

    private readonly Cloner _copies = new(lowered) { Outer = probed, LabelPrefix = "quiet:" };
    private readonly Block _header = quiet.Loop.Header;
    private readonly Local _step = new("step", IrType.I64);
    private readonly Local _site = new("site", IrType.I32);

    public void Add()
    {
        Connect(_copies.Copy(quiet.Loop.Blocks));
        foreach (var step in quiet.Steps)
        {
            var code = ProbeWriter.Before((Instruction)_copies.CopyOf(step.Before));
            code.Write(_step, code.Read(call.Taken));
            code.Write(_site, call.Sites[step]);
            call.CountStep(code);
        }

        foreach (var original in quiet.Loop.Instructions)
        {
            var copy = (Instruction)_copies.CopyOf(original);
            call.Frame.Redirect(ProbeWriter.Before(copy), copy);
            call.Frame.Keep(ProbeWriter.Before(copy.Block.Terminator), original, copy);
        }

        InlineCalls(quiet.Loop.Blocks, _copies);
    }

    /// <summary>The stop is tested at the end of a pass, so that the passes still find the loop's own test at its head.</summary>
    private void Connect(List<Block> twin)
    {
        var (loop, probedLoop, again) = (quiet.Loop, probed.CopyOf(_header), NewBlock("quiet.next"));
        again.Branch(HasRoomForPass(again), twin[0], CatchUp(probedLoop));
        LoopCopies.Redirect(twin, twin[0], again.Block);
        foreach (var exit in loop.Exits.Select(exit => probed.CopyOf(exit.To)).Distinct())
        {
            LoopCopies.Redirect(twin, exit, CatchUp(exit));
        }

        var entries = _header.Predecessors.Where(from => !loop.Contains(from)).Select(from => (Instruction)probed.CopyOf(from.Terminator));
        LoopCopies.Redirect(entries.Select(jump => jump.Block), probedLoop, Enter(twin[0], probedLoop));
    }

    private ProbeWriter NewBlock(string label) => new(new(label) { Index = _header.Index }, _header.Terminator.Origin);

    private Block Enter(Block twin, Block probedLoop)
    {
        ProbeWriter test = NewBlock("quiet.test"), enter = NewBlock("quiet.enter");
        var isEarly = test.Test(Op.Less, test.Read(call.Taken), test.Read(words.QuietUntilGlobal));
        var isShallow = test.Test(Op.Less, call.Read(test, nameof(CallRecord.Depth)), Constant.I32(MaxDepth));
        test.Branch(test.Test(Op.And, test.Test(Op.And, isEarly, isShallow), HasRoomForPass(test)), enter.Block, probedLoop);
        enter.Write(words.QuietSinceGlobal, enter.Read(call.Taken));
        enter.Write(words.TakenGlobal, Constant.I64(ProbeWords.Lost));
        enter.Write(_step, call.Read(enter, nameof(CallRecord.Step)));
        enter.Write(_site, call.Read(enter, nameof(CallRecord.Site)));
        enter.Jump(twin);
        return test.Block;
    }

    private Instruction HasRoomForPass(ProbeWriter code)
    {
        var stop = code.Call(HostMethod.Of(typeof(ProbeWords), nameof(ProbeWords.ReadAfresh)), code.Locate(words.StopGlobal));
        return code.Test(Op.LessOrEqual, code.Add(code.Read(call.Taken), quiet.MostSteps), stop);
    }

    private Block CatchUp(Block next)
    {
        var code = NewBlock("quiet.leave");
        code.Write(words.TakenGlobal, code.Read(call.Taken));
        call.RecordStep(code, code.Read(_step), code.Read(_site));
        var assigned = quiet.Loop.Instructions.Where(set => set.Op == Op.Set).Select(set => (Local)set.Target!).Distinct();
        foreach (var local in assigned.Where(local => !call.Frame.IsOnlyHome(local)))
        {
            call.Frame.Keep(code, local, code.Read(local));
        }

        code.Jump(next);
        return code.Block;
    }

    private void InlineCalls(List<Block> blocks, Cloner copies)
    {
        foreach (var original in QuietLoop.Working(blocks).Where(instruction => instruction.Op == Op.Call))
        {
            var callee = ((Function)original.Target!).Body;
            var inlined = Inlining.Inline((Instruction)copies.CopyOf(original), callee);
            callee.Steps.ForEach(step => call.CountStep(ProbeWriter.Before((Instruction)inlined.CopyOf(step.Before))));
            InlineCalls(callee.Blocks, inlined);
        }
    }
}
