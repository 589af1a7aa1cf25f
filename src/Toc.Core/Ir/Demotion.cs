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

    /// <summary>Makes one operand come from a variable.</summary>
    public static void Read(Local variable, Instruction user, int operand)
    {
        var place = user.Op == Op.Phi ? user.Blocks[operand].Terminator : user;
        var read = new Instruction(Op.Get, variable.Type, [], user.Origin) { Target = variable };
        user.Operands[operand] = place.Block.Insert(place.Block.Instructions.LastIndexOf(place), read);
    }
}
