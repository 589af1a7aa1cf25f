using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Why no test before a loop can stand for one of its checks.</summary>
internal enum HoistObstacle
{
    None,
    NoCounter,

    /// <summary>It runs once more than the rest, with the counter past its end.</summary>
    InLoopTest,
    NotLinear,
    MayChange,
    LengthMayChange,
    UnderIndexTest,
}

/// <summary>What <see cref="LoopVersioning"/> says: at a check about that check, and at a loop's test about the whole loop.</summary>
internal sealed class HoistRemarks(Remarks remarks)
{
    private readonly HashSet<Origin> _seen = new(ReferenceEqualityComparer.Instance);

    /// <summary>Says nothing of a loop without checks, as there was nothing to decline.</summary>
    public void Declined(Loop loop, string reason)
    {
        if (_seen.Add(loop.Header.Terminator.Origin) && loop.Instructions.Any(LoopPlan.IsCheck))
        {
            remarks.Declined(loop.Header.Terminator.Origin, $"kept the checks in the loop: {reason}");
        }
    }

    /// <summary>What a nest keeps is explained with its inner loops.</summary>
    public void Weighed(LoopPlan plan)
    {
        _seen.Add(plan.Loop.Header.Terminator.Origin);
        string counter = plan.Counter?.Phi.Name ?? "the counter";
        remarks.OnEach([.. plan.Loop.WorkingInstructions.Where(LoopPlan.IsCheck)], (Instruction check) =>
        {
            if (plan.Checks.Contains(check))
            {
                remarks.Did(check.Origin, $"hoisted the {Kind(check)} check: {Subject(check)} {HowTested(plan, check)}");
            }
            else if (!plan.Loop.IsNest)
            {
                remarks.Declined(check.Origin, $"kept the {Kind(check)} check in the loop: " + plan.ObstacleTo(check) switch
                {
                    HoistObstacle.NoCounter => "this loop does not count in equal steps to a fixed end",
                    HoistObstacle.InLoopTest => "it is part of the loop's test, which runs once more than the body",
                    HoistObstacle.NotLinear => $"nothing shows that {Subject(check)} moves in equal steps with {counter}",
                    HoistObstacle.LengthMayChange => $"{new SourceTerms(check).OfLength(check.Operands[1])} may change while the loop runs",
                    HoistObstacle.UnderIndexTest => $"it is under a test of {counter}, so it is likely out of range at one end",
                    _ => $"{Subject(check)} may change while the loop runs",
                });
            }
        });
        remarks.OnEach(plan.Branches, test => remarks.Did(test.Origin, "hoisted the test: what it asks never changes in the loop"));
        remarks.OnEach(
            plan.IsWorthATwin ? plan.Hoisted.FindAll(read => read.Op is Op.Load or Op.GetField or Op.GetGlobal) : [],
            read => remarks.Did(read.Origin, "hoisted the read: nothing in the loop changes it"));
    }

    public void TheRestAreTooLarge(Body body, HashSet<Block> originals) => remarks.OnEach(
        body.Blocks.FindAll(block => Loops.IsHeader(block) && !originals.Contains(block) && _seen.Add(block.Terminator.Origin)),
        header =>
        {
            if (Loops.Span(header, body).Exists(block => block.Instructions.Exists(LoopPlan.IsCheck)))
            {
                remarks.Declined(header.Terminator.Origin, "kept the checks in the loop: this loop is too large to copy");
            }
        });

    private static string HowTested(LoopPlan plan, Instruction check) =>
        plan.Invariants.Contains(check.Operands[0]) ? "never changes in the loop, so it is tested once before it"
        : check.Op == Op.CheckAddress && plan.ExtentOf(check) is not null ? "stays inside one array, whose ends are tested before the loop"
        : "moves in equal steps, so its first and last values are tested before the loop";

    private static string Kind(Instruction check) => check.Op switch
    {
        Op.CheckIndex => "index",
        Op.CheckAddress => "address",
        Op.CheckFits => "size",
        _ => LoopGuard.MendsForGood(check) ? "sharing" : "divisor",
    };

    private static string Subject(Instruction check) => check switch
    {
        { Op: Op.CheckAddress } => "the address",
        { Op: Op.CheckThat } => LoopGuard.MendsForGood(check) ? "whether the list is shared" : "the divisor",
        { Op: Op.CheckIndex, Target: not null } when check.Operands[0].Type == IrType.I64 => "the position",
        _ => new SourceTerms(check).Of(check.Operands[0], check.Op == Op.CheckIndex ? "the index" : "the integer"),
    };
}
