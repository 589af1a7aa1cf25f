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
        bool changed = pass.InlineCallees();
        return pass.UnrollRecursion() || changed;
    }

    private static bool CanInline(Body callee) =>
        callee.Parts.Count == 0
        && !callee.Instructions.Any(instruction => instruction.IsProtected || instruction.Origin.Depth >= MaxNesting)
        && callee.Instructions.Select(instruction => instruction.Target).OfType<Slot>().Distinct()
        .Sum(slot => Math.Min(slot.Size, int.MaxValue)) <= MaxSlotBytes;

    private List<Instruction> DirectCalls() =>
        [.. body.Instructions.Where(instruction => instruction is { Op: Op.Call, IsProtected: false })];

    private bool InlineCallees()
    {
        var calls = DirectCalls();
        if (calls.Count == 0)
        {
            return false;
        }

        int[] depth = Loops.Depths(body);
        var (regionOf, sizes) = MeasureRegions(depth);
        bool isRecursive = optimizer.Calls.IsRecursive(body.Function);
        var costs = new Dictionary<Function, int>();
        List<Choice> chosen = [];
        foreach (var call in calls.OrderByDescending(call => depth[call.Block.Index]))
        {
            var function = (Function)call.Target!;
            if (optimizer.Calls.IsRecursive(function) || optimizer.FinishedBodyOf(function) is not { } callee)
            {
                continue;
            }

            int cost = costs.TryGetValue(function, out int known)
                ? known
                : costs[function] = CanInline(callee) ? Cost.Of(callee) : int.MaxValue;
            ref int size = ref sizes[regionOf[call.Block.Index]];
            int limit = size > LargeCaller
                ? TrivialCallee
                : depth[call.Block.Index] > 0 ? SmallCalleeInLoop : isRecursive ? 2 * SmallCallee : SmallCallee;
            if (cost <= limit)
            {
                chosen.Add(new(call, callee));
                (size, _size) = (size + cost, _size + cost);
            }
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
        if (_size > SmallRecursion || SelfCalls().Count == 0 || !CanInline(body) || Loops.Depths(body).Any(depth => depth > 0))
        {
            return false;
        }

        var (original, cost) = (Cloner.Copy(body), _size);
        bool changed = false;
        for (int level = 0; level < 3 && SelfCalls() is var calls && _size + calls.Count * cost <= UnrolledRecursion; level++)
        {
            _size += calls.Count * cost;
            changed |= Inline(calls.ConvertAll(call => new Choice(call, original)));
        }

        return changed;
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

    private static void Inline(Instruction call, Body callee)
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
    }

    private sealed record Choice(Instruction Call, Body Callee);
}
