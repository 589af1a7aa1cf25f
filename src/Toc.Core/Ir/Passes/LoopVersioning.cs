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

    public static bool Run(Body body, IrModule module)
    {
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

    private static bool IsCheck(Instruction instruction) => instruction.Op is Op.CheckIndex or Op.CheckAddress;

    private static List<LoopVersioning> Plan(Body body)
    {
        var dominators = new Dominators(body);
        int[] depths = Loops.Depths(body);

        // Beside a call, a check costs next to nothing.
        var loops = Loops.Outermost(body, dominators, MaxLoopCost, loop => !loop.Blocks.Skip(1).Any(Loops.IsHeader)
            && !loop.Instructions.Any(
                instruction => instruction.Effect == Effect.Any && instruction.Block.Terminator.Op != Op.Unreachable));
        return [.. loops.Select(loop => (Loop: loop, Checks: RemovableChecks(loop, dominators))).Where(plan => plan.Checks.Count > 0)
            .OrderByDescending(plan => depths[plan.Loop.Header.Index]).Take(MaxLoops)
            .Select(plan => new LoopVersioning(plan.Loop, plan.Checks))];
    }

    private static List<Instruction> RemovableChecks(Loop loop, Dominators dominators)
    {
        if (LoopCounter.Of(loop) is not { } counter)
        {
            return [];
        }

        var guard = new LoopGuard(loop, counter, loop.Header);

        // Under a test such as `i > 0`, an access is likely out of range at one end, and the twin would never run.
        var underIndexTests = loop.Blocks.Where(block => block.Predecessors is [var test] && test != loop.Header
            && test.Terminator.Operands is [Instruction condition]
            && Array.TrueForAll(condition.Operands, operand => guard.IsLinear(operand))
            && test.Successors.All(next => next.Terminator.Op != Op.Unreachable)).ToList();

        // The header runs once more than the rest, with the counter past its end.
        return [.. loop.Instructions.Where(check => IsCheck(check) && check.Block != loop.Header
            && guard.IsLinear(check.Operands[0]) && check.Operands.Skip(1).All(length => LoopCounter.IsInvariant(loop, length))
            && !underIndexTests.Exists(block => dominators.Dominates(block, check.Block)))];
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
