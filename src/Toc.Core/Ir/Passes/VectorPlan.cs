using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Whether several passes of a loop can run side by side, in the lanes of vectors. It must count by one, go along neighbouring numbers of
/// one type, hand on nothing but counters and integer totals, and branch only round a store.
/// </summary>
internal sealed class VectorPlan
{
    /// <summary>Each pair of a store and another access may cost the guard a test.</summary>
    private const int MaxPairs = 16;

    /// <summary>A loop that is known to be shorter would not repay the JIT's time, which is a few milliseconds for the first.</summary>
    private const int LeastPassesAlone = 1024;
    private const int LeastPassesInNest = 32;

    private readonly List<Instruction> _steps = [];
    private readonly HashSet<Value> _inLanes = [];

    public VectorPlan(LoopCounter counter, bool isInNest)
    {
        (Counter, Inductions) = (counter, new(counter.Loop));
        Totals = [.. Loop.Header.Phis.Except(Inductions.Counters)];
        int least = isInNest ? LeastPassesInNest : LeastPassesAlone;
        Obstacle = IsKnownToBeBelow(least) ? $"it goes round fewer than {least} times"
            : !FollowBody() ? "it branches, and not just round a store"
            : !FindPlaces() ? "it does not go along neighbouring numbers of one type"
            : !Totals.TrueForAll(total => AddendOf(total) is not null)
                ? "each pass needs a result of the last, other than a total of integers"
            : Hazards.Count() > MaxPairs || Hazards.Any(hazard => hazard.First.DistanceTo(hazard.Second) is { } far && Clash(hazard, far))
                ? "one pass stores what another near it needs"
            : !CanComputeInLanes() ? "vectors of that type have no instruction for some of its arithmetic"
            : null;
    }

    /// <summary>Why not, as the end of a sentence, or null.</summary>
    public string? Obstacle { get; }

    public LoopCounter Counter { get; }

    public Loop Loop => Counter.Loop;

    public Inductions Inductions { get; }

    /// <summary>The header's phis that are not counters.</summary>
    public List<Instruction> Totals { get; }

    /// <summary>In the order of a pass.</summary>
    public List<Place> Places { get; } = [];

    /// <summary>The branch that leads to each block which some passes skip.</summary>
    public Dictionary<Block, Instruction> Arms { get; } = [];

    public IrType Type => Places[0].Type;

    public int Width => Vectors.Bytes / (int)Type.Bytes;

    /// <summary>1 if the places move up through memory, and -1 if down.</summary>
    public int Direction { get; private set; }

    /// <summary>Pairs of which at least one is a store. One that stays where it is comes second, and otherwise the later does.</summary>
    public IEnumerable<Hazard> Hazards =>
        from earlier in Places
        from later in Places
        where earlier.Access.Index < later.Access.Index && (earlier.IsStore || later.IsStore)
        select earlier.Step == 0 ? new Hazard(later, earlier) : new Hazard(earlier, later);

    /// <summary>How many times a divisor halves, if it is a power of two.</summary>
    public static int? HalvingsOf(Value divisor) =>
        divisor is Constant { Bits: var bits } && long.IsPow2(bits) ? (int)long.Log2(bits) : null;

    /// <summary>What each pass adds to a total, or takes from it.</summary>
    public Value? AddendOf(Instruction total) => total.Type.IsInteger ? Loop.NextOf(total) switch
    {
        Instruction { Op: Op.Add or Op.Subtract, Operands: [var left, var right] } when left == total => right,
        Instruction { Op: Op.Add, Operands: [var left, var right] } when right == total => left,
        _ => null,
    } : null;

    /// <summary>With the second just ahead of the first, a pass touches what a later pass in the same vector will have touched.</summary>
    private bool Clash(Hazard hazard, long distance) => hazard.Second.Step != 0 && distance * Direction is > 0 and < Vectors.Bytes;

    private bool IsKnownToBeBelow(int passes) => Counter.Bound is Constant bound
        && Counter.Phi.Operands.OfType<Constant>().Any(first => (bound.Bits - first.Bits) * (Counter.Rises ? 1 : -1) < passes);

    private bool FollowBody()
    {
        var block = Array.Find(Counter.Branch.Blocks, Loop.Contains)!;
        for (; block != Loop.Header && Loop.Contains(block); block = block.Successors.MaxBy(next => next.Index)!)
        {
            _steps.AddRange(block.Instructions[..^1]);
            var arm = block.Successors.MinBy(next => next.Index);
            for (; block.Terminator.Op == Op.Branch && arm is { Predecessors: [_], Successors: [var next] }; arm = next)
            {
                Arms[arm] = block.Terminator;
                _steps.AddRange(arm.Instructions[..^1]);
            }

            if (block.Terminator.Op is not (Op.Jump or Op.Branch) || arm != block.Successors.MaxBy(next => next.Index))
            {
                return false;
            }
        }

        return block == Loop.Header && Loop.Exits.Count() == 1 && !Loop.Blocks.Exists(Loop.IsFailure)
            && !_steps.Exists(step => step.Op == Op.Phi);
    }

    /// <summary>A store that some passes skip puts back what was there, so every pass must be known to reach that place.</summary>
    private bool FindPlaces()
    {
        foreach (var step in Loop.Instructions.Where(step => step is { Effect: not Effect.Pure, Op: not Op.ItemRef }))
        {
            if (Place.IsAccess(step) && _steps.Contains(step) && Place.Of(step, Inductions) is { } place)
            {
                Places.Add(place);
            }
            else if (!step.Op.IsTerminator())
            {
                return false;
            }
        }

        long stride = Places.Find(place => place.Step != 0)?.Step ?? 0;
        Direction = Math.Sign(stride);
        return stride != 0 && Math.Abs(stride) == Type.Bytes
            && Places.TrueForAll(place => place.Type == Type && (place.Items is null) == (Places[0].Items is null)
                && (place.Step == stride || (place.Step == 0 && !place.IsStore))
                && Places.Exists(other => !Arms.ContainsKey(other.Access.Block) && other.DistanceTo(place) == 0));
    }

    private bool CanComputeInLanes()
    {
        bool IsInLanes(Value value) => _inLanes.Contains(value)
            || (value.Type == Type && (Inductions.IsFixed(value) || (Inductions.IsLinear(value) && Direction > 0)));

        foreach (var step in _steps.Where(step => step.Type == Type || step.Op.IsComparison()))
        {
            bool hasInstruction = (step.Op, step.Operands) switch
            {
                (Op.Load or Op.LoadRef, _) => true,
                (Op.ShiftLeft or Op.ShiftRight, [var left, Constant count]) => IsInLanes(left) && (ulong)count.Bits < 8 * (ulong)Type.Bytes,
                (Op.ShiftLeft or Op.ShiftRight, _) => false,
                (Op.Divide or Op.Remainder, [var left, var right]) when Type.IsInteger => IsInLanes(left) && HalvingsOf(right) is not null,
                (Op.Convert, [var truth]) => Type.IsInteger && truth.Type == IrType.Bool && IsInLanes(truth),
                (Op.Remainder or Op.Reinterpret, _) => false,
                (Op.Multiply, _) when Type is { IsInteger: true, Bytes: sizeof(long) } && !Vectors.AreNative => false,
                _ when step.Op.IsComparison() => step.Operands[0].Type == Type && Array.TrueForAll(step.Operands, IsInLanes),
                _ => (step.Op == Op.Select || step.Op.Category() == OpCategory.Arithmetic) && Array.TrueForAll(step.Operands, IsInLanes),
            };
            if (hasInstruction && !Inductions.IsFixed(step))
            {
                _inLanes.Add(step);
            }
        }

        return Places.TrueForAll(place => !place.IsStore || IsInLanes(place.Access.Operands[1]))
            && Arms.Values.All(branch => IsInLanes(branch.Operands[0]))
            && Totals.TrueForAll(total => total.Type == Type && IsInLanes(AddendOf(total)!));
    }

    internal sealed record Hazard(Place First, Place Second);
}
