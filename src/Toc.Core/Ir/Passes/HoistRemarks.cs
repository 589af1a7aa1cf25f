using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Why no test before a counted loop can stand for one of its checks.</summary>
internal enum HoistObstacle
{
    None,

    /// <summary>The header runs once more than the rest, with the counter past its end.</summary>
    InLoopTest,
    NotLinear,
    LengthMayChange,
    UnderIndexTest,
}

/// <summary>What <see cref="LoopVersioning"/> says: at a check about that check, and at a loop's test about the whole loop.</summary>
internal sealed class HoistRemarks(Body body, int[] depths, Remarks remarks)
{
    private readonly HashSet<Block> _seenHeaders = [];

    public void Declined(Loop loop, string reason) => Declined(loop.Header, reason);

    public void Weighed(Loop loop, LoopCounter counter, List<Instruction> checks, Func<Instruction, HoistObstacle> obstacleTo)
    {
        _seenHeaders.Add(loop.Header);
        remarks.OnEach(checks, check =>
        {
            string? reason = obstacleTo(check) switch
            {
                HoistObstacle.InLoopTest => "it is part of the loop's test, which runs once more than the body",
                HoistObstacle.NotLinear => $"nothing shows that {Subject(check)} moves in equal steps with {Name(counter)}",
                HoistObstacle.LengthMayChange => $"{new SourceTerms(check).OfLength(check.Operands[1])} may change while the loop runs",
                HoistObstacle.UnderIndexTest => $"it is under a test of {Name(counter)}, so it is likely out of range at one end",
                _ => null,
            };
            if (reason is not null)
            {
                remarks.Declined(check.Origin, $"kept the {Kind(check)} check in the loop: {reason}");
            }
        });
    }

    public void Planned(Loop loop, List<Instruction> checks, bool isChosen)
    {
        if (!isChosen)
        {
            remarks.Declined(loop.Header.Terminator.Origin, "no twin: this function has as many as it may, and deeper loops come first");
            return;
        }

        remarks.OnEach(checks, check => remarks.Did(
            check.Origin,
            $"hoisted the {Kind(check)} check: {Subject(check)} " + (LoopCounter.IsInvariant(loop, check.Operands[0])
                ? "never changes in the loop, so it is tested once before it"
                : "moves in equal steps, so its first and last values are tested before the loop")));
    }

    public void TheRestAreTooLarge() =>
        remarks.OnEach(body.Blocks.FindAll(Loops.IsHeader), header => Declined(header, "this loop is too large to copy"));

    private static string Kind(Instruction check) => check.Op == Op.CheckIndex ? "index" : "address";

    private static string Subject(Instruction check) =>
        check.Op == Op.CheckIndex ? new SourceTerms(check).Of(check.Operands[0], "the index") : "the address";

    private static string Name(LoopCounter counter) => counter.Phi.Name ?? "the counter";

    /// <summary>Says nothing of a loop that has no checks outside its inner loops, as there was nothing to decline.</summary>
    private void Declined(Block header, string reason)
    {
        if (_seenHeaders.Add(header) && remarks.All.Count < Remarks.Most && body.Blocks[header.Index..(header.Predecessors[^1].Index + 1)]
            .Exists(block => depths[block.Index] == depths[header.Index] && block.Instructions.Exists(LoopVersioning.IsCheck)))
        {
            remarks.Declined(header.Terminator.Origin, $"kept the checks in the loop: {reason}");
        }
    }
}
