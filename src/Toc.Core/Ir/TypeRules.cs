using System.Runtime.Intrinsics;

namespace Toc.Core.Ir;

/// <summary>The types that each instruction accepts and gives.</summary>
internal static class TypeRules
{
    /// <summary>Says what is wrong with an instruction's types, or gives null.</summary>
    public static string? Violation(Instruction instruction, Function function) =>
        IsWellTyped(instruction, function) ? null : instruction.Target switch
        {
            Function callee => $"the callee is {callee.Signature}",
            HostMethod method => $"the callee is {method.Signature}",
            Local local => $"the variable is {local.Type}",
            Field field => $"the field is {field.Type} of {field.Owner}",
            _ => instruction.Op == Op.Return ? $"the function gives {function.Signature.Result}" : "the types do not fit",
        };

    private static bool IsWellTyped(Instruction instruction, Function function)
    {
        var (type, operands) = (instruction.Type, instruction.Operands);
        var first = operands.Length > 0 ? operands[0].Type : IrType.Void;
        var last = operands.Length > 0 ? operands[^1].Type : IrType.Void;
        return instruction.Op switch
        {
            Op.Add or Op.Subtract or Op.Multiply or Op.Divide or Op.Remainder => IsNumber(type) && first == type && last == type,
            Op.And or Op.Or or Op.Xor or Op.Not => (type.IsInteger || type == IrType.Bool) && first == type && last == type,
            Op.ShiftLeft or Op.ShiftRight => type.IsInteger && first == type && last.IsInteger,
            Op.Equal or Op.NotEqual => type == IrType.Bool && (first is ScalarType ? first == last : first.IsReference && last.IsReference),
            var op when op.IsOrdering() => type == IrType.Bool && (IsNumber(first) || first == IrType.Bool) && first == last,
            Op.Negate => IsNumber(type) && first == type,
            Op.Convert => IsNumber(type) && (IsNumber(first) || first == IrType.Bool),
            Op.Reinterpret => (type.IsReference && first.IsReference)
                || (IsNumber(type) && IsNumber(first) && ((ScalarType)type).Size == ((ScalarType)first).Size),
            Op.Select => Fit(operands, [IrType.Bool, type, type]),
            Op.Phi => operands.All(operand => operand.Type.Fits(type)),
            Op.Get => type == ((Local)instruction.Target!).Type && type != IrType.Void,
            Op.Set => first.Fits(((Local)instruction.Target!).Type) && first != IrType.Void,
            Op.GetGlobal => type == ((Global)instruction.Target!).Type,
            Op.SetGlobal => first.Fits(((Global)instruction.Target!).Type),
            Op.MakeStruct => type is StructType structure && Fit(operands, [.. structure.Fields.Select(field => field.Type)]),
            Op.New => type.IsReference,
            Op.Extract or Op.Insert or Op.GetField or Op.SetField or Op.FieldRef =>
                AccessesField(instruction, (Field)instruction.Target!, first, last),
            Op.ItemRef => first is RefType && type == first && last.IsInteger,
            Op.LoadRef => first is RefType location && location.Target == type,
            Op.StoreRef => first is RefType location && last.Fits(location.Target),
            Op.Load => first == IrType.I64 && IsPlainData(type),
            Op.Store => first == IrType.I64 && IsPlainData(last),
            Op.CheckDivisor => first.IsInteger,
            Op.CheckIndex => (first == IrType.I64 || (first == IrType.I32 && instruction.Target is not null)) && operands[1].Type == first
                && SuitsTarget(instruction),
            Op.CheckFits => first == IrType.I64 && operands[1] is Constant { Bits: >= 0 and < 63 } && SuitsTarget(instruction),
            Op.CheckThat => first == IrType.Bool && SuitsTarget(instruction),
            Op.CopyMemory or Op.ZeroMemory or Op.CheckAddress or Op.CheckRange or Op.IsAddress or Op.ResolveHandle =>
                operands.All(operand => operand.Type == IrType.I64),
            Op.Call => Calls(((Function)instruction.Target!).Signature, type, operands),
            Op.CallHost => Calls(((HostMethod)instruction.Target!).Signature, type, operands),
            Op.CallIndirect => first == IrType.Code && Calls((Signature)instruction.Target!, type, operands.AsSpan(1)),
            Op.Branch => first == IrType.Bool,
            Op.Switch => first == IrType.I32,
            Op.Return => first.Fits(function.Signature.Result),
            _ => true,
        };
    }

    private static bool SuitsTarget(Instruction check) => check.Operands[OpInfo.Of(check.Op).Operands..] is var rest && check.Target switch
    {
        HostMethod method => Calls(method.Signature, IrType.Void, rest),
        Resumption resumption => Fit(resumption.Code.ArgumentsFor(resumption, rest), resumption.Code.Function.Signature.Parameters),
        _ => check is { Op: Op.CheckIndex, Target: null } && rest is [],
    };

    private static bool IsNumber(IrType type) => type.IsInteger || type.IsFloat;

    private static bool IsPlainData(IrType type) => IsNumber(type) || (type as HostType)?.Definition == typeof(Vector256<>);

    private static bool AccessesField(Instruction access, Field field, IrType owner, IrType stored)
    {
        bool ownerFits = access.Op is Op.Extract or Op.Insert
            ? owner == field.Owner && !owner.IsReference
            : field.Owner.IsReference ? owner.Fits(field.Owner) : owner is RefType location && location.Target == field.Owner;
        return ownerFits && (access.Op is not (Op.Insert or Op.SetField) || stored.Fits(field.Type));
    }

    private static bool Calls(Signature signature, IrType result, ReadOnlySpan<Value> arguments) =>
        result == signature.Result && Fit(arguments, signature.Parameters);

    private static bool Fit(ReadOnlySpan<Value> values, IrType[] types)
    {
        bool fit = values.Length == types.Length;
        for (int i = 0; fit && i < types.Length; i++)
        {
            fit = values[i].Type.Fits(types[i]);
        }

        return fit;
    }
}
