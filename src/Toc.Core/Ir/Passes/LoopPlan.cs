using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// What a loop's twin may take for granted once a <see cref="LoopGuard"/> has tested it. The plan is optimistic: it supposes that no check
/// has to mend anything, and that no store to linear memory hits what is read ahead, and gives up whichever it then cannot test.
/// </summary>
internal sealed class LoopPlan
{
    /// <summary>Each pair of a store and a load costs the guard a test.</summary>
    private const int MaxPairs = 32;

    private readonly Dominators _dominators;
    private readonly Lazy<Ranges> _ranges;
    private readonly bool _isNest;
    private readonly List<Instruction> _writes;
    private readonly HashSet<Instruction> _supposedHarmless;
    private readonly Dictionary<Instruction, Extent?> _extents = [];
    private List<Block> _underIndexTests = [];

    public LoopPlan(Loop loop, Dominators dominators, Lazy<Ranges> ranges)
    {
        (Loop, _dominators, _ranges, _isNest) = (loop, dominators, ranges, loop.IsNest);
        _writes = [.. loop.WorkingInstructions.Where(Aliasing.IsWrite)];
        _supposedHarmless = [.. _writes.Where(write => write.Op == Op.Store || IsCheck(write))];
        Weigh();
        if (!SuppositionsCanBeTested())
        {
            // What is given up first can only make more vary, so it is simplest to settle for what needs no such test.
            _supposedHarmless.RemoveWhere(write => write.Op == Op.Store || !Checks.Contains(write));
            Weigh();
        }

        if (!SuppositionsCanBeTested())
        {
            _supposedHarmless.Clear();
            Weigh();
        }
    }

    public Loop Loop { get; }

    public LoopInvariants Invariants { get; private set; } = null!;

    /// <summary>Null for a nest, whose inner loops are likely not to run at all at one of its ends.</summary>
    public LoopCounter? Counter { get; private set; }

    /// <summary>Those that the twin goes without.</summary>
    public List<Instruction> Checks { get; private set; } = [];

    /// <summary>Tests of invariants with a failure on one side, such as that of an object's class.</summary>
    public List<Instruction> Branches { get; private set; } = [];

    /// <summary>What the guard computes for the twin.</summary>
    public List<Instruction> Hoisted { get; private set; } = [];

    /// <summary>Of a counter and an invariant, in words. The guard shows that they are small, and the twin just multiplies.</summary>
    public List<Instruction> Products => [.. Loop.WorkingInstructions.Where(
        product => product.Meaning == Meaning.WordProduct && !Invariants.Contains(product) && IsLinear(product))];

    /// <summary>Stores, each with the invariant loads that it must be shown to miss.</summary>
    public List<Hazard> Hazards { get; private set; } = [];

    public bool IsWorthATwin => Checks.Count + Branches.Count > 0 || Hoisted.Count(Aliasing.IsRepeatableRead) > 1;

    public static bool IsCheck(Instruction instruction) => instruction.Op.Category() == OpCategory.Check && instruction.Op != Op.CheckRange;

    public bool IsLinear(Value value) => Counter?.IsLinear(value) ?? Invariants.Contains(value);

    /// <summary>For an address check or a store.</summary>
    public Extent? ExtentOf(Instruction access) => _extents.TryGetValue(access, out var known)
        ? known
        : _extents[access] = Extent.Of(access.Operands[0], access, Invariants, _ranges.Value);

    /// <summary>Whether the first and last values of an access's index or address, in all passes of the loop, bound the rest.</summary>
    public bool IsBoundedByEnds(Instruction access) =>
        Invariants.Contains(access.Operands[0]) || ObstacleToEnds(access) == HoistObstacle.None;

    public HoistObstacle ObstacleTo(Instruction check) => check.Op switch
    {
        _ when Array.TrueForAll(check.Tested, Invariants.Contains) => HoistObstacle.None,
        Op.CheckThat or Op.CheckDivisor => HoistObstacle.MayChange,
        Op.CheckAddress when ExtentOf(check) is not null => HoistObstacle.None,
        Op.CheckIndex when IsLinear(check.Operands[0]) && !Invariants.Contains(check.Operands[1]) => HoistObstacle.LengthMayChange,
        _ => ObstacleToEnds(check),
    };

    /// <summary>Whether a load is of an element that is not worth a test, or is likely in the array that a store writes.</summary>
    private static bool IsElement(Instruction load, Value store)
    {
        static Value Root(Value address) => address is Instruction { Op: Op.Add, Operands: [var left, var right] }
            ? Root(right is Constant { Bits: >= LinearMemory.Start } ? right : left)
            : address;

        static bool AreAlike(Value a, Value b) => a.Equals(b) || (a is Instruction { Op: Op.Load } x && b is Instruction { Op: Op.Load } y
            && x.Immediate == y.Immediate && x.Operands[0].Equals(y.Operands[0]));

        return load.Operands[0] is Instruction { Op: Op.Add } address && (load.Type != IrType.I64 || AreAlike(Root(address), Root(store)));
    }

    private HoistObstacle ObstacleToEnds(Instruction access) =>
        Counter is null ? HoistObstacle.NoCounter
        : !Counter.IsLinear(access.Operands[0]) ? HoistObstacle.NotLinear
        : access.Op == Op.CheckFits ? HoistObstacle.None
        : Counter.IsBeforeTest(access) ? HoistObstacle.InLoopTest
        : _underIndexTests.Exists(block => _dominators.Dominates(block, access.Block)) ? HoistObstacle.UnderIndexTest
        : HoistObstacle.None;

    private bool CanBeTestedApart(Instruction write, Instruction read) => _supposedHarmless.Contains(write) && (write.Op != Op.Store
        || (Aliasing.Distance(write, read) is null && !IsElement(read, write.Operands[0])));

    private bool MayChange(Instruction read) => _writes.Exists(write => Aliasing.MayChange(write, read) && !CanBeTestedApart(write, read));

    private bool SuppositionsCanBeTested() => _supposedHarmless.All(write => write.Op == Op.Store || Checks.Contains(write))
        && Hazards.Sum(hazard => hazard.Loads.DistinctBy(load => load.Operands[0]).Count()) <= MaxPairs
        && Hazards.TrueForAll(hazard => LoopInvariants.IsNearItsAddress(hazard.Store)
            && (IsBoundedByEnds(hazard.Store) || ExtentOf(hazard.Store) is not null));

    private void Weigh()
    {
        _extents.Clear();
        Invariants = new(Loop, MayChange);
        Counter = _isNest ? null : LoopCounter.Of(Loop, Invariants);

        // Under a test such as `i > 0`, an access is likely out of range at one end, and the twin would never run.
        _underIndexTests = Loop.Blocks.FindAll(block => block.Predecessors is [var test] && test.Terminator != Counter?.Branch
            && test.Terminator.Operands is [Instruction condition] && condition.Op.IsComparison() && !Invariants.Contains(condition)
            && Array.TrueForAll(condition.Operands, IsLinear) && !Array.Exists(test.Successors, Loop.IsFailure));
        Checks = [.. Loop.WorkingInstructions.Where(check => IsCheck(check) && ObstacleTo(check) == HoistObstacle.None)];
        Branches = [.. Loop.Blocks.Where(IsInvariantTestForFailure).Select(block => block.Terminator)];
        Hoisted = Invariants.InOrder.FindAll(value => value.Op is Op.Multiply or Op.Divide or Op.Remainder or Op.CallHost
            ? value.Meaning != Meaning.Widen
            : Aliasing.IsRepeatableRead(value));
        Hazards = [.. _supposedHarmless.Where(write => write.Op == Op.Store).OrderBy(store => store.Index)
            .Select(store => new Hazard(store, Hoisted.FindAll(read => read.Op == Op.Load && Aliasing.MayChange(store, read))))
            .Where(hazard => hazard.Loads.Count > 0)];
    }

    /// <summary>After another invariant test that does not fail, as in a chain of them, it may well be one that is never reached.</summary>
    private bool IsInvariantTestForFailure(Block block)
    {
        bool IsInvariantTest(Block test) =>
            test.Terminator is { Op: Op.Branch, Operands: [var condition] } && Invariants.Contains(condition);
        return IsInvariantTest(block) && block.Successors.Count(Loop.IsFailure) == 1
            && !(block != Loop.Header && block.Predecessors is [var before] && IsInvariantTest(before)
                && !Array.Exists(before.Successors, Loop.IsFailure));
    }

    internal sealed record Hazard(Instruction Store, List<Instruction> Loads);
}
