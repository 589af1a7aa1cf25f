namespace Toc.Core.Ir.Passes;

/// <param name="Name">Its stage in the API.</param>
/// <param name="Run">
/// Edits a body, or one of its parts, and says whether it changed anything. It need not tidy up after its last edit.
/// </param>
internal sealed record Pass(string Name, string Description, Func<Body, Optimizer, bool> Run)
{
    /// <summary>Every pass, in the order that they run on each function, whatever its language.</summary>
    public static IReadOnlyList<Pass> All { get; } =
    [
        new("ssa", "Gives each assignment a value of its own, with a phi where paths meet, so that variables need not be stored.",
            (body, _) => SsaConstruction.Run(body)),
        new("fold", "Computes operations on constants, passes the results on, and drops branches that cannot be taken.",
            (body, optimizer) => Folding.Run(body, optimizer.Module)),
        new("inline", "Replaces calls of small functions with their bodies, and unrolls small recursions.",
            Inlining.Run),
        new("scalars", "Takes structs apart, moves variables that no pointer reaches out of memory, and folds what that uncovers.",
            (body, optimizer) => ScalarReplacement.Run(body, optimizer.Module)),
        new("simplify-cfg", "Joins blocks that always run together, and skips empty blocks and tests that a path has already decided.",
            (body, _) => ControlFlowSimplification.Run(body)),
        new("cse", "Reuses a value, load, check or test that every path has already computed.",
            (body, optimizer) => CommonSubexpressions.Run(body, optimizer.Module)),
        new("narrow", "Does arithmetic on unbounded integers in machine words, and goes back to exact code if one outgrows its word.",
            Narrowing.Run),
        new("bounds", "Works out the range of each integer, removes the checks that must pass, and simplifies division by it.",
            (body, optimizer) => CheckRemoval.Run(body, optimizer.Module)),
        new("select", "Replaces a branch in a loop that only chooses between integers with a select, which cannot be mispredicted.",
            (body, optimizer) => IfConversion.Run(body, optimizer.Module)),
        new("unroll", "Replaces a loop that goes round only a few times, known in advance, with a copy of its body for each.",
            LoopUnrolling.Run),
        new("hoist", "Gives a loop a twin without its checks and unchanging reads, which runs if tests before it show that this is safe.",
            LoopVersioning.Run),
        new("vectorize", "Does several passes of a loop over neighbouring numbers at once, one in each lane of a vector register.",
            LoopVectorizing.Run),
        new("pair", "Lets an inner loop that adds up floats do so for two passes of the outer loop at once, each in its own order.",
            LoopPairing.Run),
        new("carry", "Hands what one pass of a loop stores to the next in a register, where that would load it again.",
            StoreCarrying.Run),
        new("lanes", "Keeps a minimum or maximum that a loop's next pass waits for in a vector register, where it is one instruction.",
            LaneAllocation.Run),
        new("stride", "Adds up the fixed parts of an address or sum before its loop, and turns products of a counter into additions.",
            StrengthReduction.Run),
        new("dce", "Removes instructions whose values nothing needs.",
            (body, _) => DeadCodeRemoval.Run(body)),
        new("tidy-cfg", "Simplifies control flow again, now that some blocks have been emptied.",
            (body, _) => ControlFlowSimplification.Run(body)),
        new("outline", "Moves the loops of a large function into functions of their own, which the JIT optimises better.",
            (body, _) => body.Function.PartOf is null && LoopOutlining.Run(body)),
    ];

    public bool IsSkipped { get; private init; }

    /// <summary>A pass that keeps this one's place among the stages, and does nothing.</summary>
    public Pass Skipped() => this with { Run = (_, _) => false, IsSkipped = true };
}
