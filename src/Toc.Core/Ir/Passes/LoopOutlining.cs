using System.Runtime.InteropServices;
using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Moves the loops of a large function into functions of their own. The JIT has fixed budgets for each method (for
/// inlining, for the variables that it tracks, for optimising at all), and would spend them on code that runs once.
/// <code>
/// before --&gt; LOOP --&gt; exits       becomes       before --&gt; r = call part(inputs) --&gt; switch r.exit --&gt; exits
/// </code>
/// </summary>
internal sealed class LoopOutlining
{
    /// <summary>In the units of <see cref="Cost"/>: how much code must surround a loop to be worth a call.</summary>
    private const int Surroundings = 300;
    private const int MaxInputs = 500;
    private const int MaxOutputs = 100;
    private const int MaxOutputsOfAllExits = 10_000;

    /// <summary>The JIT takes up to a millisecond over each.</summary>
    private const int MaxParts = 1000;

    private readonly Loop _loop;
    private readonly Origin _origin;
    private readonly Block _caller = new("outlined");
    private readonly List<Instruction> _outputs;
    private readonly List<(Block From, Block To)> _exits;

    private LoopOutlining(Loop loop, List<Instruction> outputs)
    {
        (_loop, _outputs) = (loop, outputs);

        // Without a span, the call is no frame of the program's stack.
        _origin = new(loop.Header.Terminator.Origin.Function, default);
        _exits = [.. loop.Exits];
    }

    public static bool Run(Body body)
    {
        int earlier = body.Parts.Count;
        Outline(body, body);
        if (body.Parts.Count > earlier)
        {
            body.Parts[earlier..].Prepend(body).ToList().ForEach(piece => ControlFlowSimplification.Run(piece));
        }

        return body.Parts.Count > earlier;
    }

    private static void Outline(Body body, Body whole)
    {
        int size = Cost.Of(body);
        if (size < Surroundings || !body.Blocks.Exists(Loops.IsHeader) || body.Instructions.Exists(ResumesThisBody))
        {
            return;
        }

        var dominators = new Dominators(body);
        var loops = Loops.Outermost(body, dominators, maxCost: size - Surroundings);
        var usesOutside = Loops.UsesOutside(body, loops);
        var plans = loops.Select(
            loop => new LoopOutlining(loop, [.. usesOutside[loop].Select(use => (Instruction)use.User.Operands[use.Operand]).Distinct()]))
            .Where(plan => plan.PassesFewValues()).Take(MaxParts - whole.Parts.Count).ToList();

        // One loop's output can be another's input, so all outputs are redirected before any loop moves.
        var results = plans.ConvertAll(plan => plan.RedirectOutputs(usesOutside[plan._loop], dominators));
        int first = whole.Parts.Count;
        for (int i = 0; i < plans.Count; i++)
        {
            plans[i].MakePart(results[i].Call, results[i].Returned, whole);
        }

        body.Tidy();
        foreach (var part in whole.Parts[first..])
        {
            part.Tidy();
            Outline(part, whole);
        }
    }

    private static bool ResumesThisBody(Instruction check) => check.Target is Resumption;

    private Instruction Make(Op op, IrType type, Value[] operands, object? target = null) =>
        new(op, type, operands, _origin) { Target = target };

    /// <summary>
    /// Gives the call, and what the part returns at each exit. A value that an exit has not computed is not used after it.
    /// </summary>
    private (Instruction Call, List<Instruction> Returned) RedirectOutputs(
        IEnumerable<(Instruction User, int Operand)> uses, Dominators dominators)
    {
        var result = new StructType("LoopResult");
        result.AddField("exit", IrType.I32);
        var call = _caller.Append(Make(Op.Call, result, []));
        var extracts = _outputs.ToDictionary(
            output => (Value)output,
            output => _caller.Append(Make(Op.Extract, output.Type, [call], result.AddField(output.Name ?? "value", output.Type))));
        foreach (var (user, operand) in uses)
        {
            user.Operands[operand] = extracts[user.Operands[operand]];
        }

        Value ValueAt(Block exit, Instruction output) => dominators.Dominates(output.Block, exit) ? output : Constant.Zero(output.Type);
        return (call, [.. _exits.Select(
            (exit, i) => Make(Op.MakeStruct, result, [Constant.I32(i), .. _outputs.Select(output => ValueAt(exit.From, output))]))]);
    }

    // Loops are moved in the body's order, so a loop that leads straight into this one has already been given its landing blocks.
    private void MakePart(Instruction call, List<Instruction> returned, Body whole)
    {
        var entry = new Block("entry");
        entry.Append(Make(Op.Jump, IrType.Void, [])).Blocks = [_loop.Header];
        var preheader = _loop.AddPreheader("loop.start");
        preheader.Terminator.Blocks = [_caller];
        _loop.Header.RenamePredecessor(preheader, entry);
        HoistFrameAccesses(returned);
        Parts.Add(whole, "loop", entry, [.. _loop.Instructions, .. returned], IsOutside, call);
        RedirectExits(call, returned);
    }

    private bool IsOutside(Instruction instruction) => !_loop.Contains(instruction.Block);

    private bool PassesFewValues() => _outputs.Count <= MaxOutputs && _outputs.Count * _exits.Count <= MaxOutputsOfAllExits
        && !_outputs.Exists(output => output.Type is RefType)
        && Parts.InputsOf(_loop.Instructions, IsOutside).Count
            + _loop.Instructions.Select(access => access.Target).Where(target => target is Local or Slot).Distinct().Count() <= MaxInputs;

    /// <summary>Locals and slots stay in the caller's frame, and the part is given their locations.</summary>
    private void HoistFrameAccesses(List<Instruction> returned)
    {
        Demotion.ReachByRef(_loop.Instructions.Where(instruction => instruction.Target is Local or Slot), _caller, _origin);
        _loop.Blocks.ForEach(block => block.Instructions.RemoveAll(instruction => instruction.Replacement is not null));
        _loop.Instructions.Concat(returned).ToList().ForEach(user => user.ResolveOperands());
    }

    private void RedirectExits(Instruction call, List<Instruction> returned)
    {
        List<Block> landings = [];
        foreach (var ((from, to), result) in _exits.Zip(returned))
        {
            Block leave = new("leave"), landing = new("left");
            leave.Append(Make(Op.Return, IrType.Void, [leave.Append(result)]));
            from.Successors.AsSpan().Replace(to, leave);
            landing.Append(Make(Op.Jump, IrType.Void, [])).Blocks = [to];
            to.RenamePredecessor(from, landing);
            CollectionsMarshal.AsSpan(to.Predecessors).Replace(from, landing);
            landings.Add(landing);
        }

        var taken = landings.Count > 1 ? _caller.Append(Make(Op.Extract, IrType.I32, [call], ((StructType)call.Type).Fields[0])) : null;
        _caller.Append(taken is null
            ? Make(landings.Count == 0 ? Op.Unreachable : Op.Jump, IrType.Void, [])
            : Make(Op.Switch, IrType.Void, [taken])).Blocks = [.. landings];
    }
}
