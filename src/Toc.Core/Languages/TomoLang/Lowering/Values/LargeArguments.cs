using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>
/// A named function takes a large struct or enum by ref, because the JIT copies one to the argument area a slow word at a time.
/// The function reads it before it does anything else, so it is a value all the same. A library method that could be given two
/// takes one <c>in</c>, as the CLR has only 64 KiB for all the arguments of a call.
/// </summary>
internal static class LargeArguments
{
    private const int MaxBytesByValue = 32;

    /// <summary>How far back to look for the load of an argument.</summary>
    private const int MaxDistance = 32;

    public static IrType ParameterType(IrType type) => type is StructType { Bytes: > MaxBytesByValue } ? new RefType(type) : type;

    /// <summary>Must come first in the function.</summary>
    public static Value[] Receive(IrBuilder builder) =>
        [.. builder.Function.Parameters.Select(parameter => parameter.Type is RefType ? builder.LoadRef(parameter) : parameter)];

    public static Value Call(IrBuilder builder, Function function, Value[] arguments) =>
        builder.Call(function, Pass(builder, function.Signature, arguments));

    public static Value Call(IrBuilder builder, HostMethod method, Value[] arguments) =>
        builder.Call(method, Pass(builder, method.Signature, arguments));

    private static Value[] Pass(IrBuilder builder, Signature signature, Value[] arguments)
    {
        bool NeedsPlace(Value argument, int index) => signature.Parameters[index] is RefType && argument.Type is not RefType;
        if (!Array.Exists(signature.Parameters, type => type is RefType))
        {
            return arguments;
        }

        // Every source is found before any copy is made, since a copy is a write.
        Value[] passed = [.. arguments.Select((value, i) => NeedsPlace(value, i) ? UnchangedSource(value) ?? value : value)];
        return [.. passed.Select((value, i) => NeedsPlace(value, i) ? builder.RefTo(builder.Declare("argument", value)) : value)];
    }

    /// <summary>The place that a value was loaded from, if nothing can have been written since.</summary>
    private static Value? UnchangedSource(Value value)
    {
        if (value is not Instruction { Op: Op.LoadRef, Block: { IsTerminated: false, Instructions: var block } } load)
        {
            return null;
        }

        for (int i = block.Count - 1; i >= block.Count - MaxDistance && block[i].Effect < Effect.Writes; i--)
        {
            if (block[i] == load)
            {
                return load.Operands[0];
            }
        }

        return null;
    }
}
