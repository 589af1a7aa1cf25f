using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Regroups the least or greatest of three integers so that the one that comes from the last pass of a loop is taken last. Each pass
/// then waits for one <c>select</c> of the pass before it, and not for two.
/// <code>
/// min(min(carried, a), b)    becomes    min(min(b, a), carried)
/// </code>
/// </summary>
internal static class ExtremeChains
{
    private const int MaxDepth = 3;
    private const int MaxBlockSearched = 256;

    public static bool Run(Body body)
    {
        int[] uses = body.CountUses();
        bool changed = false;
        foreach (var outer in body.Instructions)
        {
            for (int side = 1; side <= 2 && IsLeast(outer) is { } isLeast; side++)
            {
                // Its two uses are the outer one's test and choice.
                if (outer.Operands[side] is Instruction { Replacement: null } inner && inner.Block == outer.Block
                    && IsLeast(inner) == isLeast && uses[inner.Index] == 2
                    && outer.Operands[3 - side] is var last && !IsCarried(last, outer, 0)
                    && Array.FindIndex(inner.Operands, 1, operand => IsCarried(operand, outer, 0)) is > 0 and var carried)
                {
                    var early = Choose(outer, isLeast, inner.Operands[3 - carried], last);
                    outer.ReplaceWith(Choose(outer, isLeast, early, inner.Operands[carried]));
                    changed = true;
                    break;
                }
            }
        }

        return changed;
    }

    /// <summary>Null unless it gives the lesser or the greater of the two integers that it compares.</summary>
    public static bool? IsLeast(Instruction choice) =>
        choice is { Op: Op.Select, Type.IsInteger: true, Operands: [Instruction test, var first, var second] }
        && test.Op.IsOrdering() && test.Operands is [var left, var right]
        && ((left == first && right == second) || (left == second && right == first))
            ? test.Op is Op.Less or Op.LessOrEqual == (left == first)
            : null;

    private static Instruction Choose(Instruction before, bool isLeast, Value first, Value second)
    {
        var (block, origin) = (before.Block, before.Origin);
        int at = block.Instructions.IndexOf(before);
        var test = block.Insert(at, new(isLeast ? Op.Less : Op.Greater, IrType.Bool, [first, second], origin));
        return block.Insert(at + 1, new(Op.Select, before.Type, [test, first, second], origin));
    }

    /// <summary>Whether a value likely comes from an earlier result: through a phi, or from the array that results go in.</summary>
    private static bool IsCarried(Value value, Instruction result, int depth) => value switch
    {
        Instruction { Op: Op.Phi } phi => phi.Operands.Contains(result),
        Instruction { Op: Op.Load or Op.LoadRef } read => result.Block.Instructions.Count <= MaxBlockSearched
            && result.Block.Instructions.Exists(store => IsStoreOf(store, result) && ArrayOf(store).Equals(ArrayOf(read))),
        Instruction { Op: Op.Add or Op.Subtract or Op.Extract } step => depth < MaxDepth && IsCarried(step.Operands[0], result, depth + 1),
        _ => false,
    };

    private static bool IsStoreOf(Instruction store, Instruction result) =>
        (store.Op is Op.Store or Op.StoreRef || store.Meaning == Meaning.Store)
        && (store.Operands[1] is Instruction { Meaning: Meaning.Widen } widened ? widened.Operands[0] : store.Operands[1]) == result;

    private static Value ArrayOf(Instruction access)
    {
        var place = access.Operands[0];
        while (place is Instruction { Op: Op.Add or Op.ItemRef or Op.LoadRef } or Instruction { Meaning: Meaning.Items })
        {
            place = ((Instruction)place).Operands[0];
        }

        return place;
    }
}
