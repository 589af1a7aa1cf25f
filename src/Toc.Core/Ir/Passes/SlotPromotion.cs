namespace Toc.Core.Ir.Passes;

/// <summary>
/// Moves variables out of linear memory. If a slot is only ever read, written and copied at fixed offsets, no pointer to it
/// exists, and each of its pieces can be a local of its own.
/// </summary>
internal sealed class SlotPromotion
{
    private const int MaxLayoutRounds = 4;

    private readonly Dictionary<Slot, SlotLayout> _layouts = [];
    private readonly List<Instruction> _blockOperations = [];

    private SlotPromotion(Body body)
    {
        foreach (var user in body.Instructions)
        {
            if (user.Target is Slot slot)
            {
                _layouts.TryAdd(slot, new(slot));
            }
        }

        if (_layouts.Count > 0)
        {
            body.Instructions.ForEach(Survey);
        }
    }

    public static bool Run(Body body)
    {
        var survey = new SlotPromotion(body);
        if (!survey._layouts.Values.Any(layout => layout.IsPromotable))
        {
            return false;
        }

        if (survey._blockOperations.Count > 0)
        {
            survey.SplitBlockOperations();
            body.Tidy();
            survey = new(body);
        }

        survey.Promote(body);
        return true;
    }

    private static IrType AccessedType(Instruction access) => access.Op == Op.Load ? access.Type : access.Operands[1].Type;

    /// <summary>The slot that an address is a fixed distance into, if any.</summary>
    private (SlotLayout Layout, long Offset)? Locate(Value address) => address switch
    {
        Instruction { Target: Slot slot } => (_layouts[slot], 0),
        Instruction { Op: Op.Add, Operands: [Instruction { Target: Slot slot }, Constant offset] } => (_layouts[slot], offset.Bits),
        _ => null,
    };

    private (SlotLayout Layout, long Offset)? LocatePromotable(Value address) =>
        Locate(address) is { Layout.IsPromotable: true } found ? found : null;

    private void Survey(Instruction user)
    {
        for (int i = 0; i < user.Operands.Length; i++)
        {
            if (Locate(user.Operands[i]) is not var (layout, offset))
            {
                continue;
            }

            if (user.Op is Op.CopyMemory or Op.ZeroMemory)
            {
                layout.AddRange(offset, user.Immediate);
                _blockOperations.Add(user);
            }
            else if (user.Op is Op.Load or Op.Store && i == 0)
            {
                layout.IsPromotable &= layout.TryAdd(offset + user.Immediate, AccessedType(user));
            }
            else if (Locate(user) is null)
            {
                layout.IsPromotable = false;
            }
        }
    }

    private void SplitBlockOperations()
    {
        // Both ends of a copy should be cut in the same places, so each learns the pieces that the other is known to have.
        var copies = _blockOperations.FindAll(operation => operation.Op == Op.CopyMemory);
        for (int round = 0; round < MaxLayoutRounds; round++)
        {
            copies.ForEach(SharePieces);
            copies.Reverse();
        }

        var toSplit = _blockOperations.ToHashSet();
        foreach (var block in _blockOperations.Select(operation => operation.Block).Distinct())
        {
            block.Instructions =
                [.. block.Instructions.SelectMany(instruction => toSplit.Contains(instruction) ? Split(instruction) : [instruction])];
        }
    }

    private void SharePieces(Instruction copy)
    {
        if (LocatePromotable(copy.Operands[0]) is var (to, toOffset) && LocatePromotable(copy.Operands[1]) is var (from, fromOffset))
        {
            from.Within(fromOffset, copy.Immediate).ForEach(piece => to.TryAdd(toOffset + piece.Offset, piece.Type));
            to.Within(toOffset, copy.Immediate).ForEach(piece => from.TryAdd(fromOffset + piece.Offset, piece.Type));
        }
    }

    // Every load comes before any store, as the two ranges may overlap.
    private List<Instruction> Split(Instruction operation)
    {
        if ((LocatePromotable(operation.Operands[0]) ?? LocatePromotable(operation.Operands[^1])) is not var (layout, offset))
        {
            return [operation];
        }

        layout.FillGaps();
        var pieces = layout.Within(offset, operation.Immediate);
        if (pieces.Sum(piece => SlotLayout.SizeOf(piece.Type)) != operation.Immediate)
        {
            return [operation];
        }

        var values = pieces.ConvertAll(piece => operation.Op == Op.ZeroMemory
            ? Constant.Zero(piece.Type)
            : (Value)new Instruction(Op.Load, piece.Type, [operation.Operands[1]], operation.Origin) { Immediate = piece.Offset });
        var stores = pieces.Select((piece, i) =>
            new Instruction(Op.Store, IrType.Void, [operation.Operands[0], values[i]], operation.Origin) { Immediate = piece.Offset });
        return [.. values.OfType<Instruction>(), .. stores];
    }

    private void Promote(Body body)
    {
        foreach (var address in _blockOperations.SelectMany(unsplit => unsplit.Operands))
        {
            Locate(address)?.Layout.IsPromotable = false;
        }

        foreach (var instruction in body.Instructions)
        {
            if (instruction.Op is Op.Load or Op.Store && LocatePromotable(instruction.Operands[0]) is var (layout, offset))
            {
                var local = layout.LocalAt(offset + instruction.Immediate);
                instruction.Become(instruction.Op == Op.Load ? Op.Get : Op.Set, instruction.Operands[1..], local).Immediate = 0;
            }
            else if (LocatePromotable(instruction) is not null)
            {
                instruction.Remove();
            }
        }
    }
}
