namespace Toc.Core.Ir;

/// <summary>Passes values through variables, for when code is about to get a second way to reach their uses.</summary>
internal static class Demotion
{
    /// <summary>For all uses in a tidy body. A parameter's variable is left for the caller to set.</summary>
    public static Dictionary<Value, Local> ToVariables(Body body, IEnumerable<Value> values)
    {
        var variables = values.Distinct().ToDictionary(value => value, Store);
        foreach (var user in body.Instructions)
        {
            for (int i = 0; i < user.Operands.Length; i++)
            {
                if (user.Operands[i] is not Constant && variables.TryGetValue(user.Operands[i], out var variable))
                {
                    Read(variable, user, i);
                }
            }
        }

        return variables;
    }

    /// <summary>Passes what a phi would choose through a variable, so that its block can be entered from anywhere.</summary>
    public static void ReplacePhi(Instruction phi, Local? variable = null)
    {
        variable ??= new(phi.Name ?? "value", phi.Type);
        for (int i = 0; i < phi.Operands.Length; i++)
        {
            phi.Blocks[i].InsertBeforeTerminator(new(Op.Set, IrType.Void, [phi.Operands[i]], phi.Origin) { Target = variable });
        }

        phi.Become(Op.Get, [], variable).Blocks = [];
    }

    /// <summary>A new variable that is set as soon as a value is computed.</summary>
    public static Local Store(Value value)
    {
        var variable = new Local((value as Instruction)?.Name ?? (value as Parameter)?.Name ?? "value", value.Type);
        if (value is Instruction { Block: var block } computed)
        {
            int next = block.Instructions.FindIndex(
                block.Instructions.IndexOf(computed) + 1, later => later.Op is not (Op.Phi or Op.Unwound));
            block.Insert(next, new(Op.Set, IrType.Void, [value], computed.Origin) { Target = variable });
        }

        return variable;
    }

    /// <summary>Takes the location of each local and slot once, at the start of a block, and has their accesses go through that.</summary>
    public static void ReachByRef(IEnumerable<Instruction> accesses, Block block, Origin origin)
    {
        Dictionary<object, Instruction> locations = [];
        foreach (var access in accesses)
        {
            if (!locations.TryGetValue(access.Target!, out var location))
            {
                locations[access.Target!] = location = block.Insert(0, access.Target is Local local
                    ? new(Op.LocalRef, new RefType(local.Type), [], origin) { Target = local }
                    : new(Op.SlotAddress, IrType.I64, [], origin) { Target = access.Target });
            }

            if (access.Op is Op.Get or Op.Set)
            {
                access.Become(access.Op == Op.Get ? Op.LoadRef : Op.StoreRef, [location, .. access.Operands]);
            }
            else
            {
                access.ReplaceWith(location);
            }
        }
    }

    /// <summary>Makes one operand come from a variable.</summary>
    public static void Read(Local variable, Instruction user, int operand)
    {
        var place = user.Op == Op.Phi ? user.Blocks[operand].Terminator : user;
        var read = new Instruction(Op.Get, variable.Type, [], user.Origin) { Target = variable };
        user.Operands[operand] = place.Block.Insert(place.Block.Instructions.LastIndexOf(place), read);
    }
}
