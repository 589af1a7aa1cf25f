using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Gives a small counted loop a twin without its index and address checks. The twin runs if a test beforehand shows that
/// they would all pass; otherwise the original does, and fails at the same pass as it always did.
/// </summary>
internal sealed class LoopVersioning(Loop loop, List<Instruction> checks)
{
    /// <summary>In the units of <see cref="Cost"/>. Each twin is more for the JIT to do.</summary>
    private const int MaxLoopCost = 150;
    private const int MaxLoops = 12;

    private readonly Block _slow = new("checked");
    private readonly Block _fast = new("unchecked");

    private Loop Loop => loop;

    private List<Instruction> Checks => checks;

    public static bool Run(Body body, Optimizer optimizer)
    {
        var module = optimizer.Module;
        if (!body.Instructions.Any(IsCheck) || Plan(body) is not { Count: > 0 } plans)
        {
            return false;
        }

        // A tidy between the steps keeps predecessors right where one loop leads straight into the next.
        var preheaders = plans.ConvertAll(plan => plan.Loop.AddPreheader("loop.start"));
        body.Tidy();
        plans.Zip(preheaders).ToList().ForEach(pair => pair.First.AddGuard(pair.Second));
        body.Tidy();
        PassOutputsThroughLocals(body, plans.ConvertAll(plan => plan.Loop));
        body.Tidy();
        plans.ForEach(plan => plan.AddTwin(body));
        body.Tidy();
        body.Apply(SsaConstruction.Run);
        Folding.Run(body, module);
        CommonSubexpressions.Run(body, module);
        return true;
    }

    public static bool IsCheck(Instruction instruction) => instruction is { Op: Op.CheckIndex or Op.CheckAddress, Target: null };

    private static List<LoopVersioning> Plan(Body body)
    {
        var dominators = new Dominators(body);
        int[] depths = Loops.Depths(body);
        var remarks = body.Remarks is null ? null : new HoistRemarks(body, depths, body.Remarks);
        var loops = Loops.Outermost(body, dominators, MaxLoopCost, loop => IsWorthCopying(loop, remarks));
        List<LoopVersioning> plans = [.. loops.Select(loop => new LoopVersioning(loop, RemovableChecks(loop, dominators, remarks)))
            .Where(plan => plan.Checks.Count > 0).OrderByDescending(plan => depths[plan.Loop.Header.Index])];
        foreach (var (rank, plan) in remarks is null ? [] : plans.Index())
        {
            remarks!.Planned(plan.Loop, plan.Checks, isChosen: rank < MaxLoops);
        }

        remarks?.TheRestAreTooLarge();
        return [.. plans.Take(MaxLoops)];
    }

    private static bool IsWorthCopying(Loop loop, HoistRemarks? remarks)
    {
        if (loop.Blocks.Skip(1).Any(Loops.IsHeader))
        {
            remarks?.Declined(loop, "only innermost loops get a twin without checks");
            return false;
        }

        var call = loop.Instructions.FirstOrDefault(step => step.Effect == Effect.Any && step.Block.Terminator.Op != Op.Unreachable);
        if (call is not null)
        {
            remarks?.Declined(loop, $"beside {SourceTerms.Quote(call.Origin) ?? "a call"} in this loop, a check costs next to nothing");
        }

        return call is null;
    }

    private static List<Instruction> RemovableChecks(Loop loop, Dominators dominators, HoistRemarks? remarks)
    {
        if (LoopCounter.Of(loop) is not { } counter)
        {
            remarks?.Declined(loop, "this loop does not count in equal steps to a fixed end");
            return [];
        }

        var guard = new LoopGuard(loop, counter, loop.Header);

        // Under a test such as `i > 0`, an access is likely out of range at one end, and the twin would never run.
        var underIndexTests = loop.Blocks.Where(block => block.Predecessors is [var test] && test != loop.Header
            && test.Terminator.Operands is [Instruction condition]
            && Array.TrueForAll(condition.Operands, operand => guard.IsLinear(operand))
            && test.Successors.All(next => next.Terminator.Op != Op.Unreachable)).ToList();

        HoistObstacle ObstacleTo(Instruction check) =>
            check.Block == loop.Header ? HoistObstacle.InLoopTest
            : !guard.IsLinear(check.Operands[0]) ? HoistObstacle.NotLinear
            : !check.Operands.Skip(1).All(length => LoopCounter.IsInvariant(loop, length)) ? HoistObstacle.LengthMayChange
            : underIndexTests.Exists(block => dominators.Dominates(block, check.Block)) ? HoistObstacle.UnderIndexTest
            : HoistObstacle.None;

        List<Instruction> all = [.. loop.Instructions.Where(IsCheck)];
        remarks?.Weighed(loop, counter, all, ObstacleTo);
        return all.FindAll(check => ObstacleTo(check) == HoistObstacle.None);
    }

    /// <summary>Code after a loop will have two to take its values from. SSA construction then works out the phis.</summary>
    private static void PassOutputsThroughLocals(Body body, List<Loop> loops)
    {
        foreach (var uses in Loops.UsesOutside(body, loops).SelectMany(
            ofLoop => ofLoop.GroupBy(use => (Instruction)use.User.Operands[use.Operand])).ToList())
        {
            var (output, block) = (uses.Key, uses.Key.Block);
            var local = new Local(output.Name ?? "result", output.Type);
            block.InsertBeforeTerminator(new(Op.Set, IrType.Void, [output], output.Origin) { Target = local });
            foreach (var (user, operand) in uses)
            {
                var place = user.Op == Op.Phi ? user.Blocks[operand].Terminator : user;
                var read = new Instruction(Op.Get, output.Type, [], user.Origin) { Target = local };
                user.Operands[operand] = place.Block.Insert(place.Block.Instructions.IndexOf(place), read);
            }
        }
    }

    private void AddGuard(Block preheader)
    {
        var guard = new LoopGuard(loop, LoopCounter.Of(loop)!, preheader);
        var tests = new Block("loop.guard");
        foreach (var (block, next) in (ReadOnlySpan<(Block, Block)>)[(tests, _fast), (_fast, _slow), (_slow, loop.Header)])
        {
            block.Append(new(Op.Jump, IrType.Void, [], preheader.Terminator.Origin) { Blocks = [next] });
        }

        Value isLong = guard.TestSpan(), isSafe = guard.TestChecks(tests, checks);
        preheader.Terminator.Become(Op.Branch, [isLong]).Blocks = [tests, _slow];
        tests.Terminator.Become(Op.Branch, [isSafe]).Blocks = [_fast, _slow];
        loop.Header.RenamePredecessor(preheader, _slow);
    }

    private void AddTwin(Body body)
    {
        var cloner = new Cloner(body) { LabelPrefix = "fast:" };
        var header = cloner.Copy(loop.Blocks)[0];
        header.RenamePredecessor(_slow, _fast);
        _fast.Terminator.Blocks = [header];
        checks.ForEach(check => ((Instruction)cloner.CopyOf(check)).Remove());
        foreach (var (from, to) in loop.Exits)
        {
            to.Phis.ToList().ForEach(phi => phi.AddIncoming(cloner.CopyOf(from), cloner.CopyOf(phi.IncomingFrom(from))));
        }
    }
}
