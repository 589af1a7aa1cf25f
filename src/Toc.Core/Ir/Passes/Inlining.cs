using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Replaces calls of small functions with their optimised bodies, and unrolls a small function's recursion.</summary>
internal sealed class Inlining(Body body, Optimizer optimizer)
{
    // Sizes are in the units of Cost.
    private const int SmallCallee = 24;
    private const int SmallCalleeInLoop = 120;
    private const int SmallRecursion = 48;
    private const int UnrolledRecursion = 160;
    private const int MaxWithBaseCases = 240;

    /// <summary>
    /// The JIT optimises a large method badly, so growth stops here, but for callees no bigger than a call. Each outermost
    /// loop counts by itself, since it is moved out if the function is large.
    /// </summary>
    private const int LargeCaller = 600;
    private const int TrivialCallee = 6;

    /// <summary>An inlined slot takes stack in every call of the caller, whether or not that path runs.</summary>
    private const int MaxSlotBytes = 256;

    /// <summary>Each instruction carries the calls that it was inlined through, so a long chain of them would cost its square.</summary>
    private const int MaxNesting = 16;

    private int _size = Cost.Of(body);

    public static bool Run(Body body, Optimizer optimizer)
    {
        var pass = new Inlining(body, optimizer);
        var written = body.Instructions;
        bool changed = pass.InlineCallees(pass.DirectCalls());
        if (changed)
        {
            pass.InlineCallees(pass.CallsUncovered());
        }

        body.Remarks?.OnEach(written, pass.ExplainIfNotDirect);
        return pass.UnrollRecursion() || changed;
    }

    /// <summary>Whether a body may be small enough for some caller, once its dead code has gone.</summary>
    public static bool MayTake(Body callee) => callee.Parts.Count == 0 && Cost.Of(callee) <= 2 * SmallCalleeInLoop;

    /// <inheritdoc cref="Summary.InlinedSize"/>
    public static int? SizeOf(Body callee) => ObstacleIn(callee) is null ? Cost.Of(callee) : null;

    /// <summary>Replaces one call with a copy of a tidy body.</summary>
    public static Cloner Inline(Instruction call, Body callee)
    {
        var cloner = new Cloner(callee) { InlinedAt = call, LabelPrefix = callee.Function.Name + ":" };
        var copies = cloner.Copy(callee.Blocks);
        var (before, after) = (call.Block, call.Block.SplitAfter(call, "after:" + callee.Function.Name));
        foreach (var local in cloner.NewLocals)
        {
            before.Append(new(Op.Set, IrType.Void, [Constant.Zero(local.Type)], call.Origin) { Target = local });
        }

        before.Append(new(Op.Jump, IrType.Void, [], call.Origin) { Blocks = [copies[0]] });
        var returns = copies.FindAll(block => block.Terminator.Op == Op.Return);
        Value[] results = [.. returns.SelectMany(block => block.Terminator.Operands)];
        call.ReplaceWith(results.Length == 0
            ? Constant.Zero(call.Type)
            : after.Insert(0, new(Op.Phi, call.Type, results, call.Origin) { Blocks = [.. returns] }));
        returns.ForEach(block => block.Terminator.Become(Op.Jump, []).Blocks = [after]);
        return cloner;
    }

    /// <summary>What rules out inlining a function anywhere, as the end of a sentence about it, or null.</summary>
    private static string? ObstacleIn(Body callee) =>
        callee.Parts.Count > 0 ? "is so large that it was cut into parts"
        : callee.Instructions.Exists(check => check.Target is Resumption) ? "is too large"
        : callee.Instructions.Exists(instruction => instruction.IsProtected) ? "has a handler or cleanup for throws"
        : callee.Instructions.Exists(instruction => instruction.Origin.Depth >= MaxNesting) ? "has too many levels of calls inlined already"
        : callee.Instructions.Select(instruction => instruction.Target).OfType<Slot>().Distinct()
            .Sum(slot => Math.Min(slot.Size, int.MaxValue)) > MaxSlotBytes ? "has large variables, which would take stack in every call"
        : null;

    private static string Weighing(Function callee, int cost, int limit) =>
        $"{callee.Name} has a size of {cost}, and the limit " + limit switch
        {
            TrivialCallee => $"in a caller that has grown this large is {limit}",
            SmallCalleeInLoop => $"in a loop is {limit}",
            _ => $"outside a loop is {limit}",
        };

    private void ExplainIfNotDirect(Instruction call)
    {
        if (call is { Op: Op.Call, IsProtected: true })
        {
            body.Remarks!.Declined(call.Origin, $"not inlined: a throw out of {call.Target} has to stop here");
        }
        else if (call.Op == Op.CallIndirect)
        {
            body.Remarks!.Declined(call.Origin, "not inlined: which function this calls is not known until it runs");
        }
    }

    private List<Instruction> DirectCalls() =>
        [.. body.Instructions.Where(instruction => instruction is { Op: Op.Call, IsProtected: false })];

    /// <summary>Indirect calls that have become direct, now that a function which makes or takes a closure has been inlined.</summary>
    private List<Instruction> CallsUncovered()
    {
        var indirect = body.Instructions.FindAll(call => call is { Op: Op.CallIndirect, IsProtected: false });
        return indirect.Count > 0 && body.Instructions.Exists(TakesCode) && Folding.Run(body, optimizer.Module)
            ? [.. DirectCalls().Intersect(indirect)]
            : [];

        static bool TakesCode(Instruction user) => Array.Exists(user.Operands, operand => operand is Constant { Payload: Function });
    }

    private bool InlineCallees(List<Instruction> calls)
    {
        if (calls.Count == 0)
        {
            return false;
        }

        int[] depth = Loops.Depths(body);
        var (regionOf, sizes) = MeasureRegions(depth);
        bool isRecursive = optimizer.Calls.IsRecursive(body.Function);
        List<Choice> chosen = [];
        foreach (var call in calls.OrderByDescending(call => depth[call.Block.Index]))
        {
            var function = (Function)call.Target!;
            if (optimizer.Calls.IsRecursive(function) || optimizer.SummaryOf(function) is not { } callee)
            {
                // Its calls of itself are for UnrollRecursion to explain.
                (function == body.Function ? null : body.Remarks)?.Declined(call.Origin, $"not inlined: {function.Name} is recursive");
                continue;
            }

            if (callee.InlinedSize is not { } cost)
            {
                body.Remarks?.Declined(call.Origin, $"not inlined: {function.Name} {ObstacleIn(optimizer.InlinableBodyOf(function)!)}");
                continue;
            }

            ref int size = ref sizes[regionOf[call.Block.Index]];
            if (callee.HasLoop && depth[call.Block.Index] == 0 && size > SmallCalleeInLoop)
            {
                // Such a caller is never inlined into a loop itself, and would soon have its loops moved out again.
                body.Remarks?.Declined(
                    call.Origin, $"not inlined: {function.Name} has a loop, and one call is little to a caller this large");
                continue;
            }

            int limit = size > LargeCaller
                ? TrivialCallee
                : depth[call.Block.Index] > 0 ? SmallCalleeInLoop : isRecursive ? 2 * SmallCallee : SmallCallee;
            if (cost > limit)
            {
                body.Remarks?.Declined(call.Origin, $"not inlined: {Weighing(function, cost, limit)}");
                continue;
            }

            body.Remarks?.Did(call.Origin, $"inlined: {Weighing(function, cost, limit)}");
            chosen.Add(new(call, optimizer.InlinableBodyOf(function)!));
            (size, _size) = (size + cost, _size + cost);
        }

        return Inline(chosen);
    }

    /// <summary>Each outermost loop is a region, and all the rest is region 0.</summary>
    private (int[] RegionOf, int[] Sizes) MeasureRegions(int[] depth)
    {
        int[] regionOf = new int[body.Blocks.Count], sizes = new int[body.Blocks.Count];
        foreach (var block in body.Blocks)
        {
            int i = block.Index;
            regionOf[i] = depth[i] == 0 ? 0 : depth[i - 1] == 0 || (depth[i] == 1 && Loops.IsHeader(block)) ? i : regionOf[i - 1];
            sizes[regionOf[i]] += Cost.Of(block);
        }

        return (regionOf, sizes);
    }

    /// <summary>Each level puts the base case's test in the caller, and base cases are most of a recursion's calls.</summary>
    private bool UnrollRecursion()
    {
        List<Instruction> SelfCalls() => DirectCalls().FindAll(call => call.Target == body.Function);
        if (SelfCalls() is not { Count: > 0 } written)
        {
            return false;
        }

        string? obstacle = _size > SmallRecursion || _size + written.Count * _size > UnrolledRecursion ? "is too large to copy into itself"
            : Loops.Depths(body).Any(depth => depth > 0) ? "has a loop, beside which a call costs little"
            : ObstacleIn(body);
        if (obstacle is not null)
        {
            return InlineBaseCases(written, obstacle);
        }

        var (original, cost, levels) = (Cloner.Copy(body), _size, 0);
        for (; levels < 3 && SelfCalls() is var calls && _size + calls.Count * cost <= UnrolledRecursion; levels++)
        {
            _size += calls.Count * cost;
            Inline(calls.ConvertAll(call => new Choice(call, original)));
        }

        written.ForEach(call => body.Remarks?.Did(
            call.Origin, $"unrolled: {body.Function.Name} is small, so it is copied into itself, to a depth of {levels}"));
        return true;
    }

    /// <summary>A recursion that does not branch meets a base case only once.</summary>
    private bool InlineBaseCases(List<Instruction> calls, string whyNotWhole)
    {
        string name = body.Function.Name;
        if (calls.Count > 1 && _size <= MaxWithBaseCases && BaseCases.Of(body) is { } cases && Cost.Of(cases) is var cost and <= SmallCallee
            && _size + calls.Count * cost <= MaxWithBaseCases && ObstacleIn(cases) is null)
        {
            calls.ForEach(call => body.Remarks?.Did(call.Origin, $"inlined the base cases only: {name} is recursive, and {whyNotWhole}"));
            return Inline(calls.ConvertAll(call => new Choice(call, cases)));
        }

        calls.ForEach(call => body.Remarks?.Declined(call.Origin, $"not inlined: {name} is recursive, and {whyNotWhole}"));
        return false;
    }

    // Last call first, so that splitting a block never moves a call that is still to be done.
    private bool Inline(List<Choice> chosen)
    {
        foreach (var (call, callee) in chosen.OrderByDescending(choice => choice.Call.Index))
        {
            Inline(call, callee);
        }

        return body.Apply(_ => chosen.Count > 0);
    }

    private sealed record Choice(Instruction Call, Body Callee);
}
