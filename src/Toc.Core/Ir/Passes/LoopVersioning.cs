using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Gives a small loop a twin that goes without some of its checks and reads. The twin runs if a guard shows that it would do the same;
/// otherwise the original does, and fails at the same pass as it always did. Nests go first, and then the inner loops of their twins.
/// </summary>
internal sealed class LoopVersioning(LoopPlan plan)
{
    /// <summary>In the units of <see cref="Cost"/>. Each twin is more for the JIT to do.</summary>
    private const int MaxLoopCost = 250;
    private const int MaxLoops = 12;
    private const int MaxNests = 4;

    /// <summary>A loop with more ways out, and no counter, likely soon takes one.</summary>
    private const int MaxUncountedExits = 2;

    private readonly Loop _loop = plan.Loop;
    private readonly Block _start = new("loop.start") { Index = plan.Loop.Header.Index };
    private readonly Dictionary<Instruction, Value> _hoisted = [];
    private readonly List<Instruction> _products = plan.Products;
    private readonly Local _isMending = new("mending", IrType.Bool);
    private Block _guarded = null!;
    private Block _refused = null!;

    public static bool Run(Body body, Optimizer optimizer)
    {
        if (!body.Blocks.Exists(Loops.IsHeader)
            || !body.Instructions.Exists(step => LoopPlan.IsCheck(step) || Aliasing.IsRepeatableRead(step)))
        {
            return false;
        }

        var remarks = body.Remarks is null ? null : new HoistRemarks(body.Remarks);
        HashSet<Block> originals = [];
        var nests = Plan(body, loop => loop.IsNest, MaxNests, remarks);
        nests.ForEach(nest => originals.UnionWith(nest.Loop.Blocks));
        AddTwins(body, nests, optimizer);
        var inner = Plan(body, loop => !loop.IsNest && !originals.Contains(loop.Header), MaxLoops, remarks);
        remarks?.TheRestAreTooLarge(body, originals);
        AddTwins(body, inner, optimizer);
        return nests.Count + inner.Count > 0;
    }

    private static List<LoopPlan> Plan(Body body, Func<Loop, bool> isOfKind, int most, HoistRemarks? remarks)
    {
        var dominators = new Dominators(body);
        var loops = Loops.Outermost(body, dominators, MaxLoopCost, loop => isOfKind(loop) && MakesNoCall(loop, remarks));
        if (loops.Count == 0)
        {
            return [];
        }

        var (ranges, depths) = (new Lazy<Ranges>(() => new(body)), Loops.Depths(body));
        List<LoopPlan> plans = [];
        foreach (var loop in loops.OrderByDescending(loop => depths[loop.Header.Index]))
        {
            if (plans.Count == most)
            {
                remarks?.Declined(loop, "this function has as many twins as it may, and deeper loops come first");
            }
            else if (new LoopPlan(loop, dominators, ranges) is var plan && plan.Counter is null && !loop.IsNest
                && (depths[loop.Header.Index] > 1 || loop.Exits.Count() > MaxUncountedExits))
            {
                remarks?.Declined(loop, "this loop does not count in equal steps to a fixed end, so it may be too short to repay a guard");
            }
            else
            {
                remarks?.Weighed(plan);
                plans.AddRange(plan.IsWorthATwin ? [plan] : []);
            }
        }

        return plans;
    }

    private static bool MakesNoCall(Loop loop, HoistRemarks? remarks)
    {
        var call = loop.WorkingInstructions.FirstOrDefault(step => step.Effect == Effect.Any);
        if (call is not null)
        {
            remarks?.Declined(loop, $"beside {SourceTerms.Quote(call.Origin) ?? "a call"} in this loop, a check costs next to nothing");
        }

        return call is null;
    }

    private static void AddTwins(Body body, List<LoopPlan> plans, Optimizer optimizer)
    {
        if (plans.Count == 0)
        {
            return;
        }

        optimizer.KeepForInlining(body);
        Dictionary<Instruction, Local> variables = [];
        var twins = plans.ConvertAll(plan => new LoopVersioning(plan));
        twins.ForEach(twin => twin.AddGuard(variables, optimizer.Module));
        LoopCopies.Prepare(body, plans.ConvertAll(plan => plan.Loop), variables);
        twins.ForEach(twin => twin.AddTwin(body));
        LoopCopies.Finish(body, optimizer.Module);
    }

    private Instruction Append(Block block, Op op, Value[] operands, object? target = null) => block.Append(
        new(op, op == Op.Get ? ((Local)target!).Type : IrType.Void, operands, _loop.Header.Terminator.Origin) { Target = target });

    private void AddGuard(Dictionary<Instruction, Local> variables, IrModule module)
    {
        var code = new GuardBuilder(_loop, _start, module);
        foreach (var phi in _loop.Header.Phis)
        {
            // A start that is known lets much of the guard fold as it is built.
            var starts = phi.Operands.Where((_, i) => !_loop.Contains(phi.Blocks[i])).ToList();
            variables[phi] = new(phi.Name ?? "value", phi.Type);
            code.StartsAs(phi, starts is [Constant only] && !Retries ? only : Append(_start, Op.Get, [], variables[phi]));
        }

        var untilMended = new Block("checked.once") { Index = _loop.Header.Index };
        (_guarded, _refused) = (new LoopGuard(plan, code).Build(untilMended), code.Refused);
        plan.Hoisted.ForEach(value => _hoisted[value] = code.AtStart(value));
        Append(_guarded, Op.Jump, []).Blocks = [_loop.Header];
        foreach (var block in (Block[])[_refused, untilMended])
        {
            Append(block, Op.Set, [Constant.Bool(block == untilMended)], _isMending);
            Append(block, Op.Jump, []).Blocks = [_loop.Header];
        }

        LoopCopies.Redirect(_loop.Header.Predecessors.Where(from => !_loop.Contains(from)), _loop.Header, _start);
    }

    /// <summary>A list is shared until the first write to it, so the guard is tried again after each pass until that is made.</summary>
    private bool Retries => plan.Checks.Exists(LoopGuard.MendsForGood);

    private void AddTwin(Body body)
    {
        var twin = LoopCopies.Copy(body, _loop, "fast:");
        Instruction InTwin(Instruction original) => (Instruction)twin.CopyOf(original);
        _guarded.Terminator.Blocks = [twin.CopyOf(_loop.Header)];
        plan.Checks.ForEach(check => InTwin(check).Remove());
        plan.Branches.ForEach(branch => InTwin(branch).Operands = [Constant.Bool(Loop.IsFailure(branch.Blocks[1]))]);
        _products.ConvertAll(InTwin).ForEach(product => product.Become(Op.Multiply, product.Operands));
        plan.Hoisted.ForEach(value => InTwin(value).ReplaceWith(_hoisted[value]));
        if (Retries)
        {
            var again = new Block("checked.next");
            LoopCopies.Redirect(_loop.Blocks, _loop.Header, again);
            Append(again, Op.Branch, [Append(again, Op.Get, [], _isMending)]).Blocks = [_start, _loop.Header];
        }
    }
}
