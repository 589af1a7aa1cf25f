namespace Toc.Core.Ir.Passes;

/// <summary>Makes a function of code that has been taken out of another.</summary>
internal static class Parts
{
    /// <summary>Gives the part a parameter for each value that it takes from the code left behind, and makes the call pass them.</summary>
    /// <param name="users">All of the part's instructions.</param>
    /// <param name="isLeftBehind">Whether an instruction is in the caller.</param>
    public static Body Add(
        Body whole, string kind, Block entry, List<Instruction> users, Func<Instruction, bool> isLeftBehind, Instruction call)
    {
        var inputs = InputsOf(users, isLeftBehind);
        var names = inputs.Select(input => ((input as Instruction)?.Name ?? (input as Parameter)?.Name ?? "value", input.Type));
        var function = new Function($"{whole.Function.Name}.{kind}{whole.Parts.Count + 1}", default, call.Type, names)
        {
            PartOf = whole.Function,
        };
        var parameters = function.Parameters.ToDictionary(parameter => inputs[parameter.Index]);
        foreach (var user in users)
        {
            user.Operands = Array.ConvertAll(
                user.Operands, operand => operand is Constant ? operand : parameters.GetValueOrDefault(operand) ?? operand);
        }

        call.Become(Op.Call, [.. inputs], function);
        whole.Parts.Add(new(function, entry));
        return whole.Parts[^1];
    }

    public static List<Value> InputsOf(IEnumerable<Instruction> users, Func<Instruction, bool> isLeftBehind) =>
    [
        .. users.SelectMany(user => user.Operands)
            .Where(operand => operand is Parameter || (operand is Instruction instruction && isLeftBehind(instruction))).Distinct(),
    ];
}
