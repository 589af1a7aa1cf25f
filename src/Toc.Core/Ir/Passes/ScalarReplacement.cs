namespace Toc.Core.Ir.Passes;

/// <summary>Takes aggregates apart, so that later passes, and the JIT's registers, deal in single numbers.</summary>
internal static class ScalarReplacement
{
    private const int MaxFields = 8;
    private const int MaxRounds = 3;

    public static bool Run(Body body, IrModule module)
    {
        // Inlining has just replaced parameters with addresses; folding shows which of them stay inside the function.
        bool changed = Folding.Run(body, module);

        // A slot that held a pointer to another frees that one in the next round.
        for (int round = 0; round < MaxRounds && PromoteVariables(body); round++)
        {
            changed = true;
            Folding.Run(body, module);
        }

        if (body.Apply(SplitStructPhis))
        {
            changed = true;
            Folding.Run(body, module);
        }

        return changed;
    }

    private static bool PromoteVariables(Body body)
    {
        if (!body.Instructions.Any(instruction => instruction.Target is Slot or Local || ObjectPromotion.IsCandidate(instruction)))
        {
            return false;
        }

        return body.Apply(DeadCodeRemoval.Run) | body.Apply(ObjectPromotion.Run) | body.Apply(SlotPromotion.Run)
            | body.Apply(SsaConstruction.Run);
    }

    private static bool CanSplit(Instruction phi) => phi.Type is StructType { Fields.Count: <= MaxFields }
        || (phi.Type is HostType && Array.Exists(phi.Operands, whole => whole is Instruction { Op: Op.Insert }));

    /// <summary>A library's struct is only ever put together a field at a time.</summary>
    private static Value Reassemble(Instruction phi, List<Field> fields, List<Instruction> parts)
    {
        int next = phi.Block.Phis.Count();
        return phi.Type is StructType
            ? phi.Block.Insert(next, new(Op.MakeStruct, phi.Type, [.. parts], phi.Origin))
            : fields.Index().Aggregate((Value)Constant.Zero(phi.Type), (whole, field) =>
                phi.Block.Insert(next++, new(Op.Insert, phi.Type, [whole, parts[field.Index]], phi.Origin) { Target = field.Item }));
    }

    private static bool SplitStructPhis(Body body)
    {
        var pending = new Stack<Instruction>(body.Blocks.SelectMany(block => block.Phis).Where(CanSplit));
        bool changed = pending.Count > 0;
        while (pending.TryPop(out var phi))
        {
            List<Field> fields = [.. (phi.Type as StructType)?.Fields ?? ((HostType)phi.Type).Fields];
            var parts = fields.ConvertAll(field => phi.Block.Insert(0, PhiOfField(phi, field)));
            phi.ReplaceWith(Reassemble(phi, fields, parts));
            parts.FindAll(CanSplit).ForEach(pending.Push);
        }

        return changed;
    }

    private static Instruction PhiOfField(Instruction phi, Field field)
    {
        Value[] incoming = [.. phi.Operands.Select(
            (whole, i) => phi.Blocks[i].InsertBeforeTerminator(new(Op.Extract, field.Type, [whole], phi.Origin) { Target = field }))];
        return new(Op.Phi, field.Type, incoming, phi.Origin)
        {
            Blocks = [.. phi.Blocks],
            Name = phi.Name is null
            ? null
            : $"{phi.Name}.{field.Name}"
        };
    }
}
