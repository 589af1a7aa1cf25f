using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>Chooses the code whose exact integers <see cref="WordRewriter"/> turns into machine words.</summary>
internal static class Narrowing
{
    /// <summary>Each check lists every value that is needed after it, so the work grows with the square of the code.</summary>
    private const int MaxInstructions = 900;
    private const int MaxValuesListed = 6000;
    private const int MaxValueBytes = 256;

    /// <summary>Code that neither loops nor recurses must have this many operations to be worth it.</summary>
    private const int ManyOperations = 8;

    public static bool Run(Body body, Optimizer optimizer)
    {
        bool repeats = optimizer.Module.Widen is not null && optimizer.Calls.MayRecurse(body.Function);
        if (optimizer.Module.Widen is not { } widen || !IsWorthIt(body, repeats))
        {
            Decline(body, "this runs too few times to gain from it");
            return false;
        }

        // With the loops of a large function apart, an overflow in one slows no other.
        optimizer.KeepForInlining(body);
        bool changed = body.Apply(DeadCodeRemoval.Run) | body.Apply(LoopOutlining.Run);
        foreach (var piece in body.WithParts)
        {
            piece.Remarks = body.Remarks;
            bool isCandidate = piece.InstructionCount <= MaxInstructions && IsWorthIt(piece, repeats);
            changed |= isCandidate && piece.Apply(ReachVariablesByRef);
            var liveness = isCandidate ? new Liveness(piece) : null;
            if (liveness is null || piece.Instructions.Count(WordRewriter.IsOperation) * liveness.Widest > MaxValuesListed)
            {
                Decline(piece, "this code is too large, or runs too few times");
            }
            else if (piece.Instructions.Exists(IsTiedToFrame) || piece.Function.Signature.ArgumentBytes > MaxValueBytes * 8)
            {
                Decline(piece, "this function has variables that are too large to hand over if an integer outgrows its word");
            }
            else
            {
                new WordRewriter(piece, widen, liveness).Run();
                piece.Tidy();
                piece.Apply(edited => CommonSubexpressions.Run(edited, optimizer.Module));
                piece.Apply(WidenWhereUsed);
                piece.Apply(DeadCodeRemoval.Run);
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>The exact code is called from this frame, and can then be handed the variables that are left in it.</summary>
    private static bool ReachVariablesByRef(Body body)
    {
        var accesses = body.Instructions.FindAll(access => access.Target is Local);
        Demotion.ReachByRef(accesses, body.Entry, body.Entry.Instructions[0].Origin);
        return accesses.Count > 0;
    }

    /// <summary>So that a loop does not widen, each time round, what is only wanted after it.</summary>
    private static bool WidenWhereUsed(Body body)
    {
        bool changed = false;
        foreach (var user in body.Instructions.Where(user => user.Op != Op.Phi))
        {
            for (int i = 0; i < user.Operands.Length; i++)
            {
                if (user.Operands[i] is Instruction { Meaning: Meaning.Widen } far && far.Block != user.Block)
                {
                    var near = new Instruction(far.Op, far.Type, [.. far.Operands], user.Origin) { Target = far.Target };
                    user.Operands[i] = user.Block.Insert(user.Block.Instructions.IndexOf(user), near);
                    changed = true;
                }
            }
        }

        return changed;
    }

    private static bool IsWorthIt(Body body, bool repeats)
    {
        var operations = body.Instructions.FindAll(WordRewriter.IsOperation);
        return operations.Count > 0 && (repeats || (operations.Count >= ManyOperations && body.Parts.Count == 0)
            || (Loops.Depths(body) is var depths && operations.Exists(operation => depths[operation.Block.Index] > 0)));
    }

    private static bool IsTiedToFrame(Instruction instruction) =>
        instruction.Target is Slot || instruction.IsProtected || instruction.Type.Bytes > MaxValueBytes;

    private static void Decline(Body body, string reason) => body.Remarks?.OnEach(
        body.Instructions.FindAll(WordRewriter.IsArithmetic),
        operation => body.Remarks.Declined(operation.Origin, $"kept exact: {reason}"));
}
